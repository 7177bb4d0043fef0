//! The measurement behind the tuned numbers of this module.

#[path = "../../../tests/oracle/color_all/lopsided.rs"]
mod lopsided;

use self::lopsided::lopsided;
use crate::tuning::structured::{BlowUp, Order};
use crate::tuning::study::study;
use crate::{
    Graph, Instance, InstanceOptions, Method, Oracle, OracleOptions, Planting, Progress, StoredGraph,
    UNDECIDED,
};

const SILENT: Progress = Progress::SILENT;

fn planted(model: InstanceOptions) -> StoredGraph {
    Instance::generate(&model.seed(1), SILENT).unwrap().stored().unwrap().clone()
}

/// Prints for each graph: the mean probes a vertex / the runs that gave up / those that left a conflict.
#[native_test]
#[ignore = "prints a table"]
fn each_tuned_number_is_halved_and_doubled() {
    let (model, usual) = (InstanceOptions::new, OracleOptions::new);
    let copies =
        StoredGraph::copy_of(&BlowUp::of(model(600, 60, 3), 1, 20, Order::ClassByClass), SILENT).unwrap();
    let cases = [
        ("dense", planted(model(30_000, 300, 3)), usual(3), 10),
        ("sparse", planted(model(300_000, 60, 3)), usual(3), 4),
        ("k=2", planted(model(5000, 6, 2)), usual(2), 10),
        ("k=5", planted(model(10_000, 500, 5)), usual(5), 4),
        ("k=9", planted(model(2700, 1200, 9)), usual(9), 4),
        ("1:2:3", planted(model(6000, 150, 3).class_weights(vec![1.0, 2.0, 3.0])), usual(3), 6),
        ("copies", copies, usual(3), 6),
        ("paper", planted(model(300, 240, 3)), usual(3).method(Method::Paper), 2),
        ("hasty", planted(model(10_000, 60, 3)), usual(3).query_walks(60), 30),
        ("lopsided", lopsided(3000, 96), usual(3).query_walks(100), 200),
        ("unplanted", planted(model(10_000, 48, 3).planting(Planting::None)), usual(3), 4),
    ];
    let oracles = cases.each_ref().map(|(_, graph, options, seeds)| {
        Vec::from_iter(
            (1..=*seeds).map(|seed| Oracle::build(graph, &options.clone().seed(seed), SILENT).unwrap()),
        )
    });
    println!("{:33}{}", "", cases.each_ref().map(|(name, ..)| format!("{name:12}")).concat());
    study(&["color_all", "answer"], || {
        let cells = cases.iter().zip(&oracles).map(|((_, graph, _, seeds), oracles)| {
            let (mut probes, mut gave_up, mut improper) = (0, 0, 0);
            for oracle in oracles {
                let all = oracle.color_all(SILENT).unwrap();
                let color = |vertex: u32| all.colors[vertex as usize];
                probes += all.probes.neighbor;
                gave_up += u32::from(all.undecided == graph.vertex_count());
                improper +=
                    u32::from(graph.edges().any(|(u, v)| color(u) == color(v) && color(u) != UNDECIDED));
            }
            let probes = probes as f64 / (seeds * graph.vertex_count()) as f64;
            format!("{:12}", format!("{probes:.*}/{gave_up}/{improper}", usize::from(probes < 100.0)))
        });
        cells.collect()
    });
}
