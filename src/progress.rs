//! Progress reports and cancellation for long work.

use std::fmt;
use std::ops::ControlFlow;

use crate::error::{Error, Result};

/// Where long work reports how far it is, and learns whether to go on.
#[derive(Clone, Copy)]
pub struct Progress<'a> {
    listener: Option<&'a dyn Fn(f64) -> ControlFlow<()>>,
    start: f64,
    span: f64,
}

impl fmt::Debug for Progress<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter
            .debug_struct("Progress")
            .field("is_silent", &self.listener.is_none())
            .finish_non_exhaustive()
    }
}

impl<'a> Progress<'a> {
    /// Reports to nobody and never cancels.
    pub const SILENT: Self = Self { listener: None, start: 0.0, span: 1.0 };

    /// Calls `listener` with the share done, from 0 to 1. `Break` ends the work with [`Error::Cancelled`].
    pub fn new(listener: &'a dyn Fn(f64) -> ControlFlow<()>) -> Self {
        Self { listener: Some(listener), ..Self::SILENT }
    }

    /// The progress of a step that covers `from..to` of this work.
    pub(crate) fn part(self, from: f64, to: f64) -> Self {
        Self { start: self.start + from * self.span, span: (to - from) * self.span, ..self }
    }

    /// The progress of step `index` of `count` equal ones.
    pub(crate) fn step(self, index: usize, count: usize) -> Self {
        self.part(index as f64 / count as f64, (index + 1) as f64 / count as f64)
    }

    pub(crate) fn report(self, share: f64) -> Result<()> {
        let overall = (self.start + share.clamp(0.0, 1.0) * self.span).min(1.0);
        match self.listener.map(|listener| listener(overall)) {
            Some(ControlFlow::Break(())) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }
}
