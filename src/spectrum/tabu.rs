//! Hertz and de Werra's tabu search for a proper coloring, with restarts.
//!
//! Each move recolors one vertex in conflict, as well as can be done even if that adds conflicts. The
//! color that it leaves is then barred to it for a while, which drives the search out of local minima.

use super::Coloring;
use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::{filled, reserve};
use crate::progress::Progress;
use crate::random::{Key, Stream};

/// A graph of n vertices gets at most this many times n² moves, so that a tiny one is soon given up.
const MOVES_PER_PAIR: u64 = 100;
/// The first run ends after this many moves a vertex without a new best. Each later run waits an eighth longer.
const PATIENCE: u64 = 20;
/// The runs take these in turn. The first is the usual one. Shorter bars do better amid many conflicts,
/// and longer ones keep the search from circling amid few.
const BARS: [Bar; 3] =
    [Bar { tenths: 6, jitter: 10 }, Bar { tenths: 2, jitter: 10 }, Bar { tenths: 6, jitter: 50 }];
const OPERATIONS_BETWEEN_REPORTS: u64 = 1 << 20;
const ABSENT: u32 = u32::MAX;

/// For how many moves a color is barred: `tenths` for each vertex in conflict, and up to `jitter` at random.
#[derive(Clone, Copy)]
struct Bar {
    tenths: u64,
    jitter: u32,
}

/// Improves `best` until it is proper, or about `operations` list entries and candidate moves have been read.
pub(super) fn search(
    graph: &StoredGraph,
    k: usize,
    best: &mut Coloring,
    operations: u64,
    progress: Progress,
) -> Result<()> {
    let n = graph.vertex_count();
    let most_moves = MOVES_PER_PAIR.saturating_mul(n * n).min(operations);
    let mut search = Search::new(graph, k, &best.colors)?;
    let (mut patience, mut next_report) = (PATIENCE * n, 0);
    for bar in BARS.into_iter().cycle() {
        search.recount();
        let (mut fewest, mut deadline) = (search.conflicts, search.moves + patience);
        while search.moves < deadline {
            if search.conflicts < best.conflicts {
                search.save(best);
            }
            if best.conflicts == 0 || search.moves >= most_moves || search.operations >= operations {
                return Ok(());
            }
            if search.operations >= next_report {
                next_report = search.operations + OPERATIONS_BETWEEN_REPORTS;
                let share = search.operations as f64 / operations as f64;
                progress.report(share.max(search.moves as f64 / most_moves as f64))?;
            }
            search.advance(fewest, bar);
            if search.conflicts < fewest {
                (fewest, deadline) = (search.conflicts, search.moves + patience);
            }
        }
        search.scramble();
        patience += patience / 8;
    }
    Ok(())
}

/// What one color would mean for one vertex.
#[derive(Clone, Copy, Default)]
struct Choice {
    /// The neighbors that have it.
    rivals: u32,
    /// The move from which it is allowed again.
    barred_until: u32,
}

struct Search<'a> {
    graph: &'a StoredGraph,
    k: usize,
    colors: Vec<u8>,
    /// k for each vertex.
    choices: Vec<Choice>,
    conflicts: u64,
    /// The vertices in conflict, and where in that list each is.
    troubled: Vec<u32>,
    places: Vec<u32>,
    /// The vertices recolored since the last save, or n of them if there were more.
    unsaved: Vec<u32>,
    stream: Stream,
    moves: u64,
    operations: u64,
}

impl<'a> Search<'a> {
    fn new(graph: &'a StoredGraph, k: usize, start: &[u8]) -> Result<Self> {
        let n = start.len();
        let (mut colors, mut troubled, mut unsaved) = (filled(0, n)?, Vec::new(), Vec::new());
        colors.copy_from_slice(start);
        reserve(&mut troubled, n)?;
        reserve(&mut unsaved, n)?;
        Ok(Self {
            graph,
            k,
            colors,
            choices: filled(Choice::default(), n * k)?,
            conflicts: 0,
            troubled,
            places: filled(ABSENT, n)?,
            unsaved,
            stream: Key::new(0, "tabu search").stream(),
            moves: 0,
            operations: 0,
        })
    }

