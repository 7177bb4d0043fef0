//! The measurement behind the tuned numbers of `color_all`.

use crate::lopsided::lopsided;
use crate::structured::{BlowUp, Order};
use crate::study;
use planted_coloring::{
    Graph, Instance, InstanceOptions, Method, Oracle, OracleOptions, Planting, Progress, StoredGraph,
    UNDECIDED, conflicts,
};

const SILENT: Progress = Progress::SILENT;

/// A graph, and the conflicts of its planted coloring.
fn planted(model: InstanceOptions) -> (StoredGraph, u64) {
    let instance = Instance::generate(&model.seed(1), SILENT).unwrap();
    let color = |vertex| instance.planted_color(vertex).unwrap().unwrap_or(UNDECIDED);
    let (graph, colors) =
        (instance.stored().unwrap(), Vec::from_iter((0..instance.vertex_count()).map(color)));
    (graph.clone(), conflicts(graph, &colors).unwrap())
}

/// Prints for each graph: the mean probes a vertex / the runs that gave up / those with more conflicts than the planted coloring has.
pub fn run() {
    let (model, usual) = (InstanceOptions::new, OracleOptions::new);
    let copies =
        StoredGraph::copy_of(&BlowUp::of(model(600, 60, 3), 1, 20, Order::ClassByClass), SILENT).unwrap();
    let cases = [
        ("dense", planted(model(30_000, 300, 3)), usual(3), 10),
        ("sparse", planted(model(300_000, 60, 3)), usual(3), 4),
        ("5% inner", planted(model(10_000, 300, 3).inner_share(0.106)), usual(3), 10),
        ("d=48", planted(model(100_000, 48, 3)), usual(3), 20),
        ("k=2", planted(model(5000, 6, 2)), usual(2), 10),
        ("k=5", planted(model(10_000, 500, 5)), usual(5), 4),
        ("k=9", planted(model(2700, 1200, 9)), usual(9), 4),
        ("1:2:3", planted(model(6000, 150, 3).class_weights(vec![1.0, 2.0, 3.0])), usual(3), 6),
        ("copies", (copies, 0), usual(3), 6),
        ("paper", planted(model(300, 240, 3)), usual(3).method(Method::Paper), 2),
        ("hasty", planted(model(10_000, 60, 3)), usual(3).query_walks(60), 30),
        ("lopsided", (lopsided(3000, 96), 0), usual(3).query_walks(100), 200),
        ("unplanted", planted(model(10_000, 48, 3).planting(Planting::None)), usual(3), 4),
    ];
    let oracles = cases.each_ref().map(|(_, (graph, _), options, seeds)| {
        Vec::from_iter(
            (1..=*seeds).map(|seed| Oracle::build(graph, &options.clone().seed(seed), SILENT).unwrap()),
        )
    });
    println!("{:33}{}", "", cases.each_ref().map(|(name, ..)| format!("{name:12}")).concat());
    study(&["color_all", "answer"], || {
        let cells = cases.iter().zip(&oracles).map(|((_, (graph, inner), _, seeds), oracles)| {
            let (mut probes, mut gave_up, mut improper) = (0, 0, 0);
            for oracle in oracles {
                let all = oracle.color_all(SILENT).unwrap();
                probes += all.probes.neighbor;
                gave_up += u32::from(all.undecided == graph.vertex_count());
                improper += u32::from(conflicts(graph, &all.colors).unwrap() > *inner);
            }
            let probes = probes as f64 / (seeds * graph.vertex_count()) as f64;
            format!("{:12}", format!("{probes:.*}/{gave_up}/{improper}", usize::from(probes < 100.0)))
        });
        cells.collect()
    });
}
