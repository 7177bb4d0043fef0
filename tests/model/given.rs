//! Colors and hosts of the user's own.

use planted_coloring::StoredGraph;

use super::*;

/// Stripes in the proportions 3 : 2 : 1, which leave a fourth color unused.
fn stripes(n: usize) -> Vec<u8> {
    (0..n).map(|vertex| [0, 0, 0, 1, 1, 2][vertex / 10 % 6]).collect()
}

#[test]
fn given_colors_are_planted_in_the_host_of_the_same_seed() {
    let instance = generate(options(600, 60, 4).colors(stripes(600)));
    let host = generate(options(600, 60, 4)).host_graph(Progress::SILENT).unwrap();
    assert_eq!(instance.host_graph(Progress::SILENT).unwrap(), host);
    assert_eq!(instance.stored(), Instance::plant(&host, &stripes(600)).unwrap().stored());
    assert_eq!(colors(&instance), stripes(600));
    let report = instance.report();
    assert_eq!(
        (report.class_sizes, report.balance, report.uneven),
        (vec![300, 200, 100, 0], Some(0.0), None)
    );
}

#[test]
fn an_implicit_graph_with_given_colors_has_a_host_that_differs_inside_the_classes_alone() {
    let instance = generate(options(1200, 60, 4).storage(Storage::Implicit).colors(stripes(1200)));
    let (host, colors) = (instance.host_graph(Progress::SILENT).unwrap(), colors(&instance));
    assert_symmetric(&lists(&host));
    let (inside, across): (Vec<_>, Vec<_>) =
        arcs(&lists(&host)).into_iter().partition(|&(u, v)| colors[u] == colors[v]);
    assert!(across == arcs(&lists(&instance)) && inside.iter().all(|(u, v)| u != v));
    assert_eq!(inside.len() as f64 / 2.0, instance.report().deleted_edges);
    let lambda = instance.host_lambda(Progress::SILENT).unwrap();
    assert!((lambda / (2.0 * 60f64.sqrt()) - 1.0).abs() < 0.05, "{lambda}");
}

#[test]
fn a_host_need_not_be_regular() {
    // A triangle with a tail, and a vertex on its own.
    let (host, _) = StoredGraph::from_edges(5, &[0, 1, 1, 2, 2, 0, 2, 3]).unwrap();
    let instance = Instance::plant(&host, &[0, 0, 2, 0, 2]).unwrap();
    assert_eq!(lists(&instance), [vec![2], vec![2], vec![1, 0, 3], vec![2], vec![]]);
    assert_eq!(instance.host_graph(Progress::SILENT).unwrap(), host);
    let report = instance.report();
    assert_eq!((report.d, report.k, report.class_sizes), (2, 3, vec![3, 0, 2]));
    assert_eq!((report.deleted_edges, report.smallest_degree_share), (1.0, 0.0));
}

#[test]
fn the_lambda_of_an_irregular_host_is_its_mean_degree_times_the_normalized_one() {
    // Two triangles that share a vertex have the normalized eigenvalues 1, 1/2 and −1/2.
    let (bowtie, _) = StoredGraph::from_edges(5, &[0, 1, 1, 2, 2, 0, 2, 3, 3, 4, 4, 2]).unwrap();
    let lambda = Instance::plant(&bowtie, &[0; 5]).unwrap().host_lambda(Progress::SILENT).unwrap();
    assert!((lambda - 2.4 * 0.5).abs() < 1e-6, "{lambda}");
}

#[test]
fn one_color_for_all_leaves_no_edge() {
    for storage in [Storage::Memory, Storage::Implicit] {
        let instance = generate(options(100, 10, 3).storage(storage).colors(vec![1; 100]));
        assert_eq!((instance.edge_count(), instance.report().deleted_edges), (0, 500.0));
    }
}

#[test]
fn colors_that_do_not_fit_the_host_are_refused_by_name() {
    let (edge, _) = StoredGraph::from_edges(2, &[0, 1]).unwrap();
    let message = |colors: &[u8]| Instance::plant(&edge, colors).unwrap_err().to_string();
    assert_eq!(message(&[0]), "colors.length must be n = 2, but is 1");
    assert_eq!(message(&[0, 64]), "colors[1] must be a whole number from 0 to 63, but is 64");
}
