//! Distinct names, numbered in order of arrival.

use std::borrow::Cow;
use std::hash::{DefaultHasher, Hasher};

use hashbrown::HashTable;

use super::limits::{check_vertices, grow};
use crate::error::{Error, Result};

/// The names that are looked up side by side.
pub(super) const BATCH: usize = 64;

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

    /// The names end to end.
    pub fn all_bytes(&self) -> &[u8] {
        &self.names.bytes
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.find_hashed(name, self.hash(name))
    }

    #[inline]
    pub fn reserve(&mut self, additional: u32) -> Result<()> {
        let room = self.slots.try_reserve(additional as usize, |slot| widen(slot.hash));
        room.map_err(|_| {
            Error::TooLarge(format!("out of memory for {} vertex names", self.len() + additional))
        })
    }

    /// The vertex called `name`, which is added if it is new.
    pub fn intern(&mut self, name: &str) -> Result<u32> {
        let hash = self.hash(name);
        if let Some(vertex) = self.find_hashed(name, hash) {
            return Ok(vertex);
        }
        let vertex = self.len();
        check_vertices(u64::from(vertex) + 1)?;
        self.reserve(1)?;
        self.names.push(name)?;
        self.slots.insert_unique(widen(hash), Slot { hash, vertex }, |slot| widen(slot.hash));
        Ok(vertex)
    }

    /// Interns up to [`BATCH`] names in order, and appends their vertices to `vertices`.
    ///
    /// In a large table one lookup waits for memory four times in a row. Taking each step for the whole
    /// batch lets those waits overlap.
    pub fn intern_batch(&mut self, names: &[Cow<str>], vertices: &mut Vec<u32>) -> Result<()> {
        let mut hashes = [0; BATCH];
        for (hash, name) in hashes.iter_mut().zip(names) {
            *hash = self.hash(name);
        }
        let mut guesses = [None; BATCH];
        for (guess, &hash) in guesses.iter_mut().zip(&hashes[..names.len()]) {
            *guess = self.slots.find(widen(hash), |slot| slot.hash == hash).map(|slot| slot.vertex);
        }
        let guessed_names = guesses.map(|guess| guess.map(|vertex| self.names.get(vertex)));
        for ((guess, guessed), name) in guesses.iter_mut().zip(guessed_names).zip(names) {
            guess.take_if(|_| guessed != Some(name.as_bytes()));
        }
        for (guess, name) in guesses.into_iter().zip(names) {
            vertices.push(guess.map_or_else(|| self.intern(name), Ok)?);
        }
        Ok(())
    }

    fn find_hashed(&self, name: &str, hash: u32) -> Option<u32> {
        let matches = |slot: &Slot| slot.hash == hash && self.names.get(slot.vertex) == name.as_bytes();
        self.slots.find(widen(hash), matches).map(|slot| slot.vertex)
    }

    fn hash(&self, name: &str) -> u32 {
        let mut hasher = DefaultHasher::new();
        hasher.write_u64(self.salt);
        hasher.write(name.as_bytes());
        hasher.finish() as u32
    }
}

/// The table takes a bucket from the low bits of a hash and a tag from the high ones.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}
