//! A seed gives the same instance in every release.
//!
//! The fingerprints are this crate's own output. Changing one breaks every link that people have saved.

use super::*;

/// Of each vertex's color, degree and list.
fn fingerprint(options: InstanceOptions) -> u64 {
    let instance = generate(options);
    let words = (0..).zip(lists(&instance)).flat_map(|(v, list)| {
        let color = instance.planted_color(v).unwrap().unwrap_or(u8::MAX);
        [color.into(), list.len()].into_iter().chain(list)
    });
    fnv(words.map(|word| word as u64))
}

/// FNV-1a over whole numbers.
fn fnv(words: impl Iterator<Item = u64>) -> u64 {
    words.fold(0xcbf2_9ce4_8422_2325, |hash, word| (hash ^ word).wrapping_mul(0x100_0000_01b3))
}

#[test]
fn each_host_keeps_its_fingerprint() {
    let found = HOSTS.map(|host| {
        let (n, d) = host.nearest_size(600, 24);
        fingerprint(options(n, d, 3).host(host))
    });
    assert_eq!(
        found,
        [0x8fb4_1e15_dd82_af66, 0xb2a2_18e2_9f1f_e31d, 0x69b8_3ebb_6bcb_f54c, 0x481c_b7e1_714e_51c0]
    );
}

#[test]
fn dense_hosts_keep_their_fingerprints() {
    let found =
        [Host::Random, Host::Ring { rewiring: 0.5 }].map(|host| fingerprint(options(100, 71, 3).host(host)));
    assert_eq!(found, [0xcc6b_3293_b1f3_0889, 0xec7a_7f51_92ee_2184]);
}

#[test]
fn each_planting_keeps_its_fingerprint() {
    let unequal = || options(500, 40, 4).class_weights(vec![1.0, 1.5, 2.0, 2.5]);
    let found = PLANTINGS.map(|planting| fingerprint(unequal().planting(planting)));
    assert_eq!(
        found,
        [0x85bf_a43a_bb56_631b, 0xad8c_7a4c_3be5_c96b, 0x7827_ab03_7c64_3e20, 0x0f84_ed2a_d1a5_742f]
    );
}

#[test]
fn inner_edges_keep_their_fingerprint() {
    assert_eq!(fingerprint(options(500, 40, 4).inner_share(0.1)), 0x5bb1_4872_f0d0_a876);
}

#[test]
fn the_ambiguous_planting_and_the_uneven_host_keep_their_fingerprints() {
    let host = generate(uneven(600, 24, 3)).host_graph(Progress::SILENT).unwrap();
    let entries = lists(&host).into_iter().flatten().map(|entry| entry as u64);
    assert_eq!(
        [fingerprint(options(500, 40, 4).planting(Planting::Ambiguous)), fnv(entries)],
        [0xb218_a3d8_4f35_fbe5, 0x9f58_0cde_1813_44c2]
    );
}

#[test]
fn implicit_graphs_keep_their_fingerprints() {
    let implicit = |n, d, k| options(n, d, k).storage(Storage::Implicit).uneven(false);
    let trillion = generate(implicit(1_000_000_000_000, 30_000_000, 3));
    let sampled = (0..1000).map(|i| trillion.neighbor(i * 999_999_937, i as u32 * 19_997).unwrap());
    assert_eq!(
        [fingerprint(implicit(600, 24, 3)), fingerprint(implicit(1000, 140, 7)), fnv(sampled)],
        [0x4ec0_faf1_e636_012d, 0x0024_8e6a_4b93_96f3, 0x1e37_d349_617f_b070]
    );
}

#[test]
fn uneven_graphs_keep_their_fingerprints() {
    let trillion = generate(uneven(1_000_000_000_000, 30_000_000, 3));
    let sampled = (0..1000).map(|i| trillion.neighbor(i * 999_999_937, i as u32 * 19_000).unwrap());
    let given = uneven(500, 40, 5).colors((0..500u32).map(|v| (v * v % 7).min(3) as u8).collect());
    assert_eq!(
        [
            fingerprint(uneven(600, 24, 3)),
            fingerprint(uneven(1000, 140, 11)),
            fingerprint(given),
            fnv(sampled)
        ],
        [0x008d_35ad_e1ac_77d3, 0x558c_cf98_90d6_6b2d, 0x0470_56bc_738f_988a, 0x544a_e8f5_a00b_8187]
    );
}

#[test]
fn a_missing_seed_is_drawn_afresh_and_reported() {
    let [first, second] = [(); 2].map(|()| generate(InstanceOptions::new(100, 10, 3)));
    assert_ne!(first.stored(), second.stored());
    assert_eq!(first.stored(), generate(options(100, 10, 3).seed(first.report().seed)).stored());
}
