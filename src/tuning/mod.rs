//! Marks the numbers that were chosen by measurement, so that the measurement can be repeated.

#[cfg(test)]
#[allow(dead_code)]
#[path = "../../tests/oracle/structured.rs"]
pub(crate) mod structured;
#[cfg(test)]
pub(crate) mod study;

/// The constant of this name.
#[cfg(not(test))]
macro_rules! tuned {
    ($name:ident) => {
        $name
    };
}

/// The constant of this name, as the current study scales it.
#[cfg(test)]
macro_rules! tuned {
    ($name:ident) => {
        $crate::tuning::study::scaled(module_path!(), stringify!($name), $name)
    };
}

pub(crate) use tuned;
