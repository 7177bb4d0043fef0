//! A graph with a small community that is loosely attached to the rest.

use planted_coloring::{Instance, InstanceOptions, Progress, StoredGraph};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::index;

/// The main part, and the whole. The community is planted too, and has a tenth of its edges to the main part.
pub fn with_community() -> (Instance, StoredGraph) {
    let generate =
        |n| Instance::generate(&InstanceOptions::new(n, 140, 3).seed(1), Progress::SILENT).unwrap();
    let color = |part: &Instance, vertex: u32| part.planted_color(vertex.into()).unwrap();
    let (main, small, mut rng) = (generate(6000), generate(150), Xoshiro256PlusPlus::seed_from_u64(1));
    let mut ends = Vec::from_iter(main.stored().unwrap().edges().flat_map(<[u32; 2]>::from));
    ends.extend(small.stored().unwrap().edges().flat_map(|(u, v)| [6000 + u, 6000 + v]));
    for vertex in 0..150 {
        let drawn = index::sample(&mut rng, 6000, 100).into_iter().map(|other| other as u32);
        let others = drawn.filter(|&other| color(&main, other) != color(&small, vertex));
        ends.extend(others.take(10).flat_map(|other| [other, 6000 + vertex]));
    }
    (main, StoredGraph::from_edges(6150, &ends).unwrap().0)
}