    fn scramble(&mut self) {
        self.colors.fill_with(|| self.stream.below(self.k as u32) as u8);
        self.unsaved.resize(self.colors.len(), 0);
    }

    /// Derives all else from the colors.
    fn recount(&mut self) {
        self.choices.fill(Choice::default());
        let mut ends = 0;
        for vertex in 0..self.colors.len() as u32 {
            for &neighbor in self.graph.list(vertex) {
                self.choice(vertex, self.colors[neighbor as usize]).rivals += 1;
            }
            ends += u64::from(self.choice(vertex, self.colors[vertex as usize]).rivals);
            self.relist(vertex);
        }
        self.conflicts = ends / 2;
    }

    fn save(&mut self, best: &mut Coloring) {
        if self.unsaved.len() == self.colors.len() {
            best.colors.copy_from_slice(&self.colors);
            self.unsaved.clear();
        }
        for vertex in self.unsaved.drain(..) {
            best.colors[vertex as usize] = self.colors[vertex as usize];
        }
        best.conflicts = self.conflicts;
    }

    fn advance(&mut self, fewest: u64, bar: Bar) {
        self.moves += 1;
        self.operations += (self.troubled.len() * self.k + 1) as u64;
        let Some((vertex, color)) = self.best_move(fewest) else { return };
        let left = self.colors[vertex as usize];
        self.recolor(vertex, color);
        let length = (self.troubled.len() as u64 * bar.tenths / 10) as u32 + self.stream.below(bar.jitter);
        self.choice(vertex, left).barred_until = (self.moves as u32).saturating_add(length + 1);
    }

    /// A random one of the best moves. A barred one counts only if it leads below `fewest` conflicts.
    #[inline(never)]
    fn best_move(&mut self, fewest: u64) -> Option<(u32, u8)> {
        let (now, record) = (self.moves as u32, fewest as i64 - self.conflicts as i64);
        let (mut chosen, mut least, mut ties) = (None, i64::MAX, 0);
        for &vertex in &self.troubled {
            let choices = &self.choices[vertex as usize * self.k..][..self.k];
            let own = usize::from(self.colors[vertex as usize]);
            let present = i64::from(choices[own].rivals);
            for (color, choice) in choices.iter().enumerate() {
                let change = i64::from(choice.rivals) - present;
                if change > least || color == own || (choice.barred_until > now && change >= record) {
                    continue;
                }
                ties = if change < least { 1 } else { ties + 1 };
                least = change;
                if ties == 1 || self.stream.below(ties) == 0 {
                    chosen = Some((vertex, color as u8));
                }
            }
        }
        chosen
    }

    #[inline(never)]
    fn recolor(&mut self, vertex: u32, color: u8) {
        let left = std::mem::replace(&mut self.colors[vertex as usize], color);
        self.conflicts += u64::from(self.choice(vertex, color).rivals);
        self.conflicts -= u64::from(self.choice(vertex, left).rivals);
        let list = self.graph.list(vertex);
        for &neighbor in list {
            self.choice(neighbor, left).rivals -= 1;
            self.choice(neighbor, color).rivals += 1;
            if [left, color].contains(&self.colors[neighbor as usize]) {
                self.relist(neighbor);
            }
        }
        self.relist(vertex);
        self.operations += 2 * list.len() as u64;
        if self.unsaved.len() < self.colors.len() {
            self.unsaved.push(vertex);
        }
    }

    /// Lists `vertex` as troubled exactly if it is.
    #[inline]
    fn relist(&mut self, vertex: u32) {
        let is_troubled = self.choice(vertex, self.colors[vertex as usize]).rivals > 0;
        let place = self.places[vertex as usize];
        if is_troubled && place == ABSENT {
            self.places[vertex as usize] = self.troubled.len() as u32;
            self.troubled.push(vertex);
        } else if !is_troubled && place != ABSENT {
            self.troubled.swap_remove(place as usize);
            if let Some(&moved) = self.troubled.get(place as usize) {
                self.places[moved as usize] = place;
            }
            self.places[vertex as usize] = ABSENT;
        }
    }

    #[inline]
    fn choice(&mut self, vertex: u32, color: u8) -> &mut Choice {
        &mut self.choices[vertex as usize * self.k + usize::from(color)]
    }
}
