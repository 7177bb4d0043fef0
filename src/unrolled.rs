//! Short loops over slices, eight items at a time.
//!
//! In wasm, a loop that checks an index is not unrolled, and V8 checks its stack in every round. Telling the compiler
//! to unroll all such loops is no quicker than this, and grows the module by a tenth.

use std::convert::Infallible;

const ROUND: usize = 8;

#[inline(always)]
pub(crate) fn for_each<T>(items: &[T], mut act: impl FnMut(&T)) {
    let (rounds, rest) = items.as_chunks::<ROUND>();
    for round in rounds {
        for item in round {
            act(item);
        }
    }
    for item in rest {
        act(item);
    }
}

/// Stops at the end of the shorter slice, or at the first error.
#[inline(always)]
pub(crate) fn try_zip<S, T, E>(
    slots: &mut [S],
    items: &[T],
    mut act: impl FnMut(&mut S, &T) -> Result<(), E>,
) -> Result<(), E> {
    let len = slots.len().min(items.len());
    let (slot_rounds, last_slots) = slots[..len].as_chunks_mut::<ROUND>();
    let (item_rounds, last_items) = items[..len].as_chunks::<ROUND>();
    for (slots, items) in slot_rounds.iter_mut().zip(item_rounds) {
        for (slot, item) in slots.iter_mut().zip(items) {
            act(slot, item)?;
        }
    }
    for (slot, item) in last_slots.iter_mut().zip(last_items) {
        act(slot, item)?;
    }
    Ok(())
}

#[inline(always)]
pub(crate) fn zip<S, T>(slots: &mut [S], items: &[T], mut act: impl FnMut(&mut S, &T)) {
    let Ok(()) = try_zip::<_, _, Infallible>(slots, items, |slot, item| {
        act(slot, item);
        Ok(())
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_are_visited_in_order_up_to_the_shorter_end_or_the_first_error() {
        let items = Vec::from_iter(1..=2 * ROUND + 3);
        for len in 0..=items.len() + 2 {
            let (wanted, mut seen, mut slots) = (&items[..len.min(items.len())], Vec::new(), vec![0; len]);
            for_each(wanted, |&item| seen.push(item));
            zip(&mut slots, &items, |slot, &item| *slot += item);
            assert_eq!((&seen[..], &slots[..wanted.len()]), (wanted, wanted));
            let failure = try_zip(&mut slots, &items, |_, &item| if item < len { Ok(()) } else { Err(item) });
            assert_eq!(failure.err(), items.contains(&len).then_some(len));
        }
    }
}
