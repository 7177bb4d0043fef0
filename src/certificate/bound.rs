//! From a share of conflicts to a share of wrong vertices. docs/certificate.md has the proof, step by step.

use libm::sqrt;

/// What the bound assumes of a graph.
#[derive(Clone, Copy, Debug)]
pub(super) struct Model {
    pub(super) k: f64,
    /// λ/d.
    pub(super) rho: f64,
    /// Bounds on the share of a class: p and q.
    pub(super) smallest: f64,
    pub(super) largest: f64,
}

impl Model {
    /// `balance` is at most the smallest class over the largest, or else their sizes differ by one.
    pub(super) fn new(n: u64, k: u32, balance: f64, rho: f64) -> Self {
        let (share, others) = (|size: u64| size as f64 / n as f64, f64::from(k - 1));
        let smallest = share(n / u64::from(k)).min(balance / (balance + others));
        let largest = share(n.div_ceil(k.into())).max(1.0 / (1.0 + others * balance));
        Self { k: k.into(), rho, smallest, largest }
    }

    /// The largest share of wrong vertices when a share `mu` of the slots conflict, if there is a bound.
    pub(super) fn wrong_share(self, mu: f64) -> Option<f64> {
        let mixed = self.most_mixed(mu);
        let root = sqrt(self.smallest * self.smallest - 2.0 * mixed);
        // Step 4 leaves two ranges for the error, and steps 2 and 3 must exclude the upper. No root is NaN.
        (self.rough_error(self.k * mixed) < self.smallest + root).then_some(self.smallest - root)
    }

    /// Step 1: X, the most that Σ bw can be.
    fn most_mixed(self, mu: f64) -> f64 {
        let slack = self.rho * sqrt(self.k);
        let root = (slack + sqrt(slack * slack + 2.0 * mu)) / 2.0;
        root * root
    }

    /// Step 3: the most that the error can be, given Q.
    fn rough_error(self, shared_pairs: f64) -> f64 {
        1.0 - 1.0 / (self.k * self.largest) + 1.5 * shared_pairs / self.smallest
    }

