//! Accuracy up to a renaming of the colors.

use planted_coloring::accuracy;

#[test]
fn a_renamed_coloring_is_wholly_right() {
    let score = accuracy(&[0, 1, 2, 2], &[1, 2, 0, 0]).unwrap();
    assert_eq!(score.share, 1.0);
    assert_eq!(score.matching, [Some(2), Some(0), Some(1)]);
    assert_eq!(score.confusion, [[0, 1, 0], [0, 0, 1], [2, 0, 0]]);
}

#[test]
fn the_best_matching_may_pass_over_the_largest_count() {
    let score = accuracy(&[0, 0, 0, 0, 0, 1, 1], &[0, 0, 0, 1, 1, 0, 0]).unwrap();
    assert_eq!((score.share, score.matching), (4.0 / 7.0, vec![Some(1), Some(0)]));
}

#[test]
fn a_surplus_answer_color_stands_for_nothing() {
    let score = accuracy(&[0, 0, 0, 1], &[2, 2, 1, 0]).unwrap();
    assert_eq!((score.share, score.matching), (0.75, vec![Some(1), None, Some(0)]));
}

#[test]
fn one_answer_for_all_scores_the_largest_class() {
    let score = accuracy(&[0, 255, 255, 7], &[0; 4]).unwrap();
    assert_eq!((score.share, score.matching), (0.5, vec![Some(255)]));
}

#[test]
fn unequal_or_empty_lists_are_refused() {
    let message = |truth, answers| accuracy(truth, answers).unwrap_err().to_string();
    assert!(message(&[0, 1], &[0]).starts_with("the number of answers must be 2"));
    assert_eq!(message(&[], &[]), "the number of answers must be at least 1, but is 0");
}
