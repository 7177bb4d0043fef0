//! Impossible settings get an error that names the value and the range.

use super::*;

#[track_caller]
fn assert_refused(options: InstanceOptions, phrase: &str) {
    let no_work = |_| panic!("work began before the refusal");
    let message = Instance::generate(&options, Progress::new(&no_work)).unwrap_err().to_string();
    assert!(message.contains(phrase), "{message}");
}

#[test]
fn sizes_that_no_graph_has_are_refused() {
    assert_refused(options(100, 100, 3), "d must be a whole number from 1 to 99, but is 100");
    assert_refused(options(100, 0, 3), "from 1 to 99, but is 0");
    assert_refused(options(100, u64::MAX, 3), "from 1 to 99");
    assert_refused(options(101, 7, 3), "n·d is even (the nearest is n = 101, d = 8), but is 7");
    assert_refused(options(0, 0, 3), "n must be a whole number from 2 to");
    assert_refused(options(100, 10, 1), "k must be a whole number from 2 to 64, but is 1");
    assert_refused(options(100, 10, u32::MAX), "k must be a whole number from 2 to 64");
    assert_refused(options(4, 2, 5), "k must be a whole number from 2 to 4, but is 5");
}

#[test]
fn a_size_that_the_family_lacks_is_answered_with_the_nearest() {
    assert_refused(options(600, 60, 3).host(Host::Paley), "the nearest is n = 601, d = 300");
    // X^{5,13} exists, but is bipartite.
    assert_refused(options(1092, 6, 3).host(Host::Lps), "the nearest is n = 1092, d = 4");
}

#[test]
fn graphs_too_large_for_memory_are_refused() {
    let stored = |n, d| options(n, d, 3).storage(Storage::Memory);
    assert_refused(stored(10_000_000, 1000), "n = 10000000 and d = 1000 needs about 40.3 GB");
    assert_refused(stored(1 << 31, 2), "the limit is 2 GB");
    assert_refused(stored(1 << 39, (1 << 39) - 1), "the limit is 2 GB");
    assert_refused(options(10_000_000, 4, 64).planting(Planting::Spectral), "the limit is 2 GB");
    assert_refused(options(10_000_000, 1000, 3).inner_share(0.1), "the limit is 2 GB");
    assert_refused(options(10_000_000, 1000, 3).host(Host::Ring { rewiring: 1.0 }), "the limit is 2 GB");
    assert_refused(options(u64::MAX, 2, 3), "from 2 to 1000000000000");
}

#[test]
fn a_graph_is_implicit_by_default_exactly_where_it_cannot_be_stored() {
    for (n, storage) in [(490_000, Storage::Memory), (500_001, Storage::Implicit)] {
        assert_eq!(Instance::plan(&options(n, 999, 3)).unwrap().storage, storage);
        let fits = Instance::plan(&options(n, 1000, 3).storage(Storage::Memory)).is_ok();
        assert_eq!(fits, storage == Storage::Memory);
    }
    let report = generate(options(1_000_000, 1000, 3)).report();
    assert_eq!((report.n, report.uneven), (1_000_000, Some(true)));
}

#[test]
fn shares_outside_zero_to_one_are_refused() {
    for bad in [-0.1, 1.1, f64::NAN, f64::INFINITY] {
        let range = format!("must be a number from 0 to 1, but is {bad}");
        assert_refused(options(100, 10, 3).host(Host::Ring { rewiring: bad }), &format!("rewiring {range}"));
        assert_refused(options(100, 10, 3).inner_share(bad), &format!("innerShare {range}"));
        assert_refused(
            options(100, 10, 3).planting(Planting::Starved { share: bad }),
            &format!("starvedShare {range}"),
        );
    }
}

#[test]
fn weights_that_size_no_partition_are_refused() {
    let weighted = |weights: &[f64]| options(100, 10, 3).class_weights(weights.to_vec());
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let message = format!("classWeights[1] must be a finite number above 0, but is {bad}");
        assert_refused(weighted(&[1.0, bad, 1.0]), &message);
    }
    assert_refused(weighted(&[]), "classWeights.length must be k = 3, but is 0");
    assert_refused(weighted(&[1.0, 1.0, 1e-9]), "give each class one of the 100 vertices");
}

#[test]
fn implicit_storage_refuses_what_it_cannot_compute() {
    let implicit = |n, d| options(n, d, 3).storage(Storage::Implicit).uneven(false);
    assert_refused(implicit(601, 300).host(Host::Paley), "host must be \"random\" with implicit storage");
    assert_refused(implicit(600, 60).planting(Planting::None), "but is \"none\"");
    assert_refused(implicit(600, 60).class_weights(vec![1.0, 2.0, 3.0]), "all equal");
    assert_refused(implicit(600, 60).inner_share(0.1), "innerShare must be 0 with implicit storage");
    assert_refused(implicit(600, 600), "from 1 to 599, but is 600");
    assert_refused(implicit(u64::MAX, 60), "from 6 to 1000000000000");
    let instance = generate(implicit(600, 60).class_weights(vec![2.0; 3]));
    assert!(instance.host_graph(Progress::SILENT).unwrap_err().to_string().starts_with("storage must be"));
}

#[test]
fn an_uneven_graph_refuses_sizes_that_it_cannot_number() {
    assert_refused(
        uneven(1_000_000_000_000, 2_000_000_000, 2),
        "d must be a whole number from 1 to 36000000,",
    );
    assert_refused(uneven(600, 600, 3), "from 1 to 599, but is 600");
    assert_refused(uneven(2, 1, 3), "n must be a whole number from 3 to 1000000000000, but is 2");
    let error = generate(uneven(1_000_000_000, 3000, 3)).host_graph(Progress::SILENT).unwrap_err();
    assert!(error.to_string().contains("the limit is 2 GB"));
}

#[test]
fn colors_that_do_not_fit_are_refused_by_name() {
    for storage in [Storage::Memory, Storage::Implicit] {
        let given = |colors: &[u8]| options(4, 2, 3).storage(storage).colors(colors.to_vec());
        assert_refused(given(&[0, 1, 2]), "colors.length must be n = 4, but is 3");
        assert_refused(given(&[0, 1, 3, 2]), "colors[2] must be a whole number from 0 to 2, but is 3");
        assert_refused(given(&[0; 4]).planting(Planting::Spectral), "planting must be");
        assert_refused(given(&[0; 4]).class_weights(vec![1.0; 3]), "classWeights must be left out");
    }
    assert_refused(uneven(1_000_000_000, 30, 3).colors(vec![0]), "colors.length must be");
}

#[test]
fn the_ambiguous_planting_needs_three_colors() {
    assert_refused(
        options(100, 10, 2).planting(Planting::Ambiguous),
        "k must be from 3 to 64 with the \"ambiguous\"",
    );
}

#[test]
fn a_vertex_that_does_not_exist_has_no_color() {
    for planting in [Planting::Random, Planting::None] {
        let error = generate(options(100, 10, 3).planting(planting)).planted_color(1 << 32).unwrap_err();
        assert_eq!(error.to_string(), "vertex must be a whole number from 0 to 99, but is 4294967296");
    }
}
