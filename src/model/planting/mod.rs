//! Ways to split a host into color classes, and the deletion of the edges inside them.

mod ambiguous;
mod eigenvectors;
mod k_means;

use super::check_share;
use crate::error::{Error, Result};
use crate::graph::StoredGraph;
use crate::limits::{MAX_COLORS, filled, reserve};
use crate::progress::Progress;
use crate::random::{Key, Stream};

/// How the hidden coloring is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Planting {
    /// A uniformly random partition with the given class sizes.
    #[default]
    Random,
    /// No coloring: the host as it is, for a control.
    None,
    /// An adversary who clusters the host's top k−1 nontrivial eigenvectors, so that more edges fall inside
    /// classes than by chance. It is a heuristic that makes no claim to delete the most, and it reads the
    /// host 40(k−1) times.
    Spectral,
    /// A random partition, after which some vertices also lose their edges to one other class. Either
    /// color is then proper for such a vertex, and nothing in the graph says which was planted.
    ///
    /// This goes beyond the paper's model, which deletes edges only inside classes. There the expander
    /// mixing lemma lets only a share O(λ²/d²) of the vertices be starved.
    Starved {
        /// The share of the vertices to starve, from 0 to 1.
        share: f64,
    },
    /// An adversary inside the paper's model, who shows why its theorem must allow some errors. Needs k ≥ 3.
    ///
    /// It greedily picks vertices whose neighborhoods overlap, gives them color 0, keeps the last color off
    /// their neighbors, and colors the rest at random. Only edges inside classes are deleted, yet the last
    /// color is proper for the picked vertices too. [`Instance::starved`](crate::Instance::starved) lists
    /// them: about 1.5 n/d in a random host with k = 3, and none if d is above n(k − 1)/k.
    ///
    /// In a host that expands poorly, the last class may lose most of its edges, which the model forbids.
    /// The report's smallest degree shows that.
    Ambiguous,
}

/// A host after planting.
#[derive(Clone, Debug)]
pub(super) struct Planted {
    pub(super) graph: StoredGraph,
    pub(super) colors: Option<Vec<u8>>,
    pub(super) starved: Vec<u32>,
    pub(super) inner_edges: u64,
}

/// The edges inside classes that planting leaves: each one with a chance of `share`.
#[derive(Clone, Copy)]
pub(super) struct Spared {
    pub(super) share: f64,
    pub(super) seed: u64,
}

impl Planting {
    pub(super) fn check(self, k: u32) -> Result<()> {
        match self {
            // With two colors, an ambiguous vertex would have no edge left.
            Self::Ambiguous if k < 3 => {
                let allowed = format_args!("from 3 to {MAX_COLORS} with the \"ambiguous\" planting");
                Err(Error::out_of_range("k", k, allowed).with_range(3.0, MAX_COLORS.into()))
            }
            Self::Starved { share } => check_share("starvedShare", share),
            _ => Ok(()),
        }
    }

    /// The memory that [`Self::plant`] needs beyond what building the host did.
    pub(super) fn peak_bytes(self, n: u64, k: u32) -> f64 {
        match self {
            Self::Spectral => 8.0 * n as f64 * (f64::from(k) + 3.0),
            _ => 0.0,
        }
    }

    /// Roughly how much of the time to generate an instance goes to planting.
    pub(super) fn share_of_work(self) -> f64 {
        match self {
            Self::None => 0.0,
            Self::Random | Self::Starved { .. } => 0.1,
            Self::Ambiguous => 0.3,
            Self::Spectral => 0.8,
        }
    }

