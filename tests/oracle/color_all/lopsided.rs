//! A planting on which the oracle's wrong answers have few consequences.

use planted_coloring::{Instance, InstanceOptions, Planting, Progress, StoredGraph};

/// Three classes, in which a tenth of the vertices have just one neighbor in one of the other two. The oracle
/// cannot tell their color, and a wrong one conflicts at that edge alone.
pub fn lopsided(n: u32, d: u64) -> StoredGraph {
    let model = InstanceOptions::new(n.into(), d, 3).planting(Planting::Starved { share: 0.1 });
    let instance = Instance::generate(&model.seed(1), Progress::SILENT).unwrap();
    let (graph, color) = (instance.stored().unwrap(), |v: u32| instance.planted_color(v.into()).unwrap());
    let mut ends = Vec::from_iter(graph.edges().flat_map(<[u32; 2]>::from));
    let mut others = (0..n).cycle().filter(|other| !instance.starved().contains(other));
    for &vertex in instance.starved() {
        let seen = [color(vertex), color(graph.list(vertex)[0])];
        ends.extend([vertex, others.find(|&other| !seen.contains(&color(other))).unwrap()]);
    }
    StoredGraph::from_edges(n.into(), &ends).unwrap().0
}
