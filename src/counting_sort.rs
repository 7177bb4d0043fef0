//! A sort in linear time, for keys that are few.

/// Writes `items` to `sorted`, in a stable order by `key`. A key is an index of the zeros in `ends`, which turn into
/// where the items with each key end.
#[inline(never)]
pub(crate) fn counting_sort<T: Copy>(
    items: impl Iterator<Item = T> + Clone,
    sorted: &mut [T],
    ends: &mut [u32],
    key: impl Fn(T) -> usize,
) {
    items.clone().for_each(|item| ends[key(item)] += 1);
    let mut total = 0;
    for end in &mut *ends {
        total += std::mem::replace(end, total);
    }
    for item in items {
        let end = &mut ends[key(item)];
        sorted[*end as usize] = item;
        *end += 1;
    }
}
