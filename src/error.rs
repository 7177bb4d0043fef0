//! The crate's one error type.

use std::fmt::Display;

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a request was refused. Messages are written for end users; their wording is not promised.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting or argument lies outside its range.
    #[error("{name} must be {allowed}, but is {value}")]
    OutOfRange {
        /// The setting, spelled as in the JavaScript interface.
        name: String,
        /// What was given.
        value: String,
        /// What is allowed, as a phrase that follows "must be".
        allowed: String,
    },
    /// The request needs more memory or more walks than is sensible, and was not started.
    #[error("{0}")]
    TooLarge(String),
    /// A graph file could not be read or written.
    #[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
    Format {
        /// The line at fault, counted from 1, where there is one.
        line: Option<u64>,
        /// What is wrong, and how to mend it.
        cause: String,
    },
    /// A graph failed to answer a query, or gave an impossible answer.
    #[error("{0}")]
    Query(String),
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
}

impl Error {
    #[cold]
    pub(crate) fn out_of_range(name: &str, value: impl Display, allowed: impl Display) -> Self {
        Self::OutOfRange { name: name.to_owned(), value: value.to_string(), allowed: allowed.to_string() }
    }
}

/// Checks that the whole number called `name` lies in `min..=max`.
#[inline]
pub(crate) fn check_range<T: PartialOrd + Display>(name: &str, value: T, min: T, max: T) -> Result<()> {
    if min <= value && value <= max {
        return Ok(());
    }
    Err(Error::out_of_range(name, value, format_args!("a whole number from {min} to {max}")))
}
