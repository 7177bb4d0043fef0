//! How the edges between two classes are shared out among the vertices of one of them.

/// Counts are tabulated to this many standard deviations, plus as many counts, on each side of the mean.
/// No vertex of 10¹² lies further out.
const REACH: f64 = 10.0;
/// Counts are exact while their standard deviation is below this, and are spaced out in proportion beyond
/// it. So no table has more than about a thousand runs.
const FINEST_DEVIATION: f64 = 64.0;
/// The least number of entries in a [`Guide`] for each run. Under one lookup in 32 then needs a second step.
const GUIDES_PER_RUN: usize = 16;

/// Gives the vertex of each *rank* a count of *stubs*, or ends of edges, and numbers all stubs in order of
/// rank. The counts ascend, and are the quantiles of a Poisson distribution.
#[derive(Debug)]
pub(super) struct Counts {
    runs: Vec<Run>,
    by_rank: Guide,
    by_stub: Guide,
}

/// Consecutive ranks that have the same count.
#[derive(Clone, Copy, Debug)]
struct Run {
    end_rank: u64,
    end_stub: u64,
    /// What the first stub of each rank falls short of rank · count.
    shortfall: u64,
    count: u32,
}

/// A count, and the number of vertices that have it.
type Share = (u32, u64);

impl Counts {
    /// Shares exactly `stubs` among `vertices`.
    pub(super) fn new(vertices: u64, stubs: u64) -> Self {
        let mut shares = poisson_shares(vertices, stubs as f64 / vertices.max(1) as f64);
        settle(&mut shares, stubs);
        let (mut end_rank, mut end_stub, mut runs) = (0, 0, Vec::new());
        for (count, length) in shares {
            let shortfall = end_rank * u64::from(count) - end_stub;
            end_rank += length;
            end_stub += length * u64::from(count);
            runs.push(Run { end_rank, end_stub, shortfall, count });
        }
        let by_rank = Guide::new(&runs, |run| run.end_rank);
        let by_stub = Guide::new(&runs, |run| run.end_stub);
        Self { runs, by_rank, by_stub }
    }

    /// The first stub of `rank`, and how many it has.
    #[inline(always)]
    pub(super) fn stubs_of(&self, rank: u64) -> (u64, u32) {
        let run = self.by_rank.find(&self.runs, rank, |run| run.end_rank);
        (rank * u64::from(run.count) - run.shortfall, run.count)
    }

    /// The rank that has `stub`.
    #[inline(always)]
    pub(super) fn owner(&self, stub: u64) -> u64 {
        let run = self.by_stub.find(&self.runs, stub, |run| run.end_stub);
        (stub + run.shortfall) / u64::from(run.count)
    }

    /// Replaces each rank by its first stub. In a function of its own, the loop keeps to registers.
    #[inline(never)]
    pub(super) fn stubs_of_each(&self, ranks: &mut [u64], counts: &mut [u32]) {
        for (rank, count) in ranks.iter_mut().zip(counts) {
            (*rank, *count) = self.stubs_of(*rank);
        }
    }

    /// Replaces each stub by the rank that has it.
    #[inline(never)]
    pub(super) fn owner_of_each(&self, stubs: &mut [u64]) {
        stubs.iter_mut().for_each(|stub| *stub = self.owner(*stub));
    }
}

/// The vertices of each count, ascending. Only exactly rounded arithmetic is used.
fn poisson_shares(vertices: u64, mean: f64) -> Vec<Share> {
    let (deviation, mode) = (mean.sqrt(), mean as u32);
    let reach = (REACH * (deviation + 1.0)) as u32;
    let lowest = mode.saturating_sub(reach);
    let mut weights = vec![1.0];
    for count in lowest + 1..=mode + reach {
        weights.push(weights[weights.len() - 1] * mean / f64::from(count));
    }
    let total: f64 = weights.iter().sum();

    let spacing = 2 * (deviation / FINEST_DEVIATION) as u32 + 1;
    let (mut sum, mut start, mut shares) = (0.0, 0, Vec::new());
    for (index, bin) in (0..).zip(weights.chunks(spacing as usize)) {
        sum = bin.iter().fold(sum, |sum, weight| sum + weight);
        let end = (sum / total * vertices as f64).round() as u64;
        if end > start {
            shares.push((lowest + index * spacing + spacing / 2, end - start));
        }
        start = end;
    }
    shares
}

