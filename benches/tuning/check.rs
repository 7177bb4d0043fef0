//! The measurement behind the tuned numbers of the check.

use std::ops::ControlFlow;

use crate::study;
use planted_coloring::{
    Graph, Instance, InstanceOptions, Oracle, OracleOptions, Planting, Progress, Verdict, accuracy,
};

const SILENT: Progress = Progress::SILENT;

/// The share of every vertex that `oracle` has right.
fn share_right(graph: &Instance, oracle: &Oracle<&Instance>) -> f64 {
    let score = |vertex| (graph.planted_color(vertex).unwrap().unwrap(), oracle.color(vertex).unwrap());
    let (truth, answers): (Vec<u8>, Vec<u8>) = (0..graph.vertex_count()).map(score).unzip();
    accuracy(&truth, &answers).unwrap().share
}

/// Prints how many oracles pass among those with over 99% right, under 95%, and between, and their mean answers.
pub fn run() {
    let model = InstanceOptions::new;
    let starved = |d, share| model(1500, d, 3).planting(Planting::Starved { share });
    let weighted = |weights: &[f64]| model(1500, 300, weights.len() as u32).class_weights(weights.to_vec());
    let cases = [
        (model(1500, 36, 3), 3, None),
        (model(1500, 96, 3), 3, None),
        (model(1500, 96, 3), 3, Some(40)),
        (model(1500, 96, 3), 3, Some(80)),
        (model(1500, 96, 3), 3, Some(120)),
        (model(600, 60, 3), 4, None),
        (model(1500, 96, 2), 3, None),
        (model(1500, 96, 3).planting(Planting::Spectral), 3, None),
        (model(1500, 300, 5), 5, None),
        (weighted(&[1.0, 2.0, 3.0]), 3, None),
        (weighted(&[1.0, 5.0, 5.0]), 3, None),
        (weighted(&[1.0, 1.0, 6.0]), 3, Some(32)),
        (weighted(&[1.0, 4.0, 4.0, 4.0]), 3, None),
        (starved(200, 0.01), 3, None),
        (starved(200, 0.1), 3, None),
        (starved(200, 0.12), 3, None),
        (starved(60, 0.12), 3, None),
        (starved(200, 0.12), 3, Some(100)),
    ];
    let graphs =
        cases.map(|(model, k, walks)| (Instance::generate(&model.seed(1), SILENT).unwrap(), k, walks));
    let mut groups = [vec![], vec![], vec![]];
    for ((graph, k, walks), seed) in graphs.iter().flat_map(|case| (1..=10).map(move |seed| (case, seed))) {
        let options =
            walks.iter().copied().fold(OracleOptions::new(*k).seed(seed), OracleOptions::query_walks);
        let oracle = Oracle::build(graph, &options, SILENT).unwrap();
        let share = share_right(graph, &oracle);
        groups[usize::from(share <= 0.99) + usize::from(share < 0.95)].push(oracle);
    }
    study(&["check", "answer"], || {
        let cells = ["over 99%", "between", "under 95%"].iter().zip(&groups).map(|(name, oracles)| {
            let mut answers = 0;
            let mut count = |_, _: &_| {
                answers += 1;
                ControlFlow::Continue(())
            };
            let verdicts =
                oracles.iter().map(|oracle| oracle.check_with(&mut count, SILENT).unwrap().verdict);
            let passed = verdicts.filter(|&verdict| verdict == Verdict::Recovered).count();
            format!(
                "{name}: {passed:2} of {} pass, {:4} answers;  ",
                oracles.len(),
                answers / oracles.len().max(1)
            )
        });
        cells.collect()
    });
}
