//! Between a vertex's id and its *place* in the row of all vertices, sorted by class.

use super::grid::{Cells, Grid};
use crate::error::Result;
use crate::graph::permutation::RoundKeys;
use crate::limits::filled;
use crate::random::Key;

#[derive(Clone, Debug)]
pub(super) enum Ids {
    /// Random classes, in constant memory.
    Permuted { grid: Grid, keys: RoundKeys },
    /// Given classes.
    Listed { places: Vec<u32>, vertices: Vec<u32> },
}

impl Ids {
    pub(super) fn permuted(n: u64, seed: u64) -> Self {
        Self::Permuted { grid: Grid::new(n), keys: RoundKeys::new(Key::new(seed, "uneven ids").bits()) }
    }

    /// `starts` has the first place of each color.
    pub(super) fn listed(colors: &[u8], starts: &[u64]) -> Result<Self> {
        let (mut places, mut vertices) = (filled(0, colors.len())?, filled(0, colors.len())?);
        let mut next = starts.to_vec();
        for ((vertex, &color), place) in (0..).zip(colors).zip(&mut places) {
            *place = next[usize::from(color)] as u32;
            next[usize::from(color)] += 1;
            vertices[*place as usize] = vertex;
        }
        Ok(Self::Listed { places, vertices })
    }

    /// Replaces each of up to `N` vertices by its place.
    #[inline(always)]
    pub(super) fn locate<const N: usize>(&self, vertices: &mut [u64], cells: &mut Cells<N>) {
        match self {
            Self::Permuted { grid, keys } => {
                cells.map(*grid, vertices, |cells| cells.permute(keys.inverse_if(true)))
            }
            Self::Listed { places, .. } => {
                vertices.iter_mut().for_each(|vertex| *vertex = places[*vertex as usize].into())
            }
        }
    }

    /// The reverse.
    #[inline(always)]
    pub(super) fn name<const N: usize>(&self, places: &mut [u64], cells: &mut Cells<N>) {
        match self {
            Self::Permuted { grid, keys } => cells.map(*grid, places, |cells| cells.permute(*keys)),
            Self::Listed { vertices, .. } => {
                places.iter_mut().for_each(|place| *place = vertices[*place as usize].into());
            }
        }
    }
}
