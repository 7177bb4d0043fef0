//! k-means, for the oracle's sample and for exact embeddings.

use crate::random::{Key, Stream};

const RESTARTS: usize = 6;
const MAX_ROUNDS: usize = 25;
/// Centers are fitted to at most this many points, which is 32 for each of the most colors.
const MAX_FITTED: usize = 2048;

/// Splits row-major `points` into `k` groups, from 1 to 256, and returns the group of each point.
///
/// Greedy k-means++ (Arthur and Vassilvitskii) starts Lloyd's iteration several times, and the tightest
/// result wins. A group stays empty only if fewer than `k` distinct points are finite. Points that are
/// not finite join group 0. Takes O(k · `points.len()`) time beyond the fit, whose size is bounded.
pub(crate) fn k_means(points: &[f64], dimensions: usize, k: usize, key: Key) -> Vec<u8> {
    if dimensions == 0 {
        return Vec::new();
    }
    let rows = points.chunks_exact(dimensions);
    let mut stream = key.stream();
    let fitted = subsample(points, dimensions, &mut stream);
    if fitted.is_empty() {
        return vec![0; rows.len()];
    }
    let (_, centers) = (0..RESTARTS)
        .map(|_| {
            let mut centers = spread_centers(&fitted, k, &mut stream);
            (settle(&fitted, &mut centers), centers)
        })
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .unwrap_or_default();
    let mut groups: Vec<u8> = rows.map(|point| nearest(point, &centers).0).collect();
    fill_empty_groups(points, dimensions, k, centers, &mut groups);
    groups
}

#[inline]
pub(crate) fn squared_distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum()
}

/// The finite ones among all points, or among one draw from each of equal slices of them.
fn subsample<'a>(points: &'a [f64], dimensions: usize, stream: &mut Stream) -> Vec<&'a [f64]> {
    let count = (points.len() / dimensions) as u64;
    let slices = count.min(MAX_FITTED as u64);
    (0..slices)
        .map(|slice| {
            let (start, end) = (slice * count / slices, (slice + 1) * count / slices);
            let row = start as usize + stream.below((end - start) as u32) as usize;
            &points[row * dimensions..][..dimensions]
        })
        .filter(|point| point.iter().all(|x| x.is_finite()))
        .collect()
}

/// The nearest of the row-major `centers`, and its squared distance.
#[inline]
fn nearest(point: &[f64], centers: &[f64]) -> (u8, f64) {
    let mut best = (0, f64::INFINITY);
    for (group, center) in centers.chunks_exact(point.len()).enumerate() {
        let distance = squared_distance(point, center);
        if distance < best.1 {
            best = (group as u8, distance);
        }
    }
    best
}

/// Draws each center far from the earlier ones. Keeping the best of a few draws is what finds every
/// group when k is large.
fn spread_centers(points: &[&[f64]], k: usize, stream: &mut Stream) -> Vec<f64> {
    let mut centers = points[stream.below(points.len() as u32) as usize].to_vec();
    let mut gaps: Vec<f64> = points.iter().map(|point| squared_distance(point, &centers)).collect();
    let (mut trial, mut best) = (gaps.clone(), gaps.clone());
    for _ in 1..k {
        let total: f64 = gaps.iter().sum();
        let mut chosen = None;
        for _ in 0..=k.ilog2() {
            let mut left = stream.unit() * total;
            let drawn = gaps.iter().position(|gap| {
                left -= gap;
                left < 0.0
            });
            let candidate = points[drawn.unwrap_or(0)];
            for ((slot, gap), point) in trial.iter_mut().zip(&gaps).zip(points) {
                *slot = gap.min(squared_distance(point, candidate));
            }
            let inertia: f64 = trial.iter().sum();
            if chosen.is_none_or(|(least, _)| inertia < least) {
                chosen = Some((inertia, candidate));
                std::mem::swap(&mut trial, &mut best);
            }
        }
        centers.extend(chosen.into_iter().flat_map(|(_, center)| center));
        std::mem::swap(&mut gaps, &mut best);
    }
    centers
}

/// Lloyd's iteration. Returns the sum of the squared distances to the centers.
fn settle(points: &[&[f64]], centers: &mut [f64]) -> f64 {
    let dimensions = points[0].len();
    let mut sums = vec![0.0; centers.len()];
    let mut sizes = vec![0u32; centers.len() / dimensions];
    let mut previous = f64::INFINITY;
    for _ in 0..MAX_ROUNDS {
        sums.fill(0.0);
        sizes.fill(0);
        let mut inertia = 0.0;
        for point in points {
            let (group, distance) = nearest(point, centers);
            inertia += distance;
            sizes[usize::from(group)] += 1;
            for (sum, x) in sums[usize::from(group) * dimensions..].iter_mut().zip(*point) {
                *sum += x;
            }
        }
        if inertia >= previous * (1.0 - 1e-4) {
            return inertia;
        }
        previous = inertia;
        for (index, (center, sum)) in centers.iter_mut().zip(&sums).enumerate() {
            if let size @ 1.. = sizes[index / dimensions] {
                *center = sum / f64::from(size);
            }
        }
    }
    previous
}

/// Gives each empty group the point that is farthest from its center, among groups that can spare one.
fn fill_empty_groups(points: &[f64], dimensions: usize, k: usize, centers: Vec<f64>, groups: &mut [u8]) {
    let mut sizes = vec![0usize; k];
    for &group in &*groups {
        sizes[usize::from(group)] += 1;
    }
    while let Some(empty) = sizes.iter().position(|&size| size == 0) {
        let farthest = (points.chunks_exact(dimensions).zip(&*groups).enumerate())
            .filter(|&(_, (_, &group))| sizes[usize::from(group)] > 1)
            .map(|(row, (point, &group))| {
                (row, squared_distance(point, &centers[usize::from(group) * dimensions..]))
            })
            .filter(|&(_, distance)| distance > 0.0 && distance.is_finite())
            .max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((row, _)) = farthest else { return };
        sizes[usize::from(groups[row])] -= 1;
        sizes[empty] = 1;
        groups[row] = empty as u8;
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn separate_clouds_become_the_groups() {
        for (count, k) in [(30, 3), (10_000, 5), (3000, 64)] {
            let mut stream = Key::new(1, "test").stream();
            let points: Vec<f64> = (0..count * k)
                .map(|index| f64::from(index / k % k == index % k) + 0.02 * stream.unit())
                .collect();
            let groups = k_means(&points, k, k, Key::new(2, "test"));
            assert!((0..count).all(|row| groups[row] == groups[row % k]));
            assert_eq!(BTreeSet::from_iter(groups).len(), k);
        }
    }

    #[test]
    fn a_lone_point_that_the_subsample_misses_still_gets_its_group() {
        let mut points = vec![0.0; 100_000];
        points[777] = 1.0;
        let groups = k_means(&points, 1, 2, Key::new(1, "test"));
        assert_eq!(groups.iter().filter(|&&group| group == groups[777]).count(), 1);
    }

    #[test]
    fn equal_missing_and_infinite_points_are_grouped_without_a_panic() {
        let key = Key::new(1, "test");
        assert!(k_means(&[], 2, 3, key).is_empty());
        assert_eq!(k_means(&[1.0; 8], 2, 3, key), [0; 4]);
        assert_eq!(k_means(&[f64::NAN; 2], 1, 3, key), [0; 2]);
        let groups = k_means(&[0.0, f64::NAN, 0.1, 5.0, f64::INFINITY], 1, 2, key);
        assert!(groups[0] == groups[2] && groups[0] != groups[3]);
    }
}
