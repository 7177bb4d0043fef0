//! Well inside the model, `fast` does not depend on luck: in each cell of a grid of sizes, degrees and
//! numbers of colors, at least 19 of 20 seeds color 98% of the vertices right.
//!
//! The graphs are uneven implicit ones, a new one for each seed. `--nocapture` prints each cell.

use planted_coloring::Storage;

use super::*;

const SIZES: [u64; 6] = [1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
const COLOR_COUNTS: [u32; 4] = [3, 4, 5, 8];
/// In units of 96 · (k − 1)²/4.
const DEGREES: [u64; 4] = [1, 2, 4, 16];
const GRID_SEEDS: RangeInclusive<u64> = 1001..=1020;
/// The planned walks that part the corner from the rest of the grid, and that bound the grid.
const CORNER_WALKS: u64 = 120_000;
const MOST_WALKS: u64 = 30_000_000;

#[derive(Clone, Copy, Debug)]
struct Cell {
    n: u64,
    d: u64,
    k: u32,
    queries: Option<u64>,
}

impl Cell {
    fn graph(self, seed: u64) -> Instance {
        generate(InstanceOptions::new(self.n, self.d, self.k).storage(Storage::Implicit).uneven(true), seed)
    }

    fn options(self, seed: u64) -> OracleOptions {
        self.queries.into_iter().fold(options(Method::Fast, self.k, seed), OracleOptions::queries)
    }

    fn planned_walks(self) -> u64 {
        let plan = Oracle::plan(self.graph(0), &self.options(0)).unwrap();
        plan.walks * u64::from(plan.sample_size)
    }

    /// Runs every seed, and prints how they did.
    fn holds(self) -> bool {
        let run = |seed| {
            let graph = self.graph(seed);
            let oracle = build(&graph, self.options(seed));
            (oracle.probes().neighbor, measured_accuracy(&graph, &oracle))
        };
        let (builds, shares): (Vec<u64>, Vec<f64>) = GRID_SEEDS.map(run).unzip();
        let good = shares.iter().filter(|&&share| share >= 0.98).count();
        let (worst, dearest) = (shares.into_iter().fold(1.0, f64::min), builds.into_iter().max().unwrap());
        println!("{self:?}: {good} of 20, worst accuracy {worst:.3}, largest build {dearest}");
        good >= 19
    }
}

/// On 200 random vertices if at most one of them is wrong, which an accuracy of 0.97 gives once in 60
/// times, and otherwise on 1,000.
fn measured_accuracy(graph: &Instance, oracle: &Oracle<impl Graph>) -> f64 {
    let on = |count| planted_accuracy(graph, oracle, &sample(graph, count, oracle.parameters().seed));
    Some(on(200)).filter(|&share| share > 0.994).unwrap_or_else(|| on(1000))
}

/// The cells whose planned walks lie in `walks`, the cheapest first.
fn cells(walks: RangeInclusive<u64>) -> Vec<Cell> {
    let cell = |n, k: u32, unit: u64| Cell { n, d: unit * 24 * u64::from(k - 1).pow(2), k, queries: None };
    let mut cells: Vec<Cell> = (SIZES.into_iter())
        .flat_map(|n| COLOR_COUNTS.into_iter().flat_map(move |k| DEGREES.map(|unit| cell(n, k, unit))))
        .filter(|cell| cell.d < cell.n && walks.contains(&cell.planned_walks()))
        .collect();
    cells.sort_by_key(|cell| cell.planned_walks());
    cells
}

#[track_caller]
fn assert_all_hold(cells: impl IntoIterator<Item = Cell>, least_cells: usize) {
    let (held, short): (Vec<Cell>, Vec<Cell>) = cells.into_iter().partition(|cell| cell.holds());
    assert!(short.is_empty(), "{short:?}");
    // A planner could otherwise pass by pricing cells out of the grid.
    assert!(held.len() >= least_cells, "only {} cells", held.len());
}

#[native_test]
fn the_corner_of_the_grid_holds() {
    assert_all_hold(cells(0..=CORNER_WALKS), 24);
}

#[native_test]
#[ignore = "takes about 10¹⁰ probes"]
fn the_rest_of_the_grid_holds() {
    assert_all_hold(cells(CORNER_WALKS + 1..=MOST_WALKS), 40);
}

#[native_test]
#[ignore = "builds 2,000 oracles"]
fn the_smaller_cells_hold_when_planned_for_one_query_or_for_every_vertex() {
    let both = |cell: Cell| [1, cell.n].map(|queries| Cell { queries: Some(queries), ..cell });
    assert_all_hold(cells(0..=600_000).into_iter().filter(|cell| cell.n <= 100_000).flat_map(both), 60);
}

/// Graphs on which two close members of the sample may pass for a class, or one misplaced member spoil a group.
#[native_test]
fn unlucky_samples_are_recovered() {
    let sparse = generate(InstanceOptions::new(10_000_000, 96, 3).storage(Storage::Implicit).uneven(true), 1);
    let many_colors = generate(InstanceOptions::new(30_000, 1600, 8), 7);
    let unequal = generate(InstanceOptions::new(20_000, 300, 3).class_weights(vec![1.0, 2.0, 3.0]), 1);
    for (graph, k, seed) in [(&sparse, 3, 2), (&many_colors, 8, 5), (&unequal, 3, 3)] {
        let share = measured_accuracy(graph, &build(graph, options(Method::Fast, k, seed)));
        assert!(share >= 0.98, "{share} at n = {}, seed {seed}", graph.vertex_count());
    }
}
