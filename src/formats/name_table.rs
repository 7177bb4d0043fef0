//! Distinct names, numbered in order of arrival.

use std::array::from_fn;
use std::hash::{DefaultHasher, Hasher};

use hashbrown::HashTable;

use super::limits::{check_edges, check_vertices, grow};
use crate::error::{Error, Result};

/// The names that are looked up side by side.
const BATCH: usize = 64;

/// Byte strings end to end, which costs four bytes each instead of an allocation.
#[derive(Clone, Debug, Default)]
pub(super) struct Packed {
    bytes: Vec<u8>,
    ends: Vec<u32>,
}

impl Packed {
    pub fn push(&mut self, text: &str) -> Result<()> {
        grow(&mut self.bytes, text.len())?;
        grow(&mut self.ends, 1)?;
        self.bytes.extend_from_slice(text.as_bytes());
        self.ends.push(self.bytes.len() as u32);
        Ok(())
    }

    pub fn len(&self) -> u32 {
        self.ends.len() as u32
    }

    pub fn text(&self, index: u32) -> &str {
        std::str::from_utf8(self.get(index)).unwrap_or_default()
    }

    #[inline]
    pub fn get(&self, index: u32) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous as usize]);
        &self.bytes[start as usize..self.ends[index as usize] as usize]
    }
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    hash: u32,
    vertex: u32,
}

#[derive(Clone, Debug)]
pub(super) struct NameTable {
    names: Packed,
    slots: HashTable<Slot>,
    /// Keeps a file from choosing names that collide. `RandomState` has no entropy in a browser.
    salt: u64,
}

impl Default for NameTable {
    fn default() -> Self {
        Self { names: Packed::default(), slots: HashTable::new(), salt: getrandom::u64().unwrap_or_default() }
    }
}

impl NameTable {
    pub fn len(&self) -> u32 {
        self.slots.len() as u32
    }

    pub fn name(&self, vertex: u32) -> &str {
        self.names.text(vertex)
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.find_hashed(name, self.hash(name.as_bytes()))
    }

    /// The vertex called `name`, which is added if it is new.
    pub fn intern(&mut self, name: &str) -> Result<u32> {
        let hash = self.hash(name.as_bytes());
        if let Some(vertex) = self.find_hashed(name, hash) {
            return Ok(vertex);
        }
        let vertex = self.len();
        check_vertices(u64::from(vertex) + 1)?;
        let room = self.slots.try_reserve(1, |slot| widen(slot.hash));
        room.map_err(|_| Error::too_large(format!("out of memory after {vertex} vertex names")))?;
        self.names.push(name)?;
        self.slots.insert_unique(widen(hash), Slot { hash, vertex }, |slot| widen(slot.hash));
        Ok(vertex)
    }

    fn find_hashed(&self, name: &str, hash: u32) -> Option<u32> {
        let matches = |slot: &Slot| slot.hash == hash && self.names.get(slot.vertex) == name.as_bytes();
        self.slots.find(widen(hash), matches).map(|slot| slot.vertex)
    }

    fn hash(&self, name: &[u8]) -> u32 {
        let mut hasher = DefaultHasher::new();
        hasher.write_u64(self.salt);
        hasher.write(name);
        hasher.finish() as u32
    }
}

/// Edges between names. In a large table one lookup waits for memory four times in a row. Taking each step for
/// a whole batch of names lets those waits overlap.
#[derive(Default)]
pub(super) struct NamedEdges {
    table: NameTable,
    endpoints: Vec<u32>,
    batch: Packed,
}

impl NamedEdges {
    /// Starts from edges between numbers.
    pub fn numbered(mut endpoints: Vec<u32>) -> Result<Self> {
        let mut table = NameTable::default();
        for end in &mut endpoints {
            *end = table.intern(&end.to_string())?;
        }
        Ok(Self { table, endpoints, batch: Packed::default() })
    }

    #[inline]
    pub fn push(&mut self, ends: [&str; 2]) -> Result<()> {
        ends.into_iter().try_for_each(|end| self.batch.push(end))?;
        if self.batch.ends.len() == BATCH { self.flush() } else { Ok(()) }
    }

    pub fn vertex(&mut self, name: &str) -> Result<u32> {
        if self.batch.len() > 0 {
            self.flush()?;
        }
        self.table.intern(name)
    }

    pub fn finish(mut self) -> Result<(NameTable, Vec<u32>)> {
        self.flush().map(|()| (self.table, self.endpoints))
    }

    fn flush(&mut self) -> Result<()> {
        let Self { table, endpoints, batch } = self;
        check_edges((endpoints.len() + batch.ends.len()) as u64 / 2)?;
        grow(endpoints, batch.ends.len())?;
        let hashes: [_; BATCH] =
            from_fn(|at| (at < batch.ends.len()).then(|| table.hash(batch.get(at as u32))));
        let find = |hash| table.slots.find(widen(hash), |slot| slot.hash == hash).map(|slot| slot.vertex);
        let mut guesses = hashes.map(|hash| find(hash?));
        let guessed_names = guesses.map(|guess| guess.map(|vertex| table.names.get(vertex)));
        for ((guess, guessed), at) in guesses.iter_mut().zip(guessed_names).zip(0..batch.len()) {
            guess.take_if(|_| guessed != Some(batch.get(at)));
        }
        for (guess, at) in guesses.into_iter().zip(0..batch.len()) {
            endpoints.push(guess.map_or_else(|| table.intern(batch.text(at)), Ok)?);
        }
        batch.bytes.clear();
        batch.ends.clear();
        Ok(())
    }
}

/// The table takes a bucket from the low bits of a hash and a tag from the high ones.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
