//! What each tuned number of `Fast` changes, on graphs that between them need every part of the plan.

use crate::community::with_community;
use crate::structured::{BlowUp, Order};
use crate::study;
use planted_coloring::{
    Graph, Host, Instance, InstanceOptions, Oracle, OracleOptions, Parameters, Planting, Progress, Storage,
    accuracy,
};

const SEEDS: u64 = 16;
const ASKED: u64 = 100;

struct Case {
    name: &'static str,
    graph: Box<dyn Graph>,
    options: OracleOptions,
    /// The planted colors of the first vertices. Ids say nothing of the class.
    colors: Vec<u8>,
}

fn community() -> Case {
    let (main, graph) = with_community();
    let colors = (0..SEEDS * ASKED).map(|vertex| main.planted_color(vertex).unwrap().unwrap()).collect();
    Case { name: "community", graph: Box::new(graph), options: OracleOptions::new(3), colors }
}

fn cases() -> Vec<Case> {
    let case = |name, model: InstanceOptions, queries: Option<u64>| {
        let graph = Instance::generate(&model.seed(1), Progress::SILENT).unwrap();
        let asked = graph.vertex_count().min(SEEDS * ASKED);
        let colors = (0..asked).map(|vertex| graph.planted_color(vertex).unwrap().unwrap()).collect();
        let options = queries.into_iter().fold(OracleOptions::new(graph.report().k), OracleOptions::queries);
        Case { name, graph: Box::new(graph), options, colors }
    };
    let blow_up = |name, base, copies| {
        let graph = BlowUp::of(base, 1, copies, Order::Ascending);
        let colors = (0..SEEDS * ASKED).map(|vertex| graph.planted_color(vertex)).collect();
        Case { name, graph: Box::new(graph), options: OracleOptions::new(3), colors }
    };
    let model = InstanceOptions::new;
    vec![
        case("small", model(600, 60, 3), None),
        case("usual", model(10_000, 96, 3), None),
        case("one", model(50_000, 300, 3), Some(1)),
        case("all", model(10_000, 600, 3), Some(10_000)),
        case("large", model(60_000, 60, 3), None),
        case("sparse", model(3000, 30, 3), None),
        case("k4", model(10_000, 216, 4), Some(1)),
        case("k5", model(10_000, 384, 5), None),
        case("k8", model(4000, 2400, 8), None),
        case("unequal", model(5000, 300, 3).class_weights(vec![1.0, 2.0, 3.0]), None),
        case(
            "spectral",
            model(3000, 100, 3).host(Host::Ring { rewiring: 0.65 }).planting(Planting::Spectral),
            None,
        ),
        blow_up("copies", model(3000, 96, 3), 10),
        community(),
    ]
}

/// Sums over the seeds.
#[derive(Clone, Copy, Default)]
struct Figures {
    wrong: f64,
    /// Runs with under 97% right.
    poor: f64,
    build: f64,
    query: f64,
    /// The squared distance to the nearest center, which the noise of an estimate adds to.
    spread: f64,
}

fn measure(case: &Case) -> Figures {
    let mut sums = Figures::default();
    for seed in 0..SEEDS {
        let oracle = Oracle::build(&case.graph, &case.options.clone().seed(seed), Progress::SILENT).unwrap();
        sums.build += oracle.probes().neighbor as f64;
        let mut ask = |index: u64| {
            let vertex = (seed * ASKED + index) % case.colors.len() as u64;
            let answer = oracle.explain(vertex).unwrap();
            sums.query += answer.probes.neighbor as f64;
            sums.spread +=
                (answer.distances[usize::from(answer.color)] * case.graph.vertex_count() as f64).min(10.0);
            (case.colors[vertex as usize], answer.color)
        };
        let (truth, answers): (Vec<u8>, Vec<u8>) = (0..ASKED).map(&mut ask).unzip();
        let share = accuracy(&truth, &answers).unwrap().share;
        sums.wrong += ((1.0 - share) * ASKED as f64).round();
        sums.poor += f64::from(share < 0.97);
    }
    sums
}

/// For graphs too large to run here, so that a number which only they need does not look idle.
fn plans() -> Vec<Parameters> {
    let plan = |(n, k, unit): (u64, u32, u64)| {
        let model =
            InstanceOptions::new(n, unit * 24 * u64::from(k - 1).pow(2), k).storage(Storage::Implicit);
        let graph = Instance::generate(&model.seed(1), Progress::SILENT).unwrap();
        Oracle::plan(graph, &OracleOptions::new(k).seed(1)).unwrap()
    };
    let sizes = [1_200_000, 12_000_000, 120_000_000].into_iter();
    sizes
        .flat_map(|n| [3, 5].into_iter().flat_map(move |k| [1, 4, 16].map(|unit| (n, k, unit))))
        .map(plan)
        .collect()
}

pub fn run() {
    let (cases, mut usual, mut usual_plans) = (cases(), None, None);
    study(&["fast"], || {
        let figures: Vec<Figures> = cases.iter().map(measure).collect();
        let usual = usual.get_or_insert_with(|| {
            for (case, Figures { wrong, poor, build, query, .. }) in cases.iter().zip(&figures) {
                let (build, query) = (build / SEEDS as f64, query / (SEEDS * ASKED) as f64);
                println!(
                    "{:9} {wrong} wrong, {poor} poor runs, build {build:.0}, query {query:.0}",
                    case.name
                );
            }
            figures.clone()
        });
        let changes = |figure: fn(&Figures) -> f64, change: fn(f64, f64) -> f64| -> Vec<(f64, &str)> {
            let pairs = figures.iter().zip(&*usual).zip(&cases);
            pairs.map(|((now, then), case)| (change(figure(now), figure(then)), case.name)).collect()
        };
        // The geometric mean of the ratios, and the case that changed most.
        let ratio = |figure| {
            let logs = changes(figure, |now, then| (now / then).ln());
            let mean = logs.iter().map(|(log, _)| log).sum::<f64>() / logs.len() as f64;
            let (most, name) = logs.into_iter().max_by(|a, b| a.0.abs().total_cmp(&b.0.abs())).unwrap();
            format!("×{:.2} ({name} ×{:.2})", mean.exp(), most.exp())
        };
        let plans = plans();
        let replanned = plans
            .iter()
            .zip(usual_plans.get_or_insert_with(|| plans.clone()))
            .filter(|(a, b)| **a != **b)
            .count();
        let added = changes(|sums| sums.wrong, |now, then| now - then);
        let (most, name) = added.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        let [wrong, poor] = figures.iter().fold([0.0; 2], |[a, b], sums| [a + sums.wrong, b + sums.poor]);
        let [build, query, spread] =
            [ratio(|sums| sums.build), ratio(|sums| sums.query), ratio(|sums| sums.spread)];
        format!(
            "wrong {wrong} ({name} {most:+}), poor {poor}, build {build}, query {query}, spread {spread}, {replanned} other plans"
        )
    });
}
