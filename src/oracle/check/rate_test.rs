//! Wald's sequential test between a low and a high rate of some event.

use libm::log;

/// Derived: ln 1,000, the log-likelihood ratio at which a test errs about once in a thousand times.
const DECISIVE: f64 = 6.9;

pub(super) struct RateTest {
    low: f64,
    high: f64,
    pub(super) events: u32,
    pub(super) trials: u32,
}

impl RateTest {
    pub(super) fn new([low, high]: [f64; 2]) -> Self {
        Self { low, high, events: 0, trials: 0 }
    }

    pub(super) fn record(&mut self, happened: bool) {
        self.events += u32::from(happened);
        self.trials += 1;
    }

    pub(super) fn evidence_for_high(&self) -> f64 {
        f64::from(self.events) * log(self.high / self.low)
            + f64::from(self.trials - self.events) * log((1.0 - self.high) / (1.0 - self.low))
    }

    pub(super) fn is_low(&self) -> bool {
        self.evidence_for_high() <= -DECISIVE
    }

    pub(super) fn is_high(&self) -> bool {
        self.evidence_for_high() >= DECISIVE
    }

    pub(super) fn rate(&self) -> f64 {
        f64::from(self.events) / f64::from(self.trials.max(1))
    }
}
