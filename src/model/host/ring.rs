//! The ring lattice of Watts and Strogatz, rewired so that every degree stays the same.

use super::pairing::Pairing;
use super::random_ids;
use crate::error::Result;
use crate::limits::reserve;
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

/// How far round the ring the neighbors lie in the `d`-regular lattice, or in its `complement`.
/// The steps ascend, so the i-th from the end undoes the i-th.
pub(super) fn steps(n: u32, d: u32, complement: bool) -> Vec<u32> {
    let in_lattice = |step: u32| step.min(n - step) <= d / 2 || (d % 2 == 1 && 2 * step == n);
    (1..n).filter(|&step| in_lattice(step) != complement).collect()
}

/// The circulant graph with these `steps`, in which a random share `rewiring` of the edges are cut and
/// their stubs paired uniformly. Takes O(n·d) time.
pub(super) fn rewired(
    n: u32,
    steps: &[u32],
    rewiring: f64,
    stream: &mut Stream,
    progress: Progress,
) -> Result<Pairing> {
    let d = steps.len() as u32;
    let ids = random_ids(n, stream)?;
    let mut pairing = Pairing::unjoined(n, d)?;
    let mut edges_left = n * d / 2;
    let mut cuts_left = (rewiring * f64::from(edges_left)).round() as u32;
    let mut cut_stubs = Vec::new();
    reserve(&mut cut_stubs, 2 * cuts_left as usize)?;

    for_each_index(n, d, progress.part(0.0, 0.3), |place| {
        // Each edge is made from its earlier place.
        for (slot, &step) in (0..).zip(steps).take_while(|&(_, &step)| place + step < n) {
            let near = ids[place as usize] * d + slot;
            let far = ids[(place + step) as usize] * d + (d - 1 - slot);
            // Selection sampling: each set of that many edges is equally likely to be cut.
            if stream.below(edges_left) < cuts_left {
                cuts_left -= 1;
                cut_stubs.extend([near, far]);
            } else {
                pairing.join(near, far);
            }
            edges_left -= 1;
        }
    })?;
    let cut_stub = |index: u32| cut_stubs[index as usize];
    pairing.join_at_random(cut_stubs.len() as u32, cut_stub, stream, progress.part(0.3, 1.0))?;
    Ok(pairing)
}
