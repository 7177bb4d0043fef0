//! Repeats a measurement with each tuned number halved and doubled, and prints what changes.
//!
//! `npm run bench -- tuning` runs every study, and `cargo bench --features tuning --bench tuning -- check` one. To choose
//! the trials, set `VARY="A B*0.8 B*0,C*3"`: that halves and doubles A, then scales B, then scales B and C together.

mod check;
mod color_all;
#[path = "../../tests/oracle/community.rs"]
mod community;
mod fast;
#[path = "../../tests/oracle/color_all/lopsided.rs"]
mod lopsided;
#[allow(dead_code)]
#[path = "../../tests/oracle/structured.rs"]
mod structured;

use std::collections::BTreeSet;

use planted_coloring::tuning::{FACTORS, SEEN};

fn main() {
    let chosen = Vec::from_iter(std::env::args().skip(1).filter(|argument| !argument.starts_with('-')));
    let studies: [(&str, fn()); 3] =
        [("fast", fast::run), ("check", check::run), ("color_all", color_all::run)];
    for (name, run) in studies {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            println!("### {name}\n\n```text");
            run();
            println!("```\n");
        }
    }
}

/// Prints the line that `measure` returns, first as things are and then for each trial. It varies the numbers that
/// the first run reads in modules whose path holds one of `modules`. `measure` must stay on this thread.
fn study(modules: &[&str], mut measure: impl FnMut() -> String) {
    let usual = measure();
    println!("{:32} {usual}", "as tuned");
    let is_studied = |module: &str| modules.iter().any(|part| module.contains(part));
    let names: BTreeSet<&str> =
        SEEN.take().into_iter().filter(|(module, _)| is_studied(module)).map(|(_, name)| name).collect();
    assert!(!names.is_empty(), "the measurement reads no tuned number of {modules:?}");

    let wanted = std::env::var("VARY").unwrap_or_else(|_| Vec::from_iter(names.clone()).join(" "));
    let trials = wanted.split_whitespace().flat_map(|word| match word.contains('*') {
        true => vec![word.to_owned()],
        false => vec![format!("{word}*0.5"), format!("{word}*2")],
    });
    for trial in trials {
        let factor = |term: &str| {
            let (name, factor) = term.split_once('*').expect("each term of VARY is NAME*FACTOR");
            (name.to_owned(), factor.parse().expect("each factor in VARY is a number"))
        };
        let factors: Vec<(String, f64)> = trial.split(',').map(factor).collect();
        if let Some((name, _)) = factors.iter().find(|(name, _)| !names.contains(name.as_str())) {
            println!("{trial:32} this study does not read {name}");
            continue;
        }
        FACTORS.set(factors);
        let line = measure();
        println!("{trial:32} {}", if line == usual { "no difference" } else { &line });
    }
    FACTORS.take();
}
