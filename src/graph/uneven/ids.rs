//! Between a vertex's id and its *place* in the row of all vertices, sorted by class.

use super::grid::{Cells, Grid};
use crate::error::Result;
use crate::graph::Vertex;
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

    #[inline(always)]
    pub(super) fn place(&self, vertex: Vertex) -> u64 {
        match self {
            Self::Permuted { grid, keys } => grid.map(vertex, |cells| cells.permute(keys.inverse_if(true))),
            Self::Listed { places, .. } => places[vertex as usize].into(),
        }
    }

    /// The places of up to `N` vertices.
    #[inline(always)]
    pub(super) fn places<const N: usize>(
        &self,
        vertices: &[Vertex],
        found: &mut [u64],
        cells: &mut Cells<N>,
    ) {
        match self {
            Self::Permuted { grid, keys } => {
                cells.load(*grid, vertices.iter().copied());
                cells.permute(keys.inverse_if(true));
                found.iter_mut().zip(cells.values()).for_each(|(found, place)| *found = place);
            }
            Self::Listed { .. } => {
                found.iter_mut().zip(vertices).for_each(|(found, &vertex)| *found = self.place(vertex));
            }
        }
    }

    /// Replaces each of up to `N` places by the vertex there.
    #[inline(always)]
    pub(super) fn name<const N: usize>(&self, places: &mut [u64], cells: &mut Cells<N>) {
        match self {
            Self::Permuted { grid, keys } => {
                cells.load(*grid, places.iter().copied());
                cells.permute(*keys);
                places.iter_mut().zip(cells.values()).for_each(|(place, vertex)| *place = vertex);
            }
            Self::Listed { vertices, .. } => {
                places.iter_mut().for_each(|place| *place = vertices[*place as usize].into());
            }
        }
    }
}
