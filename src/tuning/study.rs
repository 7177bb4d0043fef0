//! Repeats a measurement with each tuned number halved and doubled, and prints what changes.
//!
//! `cargo test --lib sensitivity -- --ignored --nocapture` runs every study. To choose the trials, set
//! `VARY="A B*0.8 B*0,C*3"`: that halves and doubles A, then scales B, then scales B and C together.

use std::cell::RefCell;
use std::collections::BTreeSet;

thread_local! {
    static FACTORS: RefCell<Vec<(String, f64)>> = const { RefCell::new(Vec::new()) };
    /// The module and name of each number that was read with no factor in force.
    static SEEN: RefCell<BTreeSet<(&'static str, &'static str)>> = const { RefCell::new(BTreeSet::new()) };
}

pub(crate) trait Number: Copy {
    fn times(self, factor: f64) -> Self;
}

macro_rules! whole_numbers {
    ($($type:ty),*) => {$(
        impl Number for $type {
            fn times(self, factor: f64) -> Self {
                (self as f64 * factor).round() as Self
            }
        }
    )*};
}

whole_numbers!(u8, u32, u64, usize);

impl Number for f64 {
    fn times(self, factor: f64) -> Self {
        self * factor
    }
}

pub(crate) fn scaled<T: Number>(module: &'static str, name: &'static str, value: T) -> T {
    FACTORS.with_borrow(|factors| {
        if factors.is_empty() {
            SEEN.with_borrow_mut(|seen| seen.insert((module, name)));
        }
        factors.iter().find(|(varied, _)| varied == name).map_or(value, |&(_, factor)| value.times(factor))
    })
}

/// Prints the line that `measure` returns, first as things are and then for each trial. It varies the numbers that
/// the first run reads in modules whose path holds one of `modules`. `measure` must stay on this thread.
pub(crate) fn study(modules: &[&str], mut measure: impl FnMut() -> String) {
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
