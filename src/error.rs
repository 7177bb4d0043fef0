//! The crate's one error type.

use std::fmt::{self, Display};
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
        /// The least and the greatest allowed value, where all between them are allowed.
        range: Option<(f64, f64)>,
    },
    /// The request needs more memory or more walks than is sensible, and was not started.
    #[error("{0}")]
    TooLarge(Excess),
    /// No walk length lets [`Method::Paper`](crate::Method::Paper) tell the planted eigenvalues from the rest.
    #[error("{0}")]
    TooSparse(String),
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

/// What is too large about a request. It displays as a message.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Excess {
    message: String,
    /// The figures, if a plan was refused. A file's limits, an overflow and a failed allocation have none.
    pub shortage: Option<Shortage>,
}

impl Display for Excess {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

/// How much of something a request needs, and how much it may have.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shortage {
    /// What is counted.
    pub resource: Resource,
    /// By the plan. It may be infinite.
    pub needed: f64,
    /// The most that is allowed.
    pub limit: f64,
}

/// What a request can need too much of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Resource {
    /// Bytes.
    Memory,
    /// Probes, or other work counted in probes that take as long.
    Probes,
    /// The walks in one simulated set.
    Walks,
}

impl Resource {
    /// Refuses to need more than `limit`.
    pub(crate) fn check(self, needed: f64, limit: f64, message: impl FnOnce() -> String) -> Result<()> {
        if needed <= limit {
            return Ok(());
        }
        let shortage = Some(Shortage { resource: self, needed, limit });
        Err(Error::TooLarge(Excess { message: message(), shortage }))
    }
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
        let (name, value, allowed) = (name.to_owned(), value.to_string(), allowed.to_string());
        Self::OutOfRange { name, value, allowed, range: None }
    }

    /// Adds the range to an [`Error::OutOfRange`].
    pub(crate) fn with_range(mut self, min: f64, max: f64) -> Self {
        if let Self::OutOfRange { range, .. } = &mut self {
            *range = Some((min, max));
        }
        self
    }

    #[cold]
    pub(crate) fn not_whole_in(name: &str, value: impl Display, min: u64, max: u64) -> Self {
        Self::out_of_range(name, value, format_args!("a whole number from {min} to {max}"))
            .with_range(min as f64, max as f64)
    }

    #[cold]
    pub(crate) fn too_large(message: String) -> Self {
        Self::TooLarge(Excess { message, shortage: None })
    }
}

/// Checks that the whole number called `name` lies in `min..=max`.
#[inline]
pub(crate) fn check_range<T>(name: &str, value: T, min: T, max: T) -> Result<()>
where
    T: PartialOrd + Display + TryInto<u64>,
{
    if min <= value && value <= max {
        return Ok(());
    }
    Err(Error::not_whole_in(name, value, min.try_into().unwrap_or(0), max.try_into().unwrap_or(u64::MAX)))
}