    pub(super) fn quoted_name(self) -> &'static str {
        match self {
            Self::Random => "\"random\"",
            Self::None => "\"none\"",
            Self::Spectral => "\"spectral\"",
            Self::Starved { .. } => "\"starved\"",
            Self::Ambiguous => "\"ambiguous\"",
        }
    }

    /// Colors `graph` with classes of these `sizes`, and deletes the edges that the coloring forbids.
    pub(super) fn plant(
        self,
        mut graph: StoredGraph,
        sizes: &[u64],
        seed: u64,
        spared: Spared,
        progress: Progress,
    ) -> Result<Planted> {
        if self == Self::None {
            return Ok(Planted { graph, colors: None, starved: Vec::new(), inner_edges: 0 });
        }
        let stream = &mut Key::new(seed, "planting").stream();
        let (mut colors, ambiguous) = match self {
            Self::Ambiguous => ambiguous::partition(&graph, sizes, stream, progress)?,
            _ => (random_partition(sizes, stream)?, Vec::new()),
        };
        if self == Self::Spectral {
            let axes = eigenvectors::top(&graph, sizes.len() - 1, stream, progress.part(0.0, 0.9))?;
            k_means::refine(&mut colors, &axes, sizes, progress.part(0.9, 1.0))?;
        }
        let inner_edges = delete_within_classes(&mut graph, &colors, spared);
        let starved = match self {
            Self::Starved { share } => starve(&mut graph, &colors, sizes.len() as u32, share, stream)?,
            _ => ambiguous,
        };
        Ok(Planted { graph, colors: Some(colors), starved, inner_edges })
    }
}

impl Planted {
    /// Plants `colors` that are known to fit `graph`.
    pub(super) fn given(mut graph: StoredGraph, colors: &[u8], spared: Spared) -> Result<Self> {
        let inner_edges = delete_within_classes(&mut graph, colors, spared);
        let mut kept = filled(0, colors.len())?;
        kept.copy_from_slice(colors);
        Ok(Self { graph, colors: Some(kept), starved: Vec::new(), inner_edges })
    }
}

/// Returns how many edges inside classes are left.
fn delete_within_classes(graph: &mut StoredGraph, colors: &[u8], spared: Spared) -> u64 {
    let (key, mut left) = (Key::new(spared.seed, "inner edges"), 0);
    graph.retain(|from, to| {
        // Both ends of an edge draw the same number, so a larger share only adds edges.
        let is_spared = spared.share > 0.0
            && key.with(from.min(to).into()).with(from.max(to).into()).unit() < spared.share;
        let is_inner = colors[from as usize] == colors[to as usize];
        left += u64::from(is_inner & is_spared);
        !is_inner | is_spared
    });
    left / 2
}

fn random_partition(sizes: &[u64], stream: &mut Stream) -> Result<Vec<u8>> {
    let mut colors = Vec::new();
    reserve(&mut colors, sizes.iter().sum::<u64>() as usize)?;
    for (color, &size) in (0..).zip(sizes) {
        colors.extend(std::iter::repeat_n(color, size as usize));
    }
    stream.shuffle(&mut colors);
    Ok(colors)
}

/// Cuts a random `share` of the vertices off from one other class each, and returns them in order.
fn starve(
    graph: &mut StoredGraph,
    colors: &[u8],
    k: u32,
    share: f64,
    stream: &mut Stream,
) -> Result<Vec<u32>> {
    let n = colors.len() as u32;
    let count = (share * f64::from(n)).round() as u32;
    let mut starved = Vec::new();
    reserve(&mut starved, count as usize)?;
    let mut shunned = filled(None, colors.len())?;
    for (vertex, &color) in (0..n).zip(colors) {
        // Selection sampling: each set of `count` vertices is equally likely.
        if stream.below(n - vertex) < count - starved.len() as u32 {
            starved.push(vertex);
            shunned[vertex as usize] = Some(((u32::from(color) + 1 + stream.below(k - 1)) % k) as u8);
        }
    }
    let shuns = |vertex: u32, other: u32| shunned[vertex as usize] == Some(colors[other as usize]);
    graph.retain(|from, to| !shuns(from, to) && !shuns(to, from));
    Ok(starved)
}
