//! Marks the numbers that were chosen by measurement. With the feature `tuning`, the benchmark can vary them.

/// The constant of this name.
macro_rules! tuned {
    ($name:ident) => {{
        #[cfg(not(feature = "tuning"))]
        let value = $name;
        #[cfg(feature = "tuning")]
        let value = $crate::tuning::Number::scaled($name, module_path!(), stringify!($name));
        value
    }};
}

pub(crate) use tuned;
#[cfg(feature = "tuning")]
pub use varying::*;

#[cfg(feature = "tuning")]
mod varying {
    use std::cell::RefCell;
    use std::collections::BTreeSet;

    thread_local! {
        /// The names of the numbers that are scaled, each with its factor.
        pub static FACTORS: RefCell<Vec<(String, f64)>> = const { RefCell::new(Vec::new()) };
        /// The module and name of each number that was read with no factor in force.
        pub static SEEN: RefCell<BTreeSet<(&'static str, &'static str)>> = const { RefCell::new(BTreeSet::new()) };
    }

    pub(crate) trait Number: Copy {
        fn times(self, factor: f64) -> Self;

        fn scaled(self, module: &'static str, name: &'static str) -> Self {
            FACTORS.with_borrow(|factors| {
                if factors.is_empty() {
                    SEEN.with_borrow_mut(|seen| seen.insert((module, name)));
                }
                factors
                    .iter()
                    .find(|(varied, _)| varied == name)
                    .map_or(self, |&(_, factor)| self.times(factor))
            })
        }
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
}
