//! The d-regular graphs that a coloring is planted in.

mod completed;
mod lists;
mod lps;
mod pairing;
mod paley;
mod primes;
mod ring;

pub(super) use completed::completed;
use lists::Lists;
use pairing::Pairing;

use super::check_share;
use crate::error::{Error, Result, check_range};
use crate::graph::StoredGraph;
use crate::limits::{MEMORY_LIMIT, filled};
use crate::progress::Progress;
use crate::random::{Key, Stream};

/// A bound on the working memory for each vertex, beside its list.
const BYTES_PER_VERTEX: f64 = 32.0;

/// A family of simple, exactly d-regular graphs. λ is the largest magnitude among the adjacency
/// eigenvalues after the first; the smaller λ/d, the better the expander.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Host {
    /// A random graph, for any d < n with n·d even. λ is near 2√(d(1 − d/n)).
    ///
    /// It is the configuration model, with loops and repeated edges switched away. That is well mixed,
    /// but not exactly uniform over the d-regular graphs.
    #[default]
    Random,
    /// The Paley graph on a prime n ≡ 1 (mod 4), with d = (n − 1)/2 and λ = (1 + √n)/2.
    Paley,
    /// The Ramanujan graph of Lubotzky, Phillips and Sarnak, with n = q(q² − 1)/2, d = p + 1 and λ ≤ 2√p.
    ///
    /// Here p and q > 2√p are odd primes, and p is a square modulo q: otherwise the graph is bipartite.
    Lps,
    /// A ring with each vertex joined to the d nearest, and some edges then paired anew at random.
    /// It has the sizes of [`Host::Random`]. If d is odd, one neighbor is the opposite vertex.
    Ring {
        /// The share of edges paired anew, from 0 (a poor expander) to 1 (a random graph).
        /// λ/d falls about as 1 − `rewiring` while d is far below n.
        rewiring: f64,
    },
}

impl Host {
    /// The size `(n, d)` in this family that is nearest to the one given.
    ///
    /// A Paley graph is chosen by n alone, and an LPS graph by the ratios of both; each only among
    /// those that fit in memory. The other families keep n and move d.
    ///
    /// ```
    /// use planted_coloring::Host;
    ///
    /// assert_eq!(Host::Paley.nearest_size(600, 60), (601, 300));
    /// assert_eq!(Host::Lps.nearest_size(2500, 60), (2448, 60));
    /// assert_eq!(Host::Random.nearest_size(601, 61), (601, 62));
    /// ```
    pub fn nearest_size(self, n: u64, d: u64) -> (u64, u64) {
        match self {
            Self::Paley => paley::nearest_size(n),
            Self::Lps => lps::Primes::nearest(n, d).size(),
            Self::Random | Self::Ring { .. } => {
                let n = n.max(2);
                let d = d.clamp(1, n - 1);
                (n, d + (n % 2) * (d % 2))
            }
        }
    }

    /// Checks that the family has this size, given n ≥ 2.
    pub(super) fn check(self, n: u64, d: u64) -> Result<()> {
        if let Self::Ring { rewiring } = self {
            check_share("rewiring", rewiring)?;
        }
        let (near_n, near_d) = self.nearest_size(n, d);
        if (near_n, near_d) == (n, d) {
            return Ok(());
        }
        let sizes = match self {
            Self::Paley => "that of a Paley graph that fits in memory",
            Self::Lps => "that of an LPS graph that fits in memory",
            Self::Random | Self::Ring { .. } => {
                check_range("d", d, 1, n - 1)?;
                "such that n·d is even"
            }
        };
        let allowed = format_args!("{sizes} (the nearest is n = {near_n}, d = {near_d})");
        let (name, value) = if n == near_n { ("d", d) } else { ("n", n) };
        Err(Error::out_of_range(name, value, allowed))
    }

    /// The most memory that [`Self::build`] holds at once.
    pub(super) fn peak_bytes(self, n: u64, d: u64) -> f64 {
        let paired = d.min(n - 1 - d) as f64;
        let spare_entries = match self {
            Self::Random | Self::Ring { .. } if is_dense(n, d) => paired,
            Self::Ring { rewiring } => rewiring * paired,
            _ => 0.0,
        };
        n as f64 * (4.0 * (d as f64 + spare_entries) + BYTES_PER_VERTEX)
    }

    fn fits_in_memory(self, (n, d): (u64, u64)) -> bool {
        self.peak_bytes(n, d) <= MEMORY_LIMIT
    }

    pub(super) fn known_lambda(self, n: u64, d: u64) -> Option<f64> {
        match self {
            Self::Paley => Some((1.0 + (n as f64).sqrt()) / 2.0),
            Self::Lps => Some(2.0 * ((d - 1) as f64).sqrt()),
            Self::Random | Self::Ring { .. } => None,
        }
    }

    pub(super) fn quoted_name(self) -> &'static str {
        match self {
            Self::Random => "\"random\"",
            Self::Paley => "\"paley\"",
            Self::Lps => "\"lps\"",
            Self::Ring { .. } => "\"ring\"",
        }
    }

    /// Builds a size that passed [`Self::check`] and fits in memory.
    pub(super) fn build(self, n: u32, d: u32, seed: u64, progress: Progress) -> Result<StoredGraph> {
        let stream = &mut Key::new(seed, "host").stream();
        let (joining, shuffling) = (progress.part(0.0, 0.85), progress.part(0.85, 1.0));
        let pairing = joining.part(0.0, 0.6);
        let repairing = joining.part(0.6, 1.0);
        // Repair needs room to move, so a dense graph is built as the complement of a sparse one.
        let dense = is_dense(n.into(), d.into());
        let lists = match self {
            Self::Paley => paley::build(n, stream, joining)?,
            Self::Lps => lps::build(lps::Primes::nearest(n.into(), d.into()), stream, joining)?,
            Self::Random => {
                let sparse = Pairing::random(n, d.min(n - 1 - d), stream, pairing)?;
                simple_lists(sparse, dense, stream, repairing)?
            }
            Self::Ring { rewiring } => {
                let sparse = ring::rewired(n, &ring::steps(n, d, dense), rewiring, stream, pairing)?;
                simple_lists(sparse, dense, stream, repairing)?
            }
        };
        let graph = lists.into_shuffled_graph(stream, shuffling)?;
        progress.report(1.0)?;
        Ok(graph)
    }
}

fn is_dense(n: u64, d: u64) -> bool {
    d > n - 1 - d
}

fn simple_lists(
    pairing: Pairing,
    complement: bool,
    stream: &mut Stream,
    progress: Progress,
) -> Result<Lists> {
    if !complement {
        return pairing.into_simple_lists(stream, progress);
    }
    pairing.into_simple_lists(stream, progress.part(0.0, 0.7))?.complement(progress.part(0.7, 1.0))
}

/// A random id for each place in a construction, so that ids say nothing of its structure.
fn random_ids(n: u32, stream: &mut Stream) -> Result<Vec<u32>> {
    let mut ids = filled(0, n as usize)?;
    ids.iter_mut().zip(0..).for_each(|(id, place)| *id = place);
    stream.shuffle(&mut ids);
    Ok(ids)
}