/// Makes up for rounding, so that the counts add up to `stubs`. The highest counts gain one each or the
/// lowest lose one, which keeps them in order.
fn settle(shares: &mut Vec<Share>, stubs: u64) {
    let mut total: u64 = shares.iter().map(|&(count, length)| u64::from(count) * length).sum();
    while total != stubs {
        let is_short = total < stubs;
        let mut waiting = std::mem::take(shares);
        if is_short {
            waiting.reverse();
        }
        for (count, length) in waiting {
            let moved = if is_short || count > 0 { length.min(total.abs_diff(stubs)) } else { 0 };
            total = if is_short { total + moved } else { total - moved };
            let changed = if is_short { count + 1 } else { count.saturating_sub(1) };
            shares
                .extend([(changed, moved), (count, length - moved)].into_iter().filter(|share| share.1 > 0));
        }
        if is_short {
            shares.reverse();
        }
    }
}

/// Finds the run that holds a rank or a stub from its top bits, in constant time on average.
#[derive(Debug)]
struct Guide {
    shift: u32,
    /// The run that holds the first value with these top bits.
    entries: Vec<u16>,
}

impl Guide {
    fn new(runs: &[Run], end: impl Fn(&Run) -> u64) -> Self {
        let total = runs.last().map_or(0, &end);
        let shift = (total / (GUIDES_PER_RUN * runs.len().max(1)) as u64).max(1).ilog2();
        let run_at = |top: u64| runs.partition_point(|run| end(run) <= top << shift) as u16;
        Self { shift, entries: (0..=total >> shift).map(run_at).collect() }
    }

    #[inline(always)]
    fn find<'a>(&self, runs: &'a [Run], value: u64, end: impl Fn(&Run) -> u64) -> &'a Run {
        let index = usize::from(self.entries[(value >> self.shift) as usize]);
        if end(&runs[index]) > value {
            return &runs[index];
        }
        &runs[index + runs[index..].iter().take_while(|run| end(run) <= value).count()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_ascend_and_every_stub_has_one_owner() {
        for vertices in [1, 2, 3, 10, 1000] {
            for stubs in (0..40).chain([999, 12_345, 1_000_003, 987_654_321]) {
                let (counts, mut next, mut previous) = (Counts::new(vertices, stubs), 0, 0);
                for rank in 0..vertices {
                    let (first, count) = counts.stubs_of(rank);
                    assert!(first == next && count >= previous, "{stubs} among {vertices}");
                    (next, previous) = (first + u64::from(count), count);
                    assert!(count == 0 || [first, next - 1].map(|stub| counts.owner(stub)) == [rank; 2]);
                }
                assert_eq!(next, stubs);
            }
        }
    }

    #[test]
    fn a_table_stays_small_and_has_the_variance_of_its_mean() {
        for mean in [1, 10, 1000, 4095, 4096, 10_000_000, 1_000_000_000] {
            let vertices = (8_000_000_000_000_000_000 / mean).min(500_000_000_000);
            let runs = Counts::new(vertices, vertices * mean).runs;
            let starts = [0].into_iter().chain(runs.iter().map(|run| run.end_rank));
            let squares = (runs.iter().zip(starts)).map(|(run, start)| {
                (run.end_rank - start) as f64 * (f64::from(run.count) - mean as f64).powi(2)
            });
            let ratio = squares.sum::<f64>() / (vertices * mean) as f64;
            assert!(runs.len() < 1000 && (ratio - 1.0).abs() < 1e-3, "{mean}: {} runs, {ratio}", runs.len());
        }
    }
}
