//! Even implicit instances are planted graphs too.

use super::*;

fn implicit(n: u64, d: u64, k: u32) -> Instance {
    generate(options(n, d, k).storage(Storage::Implicit).uneven(false))
}

#[test]
fn small_ones_are_symmetric_and_properly_colored() {
    for (n, d, k) in [(4, 1, 2), (6, 5, 3), (601, 61, 3), (1024, 40, 4), (999, 998, 7), (640, 128, 64)] {
        let instance = implicit(n, d, k);
        let (lists, colors) = (lists(&instance), colors(&instance));
        assert_symmetric(&lists);
        assert!(arcs(&lists).iter().all(|&(u, v)| colors[u] != colors[v]));
        assert_eq!(arcs(&lists).len() as u128, 2 * instance.edge_count());
        let sizes: Vec<_> = (0..k as u8).map(|c| colors.iter().filter(|&&x| x == c).count() as u64).collect();
        assert_eq!(sizes, instance.report().class_sizes);
    }
}

#[test]
fn a_trillion_vertices_are_symmetric_and_properly_colored_where_sampled() {
    let instance = implicit(1_000_000_000_000, 300, 3);
    let (positions, mut found): (Vec<u32>, _) = ((0..200).collect(), [0; 200]);
    for u in (0..=100).map(|index| index * 9_999_999_967) {
        let v = instance.neighbor(u, (u % 200) as u32).unwrap();
        instance.neighbors_at(v, &positions, &mut found).unwrap();
        assert!(found.contains(&u));
        assert_ne!(instance.planted_color(u), instance.planted_color(v));
    }
}

#[test]
fn probes_in_a_batch_equal_probes_one_by_one() {
    for (n, d, k) in [(400, 300, 2), (1000, 700, 7), (6400, 640, 64), (1_000_000_000_000, 2_000_000_000, 5)] {
        let instance = implicit(n, d, k);
        let degree = instance.degree(1).unwrap();
        for count in [0, 1, 15, 16, 63, 64, 65, 150] {
            let positions: Vec<u32> = (0..count).map(|i| degree - 1 - i * (degree / count)).collect();
            let mut found = vec![0; positions.len()];
            instance.neighbors_at(1, &positions, &mut found).unwrap();
            assert!(found.into_iter().eq(positions.iter().map(|&at| instance.neighbor(1, at).unwrap())));
        }
    }
}

#[test]
fn ids_and_list_order_hide_the_classes() {
    assert_classes_are_hidden(&implicit(6000, 60, 3));
}

#[test]
fn the_spectrum_is_that_of_a_planted_expander() {
    let values = eigenvalues(&lists(&implicit(600, 90, 3)));
    assert!(values[..2].iter().all(|value| (value + 30.0).abs() < 1e-9), "{:?}", &values[..3]);
    assert!(values[2..599].iter().all(|value| value.abs() < 1.1 * 2.0 * 60f64.sqrt()));
}

#[test]
fn the_report_gives_the_sizes_after_rounding() {
    let instance = implicit(1000, 101, 3);
    let report = instance.report();
    assert_eq!((report.n, report.d, instance.degree(0)), (999, 102, Ok(68)));
    assert_eq!((report.deleted_edges, report.smallest_degree_share), (999.0 * 17.0, 2.0 / 3.0));
    assert!(instance.stored().is_none() && instance.starved().is_empty());
    assert_eq!(implicit(1_000_000_000_000, 2_000_000_000, 4).report().deleted_edges, 2.5e20);
}