    /// The least share of the n·d slots that planting can leave filled.
    pub(super) fn least_filled(self) -> f64 {
        (1.0 - self.largest) * (1.0 - self.rho)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Key;
    use crate::score::accuracy;

    const ROUNDING: f64 = 1e-12;

    /// A labelling as shares s[class][label], with its error under the best renaming.
    struct Table {
        model: Model,
        shares: Vec<Vec<f64>>,
        class_of_label: Vec<usize>,
        error: f64,
    }

    /// From nearly right to wholly mixed, with mistakes that favor a few cells, in equal classes and unequal ones.
    fn tables() -> impl Iterator<Item = Table> {
        (0..3000).map(|seed| {
            let mut stream = Key::new(seed, "tables").stream();
            let k = 2 + stream.below(5) as usize;
            let n = k + stream.below(150) as usize;
            let (spoiled, skew) = (stream.unit(), f64::from(1 << stream.below(5)));
            let weights: Vec<f64> = (0..k * k)
                .map(|cell| {
                    spoiled * stream.unit().powf(skew) + (1.0 - spoiled) * f64::from(cell / k == cell % k)
                })
                .collect();
            let surplus = if seed % 3 == 0 { stream.below(n as u32 / 4 + 1) as usize } else { 0 };
            let mut truth: Vec<u8> = (0..n).map(|vertex| (vertex % k) as u8).collect();
            truth.extend((0..surplus).map(|_| stream.below(k as u32 - 1) as u8));
            let sizes = (0..k as u8).map(|class| truth.iter().filter(|&&own| own == class).count() as f64);
            let ratio = sizes.clone().fold(f64::MAX, f64::min) / sizes.fold(0.0, f64::max);
            let (n, balance) = (truth.len(), if surplus == 0 { 1.0 } else { ratio });
            let mut shares = vec![vec![0.0; k]; k];
            let mut label = |&class: &u8| {
                let row = &weights[usize::from(class) * k..][..k];
                let mut draw = stream.unit() * row.iter().sum::<f64>();
                let is_passed = |weight: &&f64| {
                    draw -= **weight;
                    draw > 0.0
                };
                let label = row[..k - 1].iter().take_while(is_passed).count();
                shares[usize::from(class)][label] += 1.0 / n as f64;
                label as u8
            };
            let labels: Vec<u8> = truth.iter().map(&mut label).collect();
            let best = accuracy(&truth, &labels).unwrap();
            // Labels that no vertex has stand for the classes that are left over.
            let matched: Vec<usize> = best.matching.iter().flatten().map(|&class| class.into()).collect();
            let mut spare = (0..k).filter(|class| !matched.contains(class));
            let class_of = |label: usize| best.matching.get(label).copied().flatten().map(usize::from);
            let class_of_label =
                (0..k).map(|label| class_of(label).or_else(|| spare.next()).unwrap()).collect();
            let model = Model::new(n as u64, k as u32, balance, 0.1 * stream.unit());
            Table { model, shares, class_of_label, error: 1.0 - best.share }
        })
    }

    impl Table {
        fn column(&self, label: usize) -> impl Iterator<Item = f64> {
            self.shares.iter().map(move |row| row[label])
        }

        /// Each label's bw, where `part` gives its b.
        fn products(&self, part: impl Fn(usize) -> f64) -> Vec<f64> {
            let product = |label| part(label) * (self.column(label).sum::<f64>() - part(label)).max(0.0);
            (0..self.shares.len()).map(product).collect()
        }

        fn by_largest_part(&self) -> Vec<f64> {
            self.products(|label| self.column(label).fold(0.0, f64::max))
        }

        fn by_best_renaming(&self) -> Vec<f64> {
            self.products(|label| self.shares[self.class_of_label[label]][label])
        }

        /// The fewest conflicts that the mixing lemma allows.
        fn least_conflicts(&self, products: &[f64]) -> f64 {
            2.0 * products.iter().map(|&bw| bw - self.model.rho * sqrt(bw)).sum::<f64>().max(0.0)
        }

        fn shared_pairs(&self) -> f64 {
            let of_label = |label| {
                self.column(label).sum::<f64>().powi(2) - self.column(label).map(|s| s * s).sum::<f64>()
            };
            (0..self.shares.len()).map(of_label).sum()
        }
    }

    #[test]
    fn each_step_of_the_proof_holds_on_random_tables() {
        for table in tables() {
            let Table { model, error, ref shares, .. } = table;
            let (largest, renamed) = (table.by_largest_part(), table.by_best_renaming());
            let sum = |products: &[f64]| products.iter().sum::<f64>();
            for products in [&largest, &renamed] {
                let most = model.most_mixed(table.least_conflicts(products));
                assert!(sum(products) <= most + ROUNDING, "step 1: {shares:?}");
            }
            assert!(table.shared_pairs() <= model.k * sum(&largest) + ROUNDING, "step 2: {shares:?}");
            assert!(error <= model.rough_error(table.shared_pairs()) + ROUNDING, "step 3: {shares:?}");
            assert!(
                model.smallest * error - error * error / 2.0 <= sum(&renamed) + ROUNDING,
                "step 4: {shares:?}"
            );
        }
    }

    #[test]
    fn no_table_is_more_wrong_than_its_fewest_conflicts_certify() {
        let mut bounded = 0;
        for table in tables() {
            let least = |products: Vec<f64>| table.least_conflicts(&products);
            let mu = least(table.by_largest_part()).max(least(table.by_best_renaming()));
            let Some(bound) = table.model.wrong_share(mu) else { continue };
            assert!(table.error <= bound + ROUNDING, "{:?}", table.shares);
            bounded += usize::from(table.error > 0.0);
        }
        assert!(bounded > 300, "only {bounded} spoiled tables had a bound");
    }

    #[test]
    fn the_bound_has_the_values_and_the_limits_that_the_docs_give() {
        let bound = |k, rho, mu| Model::new(1200, k, 1.0, rho).wrong_share(mu);
        assert!((bound(3, 0.0365, 0.001).unwrap() - 0.015184).abs() < 1e-6);
        assert!((bound(3, 0.1, 0.0001).unwrap() - 0.107698).abs() < 1e-6);
        for (k, limit) in [(3, 0.113), (4, 0.065), (5, 0.042), (8, 0.017)] {
            assert!(bound(k, limit, 0.0).is_some() && bound(k, limit + 0.001, 0.0).is_none(), "k = {k}");
        }
    }
}
