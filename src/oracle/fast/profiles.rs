//! The sample's matrix of excess collisions, averaged over groups.

pub(super) struct Profiles {
    /// The group of each member. Groups are numbered in the order of their first members.
    pub(super) groups: Vec<u8>,
    /// The members of each group.
    pub(super) lists: Vec<Vec<usize>>,
    /// Each member's mean excess with the other members of each group.
    pub(super) of_members: Vec<Vec<f64>>,
    /// The mean of those over each group.
    pub(super) of_groups: Vec<Vec<f64>>,
}

impl Profiles {
    pub(super) fn new(excess: &[f64], labels: &[u8]) -> Self {
        let size = labels.len();
        let (mut groups, mut lists) = (Vec::new(), Vec::<Vec<usize>>::new());
        for (member, &label) in labels.iter().enumerate() {
            let group = lists.iter().position(|list| labels[list[0]] == label).unwrap_or_else(|| {
                lists.push(Vec::new());
                lists.len() - 1
            });
            lists[group].push(member);
            groups.push(group as u8);
        }
        let of_member = |member: usize| {
            let row = &excess[member * size..][..size];
            // A member alone in its group has only the filled-in diagonal to go by.
            let with = |list: &Vec<usize>| {
                mean(list.iter().filter(|&&other| other != member).map(|&other| row[other]))
                    .unwrap_or(row[member])
            };
            lists.iter().map(with).collect()
        };
        let of_members: Vec<Vec<f64>> = (0..size).map(of_member).collect();
        let of_group = |list: &Vec<usize>| {
            let with =
                |group: usize| mean(list.iter().map(|&member| of_members[member][group])).unwrap_or(0.0);
            (0..lists.len()).map(with).collect()
        };
        let of_groups = lists.iter().map(of_group).collect();
        Self { groups, lists, of_members, of_groups }
    }
}

pub(super) fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0u32), |(sum, count), value| (sum + value, count + 1));
    (count > 0).then(|| sum / f64::from(count))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_are_averaged_and_numbered_as_they_appear() {
        let excess: Vec<f64> =
            (0..81).map(|cell| if cell / 9 % 3 == cell % 3 { 2.0 } else { -1.0 }).collect();
        let profiles = Profiles::new(&excess, &[2, 1, 0, 2, 1, 0, 2, 1, 0]);
        assert_eq!(profiles.groups, [0, 1, 2, 0, 1, 2, 0, 1, 2]);
        assert_eq!(profiles.of_groups[0], [2.0, -1.0, -1.0]);
    }
}
