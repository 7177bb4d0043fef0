//! Finds the vertices whose color rests on the oracle's word alone.
//!
//! The vertices of two colors fall into connected pieces (Kempe chains), and each piece can swap the two
//! without a conflict. In the largest that only renames the colors; any other is ambiguous. A deduced vertex is
//! joined to an earlier one of each other color, so every piece holds a premise. The search starts from those,
//! and two pieces that are one meet after about √n vertices.

use super::Step;
use super::free_colors::{ColorSet, FreeColors};
use super::lists::{Lists, Part};
use crate::error::Result;
use crate::graph::Graph;
use crate::limits::{filled, reserve};

/// A vertex's flag for being in one of the two pieces under search, and for being in a finished one.
const MEMBER_OF: [u8; 2] = [1, 2];
const FINISHED: u8 = 4;

/// Connected vertices, of which the first `read` have had their lists read.
#[derive(Default)]
struct Piece {
    members: Vec<u32>,
    read: usize,
}

struct Search<'a, 'b, G, S> {
    lists: &'a mut Lists<'b, G>,
    colors: &'a FreeColors<S>,
    flags: Vec<u8>,
}

/// The number of known vertices outside the largest piece of some two colors. `sample` of each list nearly
/// always shows that there are none.
pub(super) fn count_swappable<G: Graph, S: ColorSet>(
    lists: &mut Lists<G>,
    colors: &FreeColors<S>,
    premises: &[u32],
    sample: Part,
) -> Step<u64> {
    let mut search = Search { lists, colors, flags: filled(0, colors.vertex_count())? };
    let mut swappable = Vec::new();
    for pair in (0..colors.color_count()).flat_map(|a| (0..a).map(move |b| 1 << a | 1 << b)) {
        if !search.smaller_pieces(pair, premises, sample)?.is_empty() {
            append(&mut swappable, &search.smaller_pieces(pair, premises, Part::Whole)?)?;
            swappable.sort_unstable();
            swappable.dedup();
        }
    }
    Ok(swappable.len() as u64)
}

impl<G: Graph, S: ColorSet> Search<'_, '_, G, S> {
    /// The members of all pieces of the colors in `pair` but the largest, along the edges in `part` of each list.
    fn smaller_pieces(&mut self, pair: u64, premises: &[u32], part: Part) -> Step<Vec<u32>> {
        let (mut pieces, mut finished) = ([Piece::default(), Piece::default()], Vec::new());
        for &premise in premises {
            if self.colors.color(premise.into()) & pair == 0 || self.flags[premise as usize] != 0 {
                continue;
            }
            let vacant = usize::from(!pieces[0].members.is_empty());
            self.add(&[premise], MEMBER_OF[vacant], &mut pieces[vacant].members)?;
            while pieces.iter().all(|piece| !piece.members.is_empty()) {
                // As they take turns, the smaller piece is the first to end.
                let turn = usize::from(pieces[1].read < pieces[0].read);
                if pieces[turn].read == pieces[turn].members.len() {
                    self.add(&std::mem::take(&mut pieces[turn]).members, FINISHED, &mut finished)?;
                } else if self.meets_the_other(&mut pieces[turn], MEMBER_OF[turn], pair, part)? {
                    let larger = usize::from(pieces[1].members.len() > pieces[0].members.len());
                    let smaller = std::mem::take(&mut pieces[1 - larger]).members;
                    self.add(&smaller, MEMBER_OF[larger], &mut pieces[larger].members)?;
                }
            }
        }
        for &vertex in pieces.iter().flat_map(|piece| &piece.members).chain(&finished) {
            self.flags[vertex as usize] = 0;
        }
        Ok(finished)
    }

    /// Grows `piece`, whose flag is `own`, by the list of its next member.
    fn meets_the_other(&mut self, piece: &mut Piece, own: u8, pair: u64, part: Part) -> Step<bool> {
        let (mut has_met, mut fresh) = (false, Vec::new());
        self.lists.read(piece.members[piece.read].into(), part, |neighbors| {
            for &neighbor in neighbors.iter().filter(|&&neighbor| self.colors.color(neighbor) & pair != 0) {
                let flag = &mut self.flags[neighbor as usize];
                has_met |= *flag & !(own | FINISHED) != 0;
                if *flag == 0 {
                    *flag = own;
                    fresh.push(neighbor as u32);
                }
            }
            append(&mut piece.members, &fresh)?;
            fresh.clear();
            Ok(!has_met)
        })?;
        piece.read += usize::from(!has_met);
        Ok(has_met)
    }

    fn add(&mut self, vertices: &[u32], flag: u8, members: &mut Vec<u32>) -> Result<()> {
        vertices.iter().for_each(|&vertex| self.flags[vertex as usize] = flag);
        append(members, vertices)
    }
}

/// `extend_from_slice`, or an error where memory runs out.
fn append(items: &mut Vec<u32>, more: &[u32]) -> Result<()> {
    if items.capacity() - items.len() < more.len() {
        reserve(items, items.len().max(more.len()))?;
    }
    items.extend_from_slice(more);
    Ok(())
}
