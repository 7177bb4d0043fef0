//! An adversary who leaves some vertices with two proper colors, by the choice of classes alone.

use super::random_partition;
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::{filled, reserve};
use crate::progress::Progress;
use crate::random::Stream;

/// Picks between two reports of progress.
const PICKS_PER_REPORT: usize = 64;

/// What a vertex is to the adversary.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// It may take any color.
    Free,
    /// It is next to a chosen vertex, and must not take the last color.
    Barred,
    /// It takes color 0, and the last color would do as well.
    Chosen,
}

/// A coloring with classes of these `sizes`, and its ambiguous vertices in ascending order.
pub(super) fn partition(
    host: &StoredGraph,
    sizes: &[u64],
    stream: &mut Stream,
    progress: Progress,
) -> Result<(Vec<u8>, Vec<u32>)> {
    let last = sizes.len() - 1;
    let roles = choose(host, sizes[0] as usize, sizes[last] as u32, stream, progress)?;
    let count = |role: Role| roles.iter().filter(|&&other| other == role).count();
    let (mut chosen, mut free, mut wanted) = (Vec::new(), count(Role::Free) as u32, sizes[last] as u32);
    reserve(&mut chosen, count(Role::Chosen))?;

    let mut other_sizes = sizes[..last].to_vec();
    other_sizes[0] -= count(Role::Chosen) as u64;
    let mut others = random_partition(&other_sizes, stream)?;
    let mut colors = filled(0, roles.len())?;
    for ((vertex, &role), color) in (0..).zip(&roles).zip(&mut colors) {
        if role == Role::Chosen {
            chosen.push(vertex);
        } else if role == Role::Free && stream.below(free) < wanted {
            // Selection sampling: each set of that many free vertices is equally likely.
            wanted -= 1;
            *color = last as u8;
        } else {
            *color = others.pop().expect("the sizes add up to n");
        }
        free -= u32::from(role == Role::Free);
    }
    Ok((colors, chosen))
}

/// Chooses at `most` so many vertices, each time the one that leaves the most vertices free, for as long as
/// `keep_free` of them stay so. Takes O(m log n) time at worst, and about O(m) on an expander.
fn choose(
    host: &StoredGraph,
    most: usize,
    keep_free: u32,
    stream: &mut Stream,
    progress: Progress,
) -> Result<Vec<Role>> {
    let n = host.vertex_count() as u32;
    let around = |vertex: u32| host.list(vertex).iter().copied().chain([vertex]);
    let mut roles = filled(Role::Free, n as usize)?;
    let mut costs = Costs::new(n, host.list(0).len() as u32 + 1)?;
    let mut spare = n - keep_free;
    for pick in 0..most {
        if pick % PICKS_PER_REPORT == 0 {
            progress.report(1.0 - f64::from(spare) / f64::from(n - keep_free))?;
        }
        let (vertex, cost) = costs.pop_cheapest(stream);
        if cost > spare {
            break;
        }
        spare -= cost;
        for barred in around(vertex) {
            if roles[barred as usize] == Role::Free {
                roles[barred as usize] = Role::Barred;
                around(barred).for_each(|other| costs.lower(other));
            }
        }
        roles[vertex as usize] = Role::Chosen;
    }
    Ok(roles)
}

/// How many free vertices the choice of each vertex would use up, in a tournament tree: node i holds the
/// lesser of nodes 2i and 2i + 1, and vertex v is node n + v.
struct Costs {
    n: usize,
    nodes: Vec<u32>,
}

impl Costs {
    const POPPED: u32 = u32::MAX;

    fn new(n: u32, cost: u32) -> Result<Self> {
        Ok(Self { n: n as usize, nodes: filled(cost, 2 * n as usize)? })
    }

    #[inline]
    fn lower(&mut self, vertex: u32) {
        let mut node = self.n + vertex as usize;
        if self.nodes[node] == Self::POPPED {
            return;
        }
        let cost = self.nodes[node] - 1;
        while node > 0 && self.nodes[node] > cost {
            self.nodes[node] = cost;
            node /= 2;
        }
    }

    /// Ties are broken at random, so that ids say nothing of who was chosen.
    fn pop_cheapest(&mut self, stream: &mut Stream) -> (u32, u32) {
        let (cost, mut node) = (self.nodes[1], 1);
        while node < self.n {
            let child = 2 * node + stream.below(2) as usize;
            node = if self.nodes[child] == cost { child } else { child ^ 1 };
        }
        let vertex = (node - self.n) as u32;
        self.nodes[node] = Self::POPPED;
        while node > 1 {
            node /= 2;
            self.nodes[node] = self.nodes[2 * node].min(self.nodes[2 * node + 1]);
        }
        (vertex, cost)
    }
}
