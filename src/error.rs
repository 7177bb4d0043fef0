//! The crate's one error type.

use std::fmt::Display;
use std::ops::Deref;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::Arc;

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
    /// A graph file could not be read as it was asked for, and an option would mend that.
    #[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
    NeedsOption {
        /// The line at fault, counted from 1, where there is one.
        line: Option<u64>,
        /// What is wrong, and how to mend it.
        cause: String,
        /// The options to try, the likeliest first.
        choices: Vec<crate::Choice>,
    },
    /// A graph failed to answer a query, or gave an impossible answer.
    #[error("{0}")]
    Query(String),
    /// Your own [`Graph`](crate::Graph) failed with the error that is this one's source. See [`Error::graph`].
    #[error("the graph failed to answer a query")]
    Graph(#[source] GraphError),
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
}

/// An error of any type, shared so that [`Error`] can be cloned. It equals only its own clones.
#[derive(Clone, Debug)]
pub struct GraphError(Arc<dyn std::error::Error + Send + Sync>);

impl Deref for GraphError {
    type Target = dyn std::error::Error + Send + Sync;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl PartialEq for GraphError {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

// Programs rely on `Error` having these, and an error is only read once it is made.
impl UnwindSafe for GraphError {}
impl RefUnwindSafe for GraphError {}

impl Error {
    /// Wraps an error of your own [`Graph`](crate::Graph), to come back as the `source` of whichever call needed it.
    ///
    /// ```
    /// use std::error::Error as _;
    /// use std::io;
    ///
    /// let error = planted_coloring::Error::graph(io::Error::from(io::ErrorKind::TimedOut));
    /// let source = error.source().and_then(|source| source.downcast_ref::<io::Error>());
    /// assert_eq!(source.map(io::Error::kind), Some(io::ErrorKind::TimedOut));
    /// ```
    pub fn graph(source: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Self::Graph(GraphError(source.into().into()))
    }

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
