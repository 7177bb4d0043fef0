//! What holds for every host, planting, size and seed.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;

use planted_coloring::Error;
use proptest::prelude::*;

use super::*;

fn any_host() -> impl Strategy<Value = Host> {
    let ring = (0.0..=1.0).prop_map(|rewiring| Host::Ring { rewiring });
    prop_oneof![Just(Host::Random), Just(Host::Paley), Just(Host::Lps), ring]
}

fn any_planting() -> impl Strategy<Value = Planting> {
    let starved = (0.0..=1.0).prop_map(|share| Planting::Starved { share });
    prop_oneof![Just(Planting::Random), Just(Planting::Spectral), starved]
}

proptest! {
    #![proptest_config(test_harness::seeded(0))]

    #[native_test]
    fn an_instance_is_a_regular_host_less_the_edges_inside_classes(
        host in any_host(),
        planting in any_planting(),
        (n, d) in (40..200u64).prop_flat_map(|n| (Just(n), 1..n)),
        weights in prop::collection::vec(1.0..4.0, 2..=8),
        ambiguous in prop::bool::weighted(0.25),
        seed: u64,
    ) {
        let (n, d) = host.nearest_size(n, d);
        let options = InstanceOptions::new(n, d, weights.len() as u32).seed(seed).host(host);
        let planting = if ambiguous && weights.len() > 2 { Planting::Ambiguous } else { planting };
        let instance = generate(options.planting(planting).class_weights(weights.clone()));
        let (planted, colors, report) = (lists(&instance), colors(&instance), instance.report());
        let host = lists(&instance.host_graph(Progress::SILENT).unwrap());
        assert_simple_and_regular(&host, d);
        assert_symmetric(&planted);

        let kept = arcs(&planted);
        let mut allowed = arcs(&host);
        allowed.retain(|&(u, v)| colors[u] != colors[v]);
        let starved = |v: usize| planting != Planting::Ambiguous && instance.starved().contains(&(v as u32));
        allowed.retain(|&(u, v)| !(starved(u) || starved(v)) || kept.binary_search(&(u, v)).is_ok());
        prop_assert_eq!(&kept, &allowed);

        prop_assert_eq!(report.deleted_edges, (n * d - kept.len() as u64) as f64 / 2.0);
        let smallest_degree = planted.iter().map(Vec::len).min().unwrap();
        prop_assert_eq!(report.smallest_degree_share, smallest_degree as f64 / d as f64);
        for (color, weight) in weights.iter().enumerate() {
            let size = colors.iter().filter(|&&c| usize::from(c) == color).count();
            prop_assert_eq!(report.class_sizes[color], size as u64);
            prop_assert!((size as f64 - n as f64 * weight / weights.iter().sum::<f64>()).abs() <= 1.0);
        }
    }

    #[test]
    fn tiny_settings_are_built_exactly_when_they_are_possible(
        planting in any_planting(),
        (n, d, k) in (0..9u64, 0..9u64, 0..9u32),
        seed: u64,
    ) {
        let options = InstanceOptions::new(n, d, k).seed(seed).planting(planting);
        let possible = (1..n).contains(&d) && n * d % 2 == 0 && (2..=n).contains(&k.into());
        prop_assert_eq!(Instance::generate(&options, Progress::SILENT).is_ok(), possible);
    }
}

#[test]
fn progress_rises_to_one_and_any_report_can_cancel() {
    for (host, planting) in HOSTS.into_iter().zip(PLANTINGS).chain([(Host::Random, Planting::Ambiguous)]) {
        let (n, d) = host.nearest_size(100, 70);
        let options = options(n, d, 3).host(host).planting(planting);
        let shares = RefCell::new(Vec::new());
        let record = |share| {
            shares.borrow_mut().push(share);
            ControlFlow::Continue(())
        };
        Instance::generate(&options, Progress::new(&record)).unwrap();
        let shares = shares.into_inner();
        assert!(shares.is_sorted_by(|a, b| *a <= b + 1e-12), "{shares:?}");
        assert_eq!((shares[0], shares[shares.len() - 1]), (0.0, 1.0));

        for patience in 0..shares.len() {
            let calls = Cell::new(0);
            let cancel = |_| match calls.replace(calls.get() + 1) == patience {
                true => ControlFlow::Break(()),
                false => ControlFlow::Continue(()),
            };
            assert_eq!(Instance::generate(&options, Progress::new(&cancel)).err(), Some(Error::Cancelled));
            assert_eq!(calls.get(), patience + 1);
        }
    }
}
