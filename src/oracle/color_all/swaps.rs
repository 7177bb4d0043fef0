//! Finds the vertices whose color rests on the oracle's word alone.
//!
//! The vertices of two colors fall into connected pieces (Kempe chains), and each piece can swap the two
//! without a conflict. In the largest that only renames the colors; any other is ambiguous. Any but a premise is
//! joined to an earlier one of each other color, so every piece holds a premise. The search starts from those,
//! and two pieces that are one meet after about √n vertices.

use super::lists::{BATCH, Lists, Part};
use super::run::Run;
use super::votes::{Flag, Votes};
use super::{Step, push};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::filled;

/// A vertex's flag for being in one of the two pieces under search, and for being in a finished one.
const MEMBER_OF: [u8; 2] = [1, 2];
const FINISHED: u8 = 4;

/// Connected vertices, of which the first `read` have had their lists read.
#[derive(Default)]
struct Piece {
    members: Vec<u32>,
    read: usize,
}

struct Search<'a, 'b, G> {
    lists: &'a mut Lists<'b, G>,
    votes: &'a Votes,
    flags: &'a mut [u8],
}

impl<G: Graph> Run<'_, G> {
    /// Flags the vertices outside the largest piece of some two colors. A sample of each list nearly always shows
    /// that there are none.
    pub(super) fn flag_swappable(&mut self) -> Step {
        let (mut flags, premises) = (filled(0, self.n as usize)?, &self.trace.sparks);
        for pair in (0..self.shape.k as u8).flat_map(|a| (0..a).map(move |b| [a, b])) {
            let mut search = Search { lists: &mut self.lists, votes: &self.votes, flags: &mut flags };
            if !search.smaller_pieces(pair, premises, Part::Sample(self.key, BATCH as u32))?.is_empty() {
                for vertex in search.smaller_pieces(pair, premises, Part::Whole)? {
                    self.votes.flag(vertex.into(), Flag::Ambiguous);
                }
            }
        }
        Ok(())
    }
}

impl<G: Graph> Search<'_, '_, G> {
    /// The members of all pieces of the colors in `pair` but the largest, along the edges in `part` of each list.
    fn smaller_pieces(&mut self, pair: [u8; 2], premises: &[u32], part: Part) -> Step<Vec<u32>> {
        let (mut pieces, mut finished) = ([Piece::default(), Piece::default()], Vec::new());
        for &premise in premises {
            if !is_of(self.votes, premise.into(), pair) || self.flags[premise as usize] != 0 {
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
    fn meets_the_other(&mut self, piece: &mut Piece, own: u8, pair: [u8; 2], part: Part) -> Step<bool> {
        let mut has_met = false;
        self.lists.read(piece.members[piece.read].into(), part, |neighbors| {
            for &neighbor in neighbors.iter().filter(|&&neighbor| is_of(self.votes, neighbor, pair)) {
                let flag = &mut self.flags[neighbor as usize];
                has_met |= *flag & !(own | FINISHED) != 0;
                if *flag == 0 {
                    *flag = own;
                    push(&mut piece.members, neighbor as u32)?;
                }
            }
            Ok(!has_met)
        })?;
        piece.read += usize::from(!has_met);
        Ok(has_met)
    }

    fn add(&mut self, vertices: &[u32], flag: u8, members: &mut Vec<u32>) -> Result<()> {
        vertices.iter().for_each(|&vertex| self.flags[vertex as usize] = flag);
        vertices.iter().try_for_each(|&vertex| push(members, vertex))
    }
}

fn is_of(votes: &Votes, vertex: Vertex, pair: [u8; 2]) -> bool {
    votes.color(vertex).is_some_and(|color| pair.contains(&color))
}
