//! Each host is the graph that it claims to be.

use super::*;

fn host(host: Host, n: u64, d: u64) -> Vec<Vec<usize>> {
    let lists = lists(&generate(options(n, d, 2).host(host).planting(Planting::None)));
    assert_simple_and_regular(&lists, d);
    lists
}

fn lambda(lists: &[Vec<usize>]) -> f64 {
    let values = eigenvalues(lists);
    values[values.len() - 2].max(-values[0])
}

fn known_lambda(host: Host, n: u64, d: u64) -> Option<f64> {
    generate(options(n, d, 3).host(host)).report().known_lambda
}

#[test]
fn every_possible_degree_is_built_on_up_to_24_vertices() {
    for n in 2..=24 {
        for d in (1..n).filter(|d| n * d % 2 == 0) {
            for family in [Host::Random, Host::Ring { rewiring: 0.0 }, Host::Ring { rewiring: 0.3 }] {
                assert_eq!(host(family, n, d).len() as u64, n);
            }
        }
    }
}

#[native_test]
fn random_hosts_expand_like_uniform_ones_at_every_density() {
    for family in [Host::Random, Host::Ring { rewiring: 1.0 }] {
        for d in [8, 60, 199, 200, 340] {
            let expected = 2.0 * (d as f64 * (1.0 - d as f64 / 400.0)).sqrt();
            let lambda = lambda(&host(family, 400, d));
            assert!(lambda < 1.1 * expected, "{family:?}, d = {d}: λ = {lambda}, expected {expected}");
        }
    }
}

#[test]
fn repair_favors_no_ids_even_where_it_does_most() {
    let lists = host(Host::Random, 1000, 499);
    for ids in [0..100, 900..1000] {
        let pairs = ids.clone().flat_map(|u| (ids.start..u).map(move |v| (u, v)));
        assert_chance(pairs.map(|(u, v)| lists[u].contains(&v)), 499.0 / 999.0);
    }
}

#[test]
fn paley_graphs_have_exactly_the_known_lambda() {
    for n in [5, 13, 101, 401] {
        let known = known_lambda(Host::Paley, n, n / 2).unwrap();
        assert!((lambda(&host(Host::Paley, n, n / 2)) - known).abs() < 1e-9, "n = {n}");
    }
}

#[native_test]
fn lps_graphs_are_ramanujan_for_primes_of_either_residue() {
    for (n, d) in [(168, 12), (660, 4), (660, 6), (660, 24), (1092, 18), (1092, 24)] {
        let bound = 2.0 * (d as f64 - 1.0).sqrt();
        assert_eq!(known_lambda(Host::Lps, n, d), Some(bound));
        // Without its top eigenvalue, A lies within ±bound if both bound ± A are positive definite. Factoring them is
        // as exact as finding all eigenvalues, and several times quicker.
        let (size, arcs) = (n as usize, arcs(&host(Host::Lps, n, d)));
        for sign in [1.0, -1.0] {
            let mut matrix = nalgebra::DMatrix::from_element(size, size, -sign * d as f64 / n as f64);
            matrix.fill_diagonal(bound + matrix[(0, 0)]);
            arcs.iter().for_each(|&arc| matrix[arc] += sign);
            assert!(matrix.cholesky().is_some(), "n = {n}, d = {d}");
        }
    }
}

#[test]
fn the_unrewired_ring_has_the_spectrum_of_the_lattice() {
    for d in [20, 150] {
        let expected: f64 = (1..=d / 2).map(|j| 2.0 * (std::f64::consts::TAU * j as f64 / 200.0).cos()).sum();
        let values = eigenvalues(&host(Host::Ring { rewiring: 0.0 }, 200, d));
        assert!((values[198] - expected).abs() < 1e-9, "d = {d}");
    }
}

#[test]
fn rewiring_makes_the_ring_a_steadily_better_expander() {
    let lambdas = [0.0, 0.1, 0.3, 0.5, 1.0].map(|rewiring| lambda(&host(Host::Ring { rewiring }, 400, 40)));
    assert!(lambdas.is_sorted_by(|a, b| a > b), "{lambdas:?}");
}

#[test]
fn neither_ids_nor_positions_show_the_ring() {
    let lists = host(Host::Ring { rewiring: 0.0 }, 2000, 20);
    assert_chance((1..2000).map(|v| lists[v].contains(&(v - 1))), 20.0 / 1999.0);
    // Two neighbors taken at random are adjacent with the lattice's clustering coefficient, 3(d−2)/4(d−1).
    assert_chance(lists.iter().map(|list| lists[list[0]].contains(&list[1])), 54.0 / 76.0);
}

#[test]
fn the_nearest_size_is_its_own_nearest_for_any_request() {
    let extremes = [0, 1, 2, 7, 1000, 1 << 32, u64::MAX];
    for family in HOSTS {
        for (n, d) in extremes.into_iter().flat_map(|n| extremes.map(|d| (n, d))) {
            let (n, d) = family.nearest_size(n, d);
            assert!(0 < d && d < n && (n % 2 == 0 || d % 2 == 0), "{family:?}: n = {n}, d = {d}");
            assert_eq!(family.nearest_size(n, d), (n, d));
        }
    }
}
