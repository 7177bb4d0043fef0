//! What the oracle shows of its work is what it did.

use std::collections::BTreeMap;

use planted_coloring::{Spectrum, Storage};

use super::*;

fn planted() -> Planted {
    Planted::new(InstanceOptions::new(600, 240, 3), 1)
}

#[test]
fn traced_walks_follow_edges_and_only_those_of_paper_step_back() {
    let Planted { graph, .. } = planted();
    for method in METHODS {
        let oracle = build(&graph, options(method, 3, 1));
        let paths = oracle.trace_walks(5, 2000, 4).unwrap();
        // Three steps can each go back, one time in 160.
        assert!((1900..=2000).contains(&paths.len()), "{}", paths.len());
        for path in &paths {
            assert_eq!((path[0], path.len()), (5, 5));
            assert!(path.windows(2).all(|step| graph.list(step[0] as u32).contains(&(step[1] as u32))));
        }
        let steps_back = paths.iter().any(|path| path.windows(3).any(|three| three[0] == three[2]));
        assert_eq!(steps_back, method == Method::Paper);
        assert!(paths.starts_with(&oracle.trace_walks(5, 10, 4).unwrap()));
    }
}

#[test]
fn traced_ends_are_those_of_the_traced_walks() {
    let Planted { graph, .. } = planted();
    for method in METHODS {
        let oracle = build(&graph, options(method, 3, 1));
        for length in [1, 2, 5] {
            let paths = oracle.trace_walks(5, 1000, length).unwrap();
            let ends = paths.iter().map(|path| path[length as usize]);
            assert_eq!(oracle.trace_ends(5, 1000, length).unwrap(), Vec::from_iter(ends));
        }
        assert!(oracle.trace_ends(5, 4_000_001, 1).is_err() && oracle.trace_ends(600, 1, 1).is_err());
    }
}

#[test]
fn an_estimate_from_few_walks_among_many_vertices_is_algorithm_2s_sum_over_their_ends() {
    // Endpoints are then sorted instead of counted in an array, and most have no others near them.
    let instance =
        generate(InstanceOptions::new(300_000, 6000, 3).storage(Storage::Implicit).uneven(true), 1);
    let oracle = build(&instance, options(Method::Paper, 3, 1).walk_length(1).walks(10).sample_size(3));
    let degree = |vertex| f64::from(instance.degree(vertex).unwrap());
    let trace = oracle.trace_collisions(5, 5, SILENT).unwrap();
    let listed = trace.stages.iter().filter(|stage| stage.walks <= 1500 && stage.collisions > 0);
    assert!(listed.clone().count() >= 3);
    for stage in listed {
        let [left, right] = stage.endpoints.clone().map(BTreeMap::from_iter);
        let pairs = |(end, &count): (&Vertex, &u32)| Some(f64::from(count * right.get(end)?) / degree(*end));
        let met = left.iter().filter_map(pairs).sum::<f64>() / (stage.walks as f64).powi(2);
        let expected = 4.0 * degree(5) * (met - 0.5 / instance.edge_count() as f64);
        assert!((stage.estimate / expected - 1.0).abs() < 1e-9, "{} is not {expected}", stage.estimate);
    }
}

#[test]
fn a_collision_trace_counts_the_ends_of_the_traced_walks() {
    let Planted { graph, .. } = planted();
    for method in METHODS {
        let oracle = build(&graph, options(method, 3, 1));
        let trace = oracle.trace_collisions(5, 9, SILENT).unwrap();
        assert!(trace.stages.len() > 4 && trace.stages.is_sorted_by(|a, b| a.walks < b.walks));
        for stage in &trace.stages {
            let [left, right] = stage.endpoints.clone().map(BTreeMap::from_iter);
            let mut walked = BTreeMap::new();
            for path in oracle.trace_walks(5, stage.walks as u32, trace.walk_length).unwrap() {
                *walked.entry(path[path.len() - 1]).or_default() += 1;
            }
            assert_eq!(left, walked);
            let shared: Vec<Vertex> = left.keys().copied().filter(|end| right.contains_key(end)).collect();
            assert_eq!(
                stage.collisions,
                shared.iter().map(|end| u64::from(left[end] * right[end])).sum::<u64>()
            );
            assert_eq!(stage.shared, shared);
            let walks = |ends: &BTreeMap<Vertex, u32>| f64::from(ends.values().sum::<u32>());
            assert_eq!(stage.chance, walks(&left) * walks(&right) / 600.0);
        }
    }
}

#[test]
fn a_collision_trace_settles_on_the_exact_dot_product() {
    let Planted { graph, .. } = planted();
    let exact = Spectrum::compute(&graph, 3, SILENT).unwrap();
    for method in METHODS {
        let oracle = build(&graph, options(method, 3, 1));
        let error = |v| {
            let stages = oracle.trace_collisions(0, v, SILENT).unwrap().stages;
            (stages[stages.len() - 1].estimate - exact.dot_product(0, v).unwrap()).abs() * 200.0
        };
        // In units of k/n, in which the products within and between classes lie 1 apart.
        let errors: Vec<f64> = (1..=40).map(error).collect();
        assert!(errors.iter().filter(|&&error| error <= 0.15).count() >= 36, "{method:?}: {errors:.2?}");
    }
}

#[test]
fn the_similarity_graph_holds_the_oracles_own_distances_and_the_planted_classes() {
    let Planted { graph, colors } = planted();
    for (method, threshold) in [(Method::Fast, 3.0 / 600.0), (Method::Paper, 1.0 / 600.0)] {
        let oracle = build(&graph, options(method, 3, 1));
        let similarity = oracle.similarity();
        assert!((similarity.threshold - threshold).abs() < 1e-15);
        assert_eq!(similarity.distances, oracle.distances(&similarity.sample, SILENT).unwrap());
        for (&member, &group) in similarity.sample.iter().zip(&similarity.groups) {
            assert_eq!(colors[member as usize], colors[oracle.representatives()[group as usize] as usize]);
            assert_eq!(u32::from(oracle.color(member).unwrap()), group);
        }
    }
}

#[test]
fn peeling_gives_the_representatives_of_paper_and_follows_the_threshold() {
    let oracle = build(planted().graph, options(Method::Paper, 3, 1));
    let similarity = oracle.similarity();
    let firsts = similarity.peel(similarity.threshold).into_iter().map(|round| similarity.sample[round[0]]);
    assert_eq!(Vec::from_iter(firsts), oracle.representatives());
    assert_eq!(similarity.peel(1.0), [Vec::from_iter(0..33)]);
    assert_eq!(similarity.peel(-1.0).len(), 33);
}

#[test]
fn a_color_of_paper_is_the_nearest_representative() {
    // A query must take as many walks as `distance` does.
    let oracle = build(planted().graph, options(Method::Paper, 3, 1).walks(20_000).query_walks(20_000));
    for vertex in 0..10 {
        let answer = oracle.explain(vertex).unwrap();
        let distances = oracle.representatives().iter().map(|&c| oracle.distance(vertex, c).unwrap());
        assert_eq!(answer.distances, Vec::from_iter(distances));
        assert!(answer.distances.iter().all(|&other| answer.distances[usize::from(answer.color)] <= other));
    }
}
