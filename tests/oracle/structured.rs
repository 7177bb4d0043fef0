//! Graphs of the model that look nothing like random ones: their lists are in a fixed order, and many are equal.
//!
//! They are computed on demand. `StoredGraph::copy_of` keeps the order of their lists.

use planted_coloring::{Graph, Instance, InstanceOptions, Progress, Result, Vertex};

/// The order of every list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Order {
    Ascending,
    Descending,
    ClassByClass,
    /// Class by class along a stride of about this share of the list.
    Stride(f64),
    /// Class by class along the positions with their bits reversed.
    BitReversed,
}

pub const ORDERS: [Order; 7] = [
    Order::Ascending,
    Order::Descending,
    Order::ClassByClass,
    Order::Stride(0.618_034),
    Order::Stride(0.414_214),
    Order::Stride(0.1),
    Order::BitReversed,
];

/// A base graph in which each vertex is replaced by copies, and each edge by all edges between their copies.
/// That keeps λ/d. Vertex v is a copy of the base vertex v mod the base's size.
pub struct BlowUp {
    lists: Vec<Vec<u32>>,
    colors: Vec<u8>,
    copies: u32,
    order: Order,
    /// For each degree in the base, the rank of the entry at each position of a list.
    ranks: Vec<Vec<u32>>,
}

impl BlowUp {
    /// The complete k-partite graph in which the class of v is v mod k.
    pub fn complete_multipartite(k: u32, class_size: u32, order: Order) -> Self {
        let lists = (0..k).map(|own| (0..k).filter(|&other| other != own).collect()).collect();
        Self::new(lists, (0..k as u8).collect(), class_size, order)
    }

    /// Of a stored planted graph. One copy only reorders its lists.
    pub fn of(base: InstanceOptions, seed: u64, copies: u32, order: Order) -> Self {
        let base = Instance::generate(&base.seed(seed), Progress::SILENT).unwrap();
        let vertices = 0..base.vertex_count();
        let lists = vertices.clone().map(|v| base.stored().unwrap().list(v as u32).to_vec()).collect();
        Self::new(lists, vertices.map(|v| base.planted_color(v).unwrap().unwrap()).collect(), copies, order)
    }

    fn new(mut lists: Vec<Vec<u32>>, colors: Vec<u8>, copies: u32, order: Order) -> Self {
        let by_class = !matches!(order, Order::Ascending | Order::Descending);
        for list in &mut lists {
            list.sort_unstable_by_key(|&v| (by_class.then(|| colors[v as usize]), v));
        }
        let longest = lists.iter().map(Vec::len).max().unwrap_or(0) as u32;
        let ranks = (0..=longest).map(|degree| ranks(order, degree * copies)).collect();
        Self { lists, colors, copies, order, ranks }
    }

    pub fn planted_color(&self, vertex: Vertex) -> u8 {
        self.colors[vertex as usize % self.colors.len()]
    }

    fn base_list(&self, vertex: Vertex) -> &[u32] {
        &self.lists[vertex as usize % self.lists.len()]
    }
}

fn ranks(order: Order, len: u32) -> Vec<u32> {
    let mut positions: Vec<u32> = (0..len).collect();
    match order {
        Order::Ascending | Order::ClassByClass => {}
        Order::Descending => positions.reverse(),
        Order::BitReversed => positions.sort_unstable_by_key(|position| position.reverse_bits()),
        Order::Stride(share) => {
            let is_coprime = |&stride: &u32| (2..=stride).all(|f| stride % f > 0 || !len.is_multiple_of(f));
            let stride = ((share * f64::from(len)).round().max(1.0) as u32..).find(is_coprime).unwrap_or(1);
            positions
                .iter_mut()
                .for_each(|at| *at = (u64::from(*at) * u64::from(stride) % u64::from(len)) as u32);
        }
    }
    let mut ranks = vec![0; positions.len()];
    (0..).zip(positions).for_each(|(rank, position)| ranks[position as usize] = rank);
    ranks
}

impl Graph for BlowUp {
    fn vertex_count(&self) -> u64 {
        self.lists.len() as u64 * u64::from(self.copies)
    }

    fn edge_count(&self) -> u128 {
        self.lists.iter().map(|list| list.len() as u128).sum::<u128>() * u128::from(self.copies).pow(2) / 2
    }

    fn degree(&self, vertex: Vertex) -> Result<u32> {
        Ok(self.base_list(vertex).len() as u32 * self.copies)
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        let list = self.base_list(vertex);
        let (rank, len) = (self.ranks[list.len()][position as usize], list.len() as u32);
        let (copy, slot) = match self.order {
            Order::Ascending | Order::Descending => (rank / len, rank % len),
            _ => (rank % self.copies, rank / self.copies),
        };
        Ok(u64::from(copy) * self.lists.len() as u64 + u64::from(list[slot as usize]))
    }
}
