//! Reasons to think that the ends stand in other columns than the two that were read.

use super::columns::Basis;
use super::headings::{heads_a_measure, heads_row_names};
use super::layout::Layout;
use super::other_tables::adjacency_advice;
use super::rows::{Row, Separator};
use super::sample::{SEPARATORS, sample};
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::report::Remarks;
use crate::limits::filled;

/// Further columns are not compared.
const COMPARED_COLUMNS: usize = 16;

/// Compares the columns in `rows`, which are spread over the file and in its order.
pub(super) fn question_columns(
    layout: &Layout,
    rows: &[Row],
    endpoints: &[u32],
    remarks: &mut Remarks,
) -> Result<()> {
    let (reason, advice) = match layout.basis {
        Basis::Contested(others @ [a, b]) => {
            (format!("columns {} and {} could hold the ends too", a + 1, b + 1), suggest(others))
        }
        _ if rows.is_empty() => return Ok(()),
        _ => {
            let comparison = Comparison::new(layout, rows);
            let Some(reason) = comparison.reason_for_doubt(endpoints)? else { return Ok(()) };
            (reason, comparison.advice())
        }
    };
    let [u, v] = layout.columns.map(|column| column + 1);
    remarks.doubt(format!("The edges were read from columns {u} and {v}, but {reason}."), &advice);
    Ok(())
}

fn suggest([a, b]: [usize; 2]) -> String {
    format!("Say which two hold the ends, as in columns: [{}, {}].", a + 1, b + 1)
}

/// The two columns that were read, beside the others that could hold vertices.
struct Comparison<'a> {
    layout: &'a Layout<'a>,
    rows: &'a [Row<'a>],
    first: Values<'a>,
    second: Values<'a>,
    spare: Vec<Values<'a>>,
    /// The likeness of the two that were read, which the others have to beat.
    likeness: f64,
    /// The first of the two, in the top rows alone.
    top: Values<'a>,
}

impl<'a> Comparison<'a> {
    fn new(layout: &'a Layout<'a>, rows: &'a [Row<'a>]) -> Self {
        let is_ruled_out = |column| {
            layout.header.as_ref().is_some_and(|row| {
                heads_a_measure(row.cell(column)) || column < row.width && heads_row_names(row.cell(column))
            })
        };
        let spare = (0..layout.width.min(COMPARED_COLUMNS))
            .filter(|&column| !layout.columns.contains(&column) && !is_ruled_out(column))
            .map(|column| Values::of(rows, column))
            .filter(|values| values.kind != Kind::Fractions && values.distinct() > 1)
            .collect();
        let [first, second] = layout.columns.map(|column| Values::of(rows, column));
        let (likeness, top) = (first.likeness(&second), Values::of(&layout.sample, first.column));
        Self { layout, rows, first, second, spare, likeness, top }
    }

    fn reason_for_doubt(&self, endpoints: &[u32]) -> Result<Option<String>> {
        let Self { layout, first, second, spare, .. } = self;
        let header = layout.header.as_ref();
        let lacks_heading = header.is_some_and(|header| header.width < layout.width);
        let is_like_second =
            |other: &Values| other.kind == second.kind && 2.0 * other.likeness(second) >= self.likeness;
        let is_measure = |&column: &usize| header.is_some_and(|row| heads_a_measure(row.cell(column)));
        // Numbers beside two columns of names are weights.
        let could_be_end = |other: &Values| {
            other.kind == Kind::Names || first.kind != Kind::Names || second.kind != Kind::Names
        };

        Ok(Some(if self.counts_rows() && spare.iter().any(|other| lacks_heading || is_like_second(other)) {
            format!("column {} seems to count the rows", first.column + 1)
        } else if let Some(column) = layout.columns.into_iter().find(is_measure) {
            format!("the heading of column {} does not name a vertex", column + 1)
        } else if let Some(rival) = self.rivals().find(|other| !self.may_be_weight(other)) {
            format!("column {} seems to hold vertices too", rival.column + 1)
        } else if header.is_none() && layout.width > self.rows.len().max(4) {
            "the table has more columns than rows, as if each column were an edge".to_owned()
        } else if self.likeness == 0.0
            && spare.iter().any(could_be_end)
            && !has_vertex_on_both_sides(endpoints)?
        {
            "no vertex occurs in both, and other columns could hold the ends".to_owned()
        } else {
            return Ok(None);
        }))
    }

    /// Rows far apart ascend in any sorted file, so those at the top must do so too.
    fn counts_rows(&self) -> bool {
        self.first.counts_rows && self.top.counts_rows && self.rows.len() > 2
    }

    /// Whether `other` is more like one of the two than `factor` times their own likeness.
    fn outdoes(&self, other: &Values, factor: f64) -> bool {
        // In a large sample, a few values are shared by chance.
        let least_shared = 2 + self.rows.len() / 128;
        [&self.first, &self.second]
            .into_iter()
            .any(|end| other.shared(end) >= least_shared && other.likeness(end) > factor * self.likeness)
    }

    fn rivals(&self) -> impl Iterator<Item = &Values<'a>> {
        self.spare.iter().filter(|other| self.outdoes(other, 0.5))
    }

    /// One further column of small numbers is most likely a weight, even if these are vertices too.
    fn may_be_weight(&self, rival: &Values) -> bool {
        let has_more_values = rival.distinct() >= 2 * self.second.distinct();
        rival.kind == Kind::Numbers
            && self.rivals().count() == 1
            && !self.outdoes(rival, if has_more_values { 1.0 } else { 1.5 })
    }

    fn advice(&self) -> String {
        let Self { layout, first, .. } = self;
        let choice = self.likeliest_pair().map_or_else(
            || {
                "Set columns to the two that hold the ends. If one cell holds both, split it in two."
                    .to_owned()
            },
            suggest,
        );
        let has_row_for_each_vertex = self.top.distinct() == layout.sample.len() && self.likeness > 0.0;
        let has_only_vertices =
            self.rivals().count() == layout.width - 2 && (layout.width > 3 || first.kind == Kind::Names);
        match layout.header {
            None if has_row_for_each_vertex && has_only_vertices => {
                format!("{choice} {}", adjacency_advice(layout.separator))
            }
            None if layout.separator == Separator::Blanks && first.kind == Kind::Names => {
                format!("{choice} If names hold spaces, put them in double quotes.")
            }
            _ => choice,
        }
    }

    /// The two columns that share the most values, without being copies of each other.
    fn likeliest_pair(&self) -> Option<[usize; 2]> {
        let columns =
            || [&self.first, &self.second].into_iter().skip(self.counts_rows().into()).chain(&self.spare);
        let pairs = columns().flat_map(|a| columns().map(move |b| (a.shared(b), [a.column, b.column])));
        let differ = |[a, b]: [usize; 2]| a < b && self.rows.iter().any(|row| row.cell(a) != row.cell(b));
        pairs.filter(|&(shared, pair)| shared > 0 && differ(pair)).max().map(|(_, pair)| pair)
    }
}

fn has_vertex_on_both_sides(endpoints: &[u32]) -> Result<bool> {
    let mut sides = filled(0u8, endpoints.iter().max().map_or(0, |&last| last as usize + 1))?;
    Ok(endpoints.iter().enumerate().any(|(index, &end)| {
        sides[end as usize] |= 1 << (index % 2);
        sides[end as usize] == 3
    }))
}

/// Questions a separator under which the two columns share no name, where they do under another.
pub(super) fn question_separator(layout: &Layout, remarks: &mut Remarks) {
    let shared = |rows: &[Row], [u, v]: [usize; 2]| Values::of(rows, u).shared(&Values::of(rows, v));
    let splits_better = |&other: &Separator| {
        let rows = sample(&layout.text, other);
        other != layout.separator && rows.iter().all(|row| row.width > 1) && shared(&rows, [0, 1]) > 1
    };
    if shared(&layout.sample, layout.columns) == 0
        && let Some(other) = SEPARATORS.into_iter().find(splits_better)
    {
        let [used, other] = [layout.separator, other].map(|separator| separator.delimiter().escape_default());
        remarks.doubt(
            format!("Split the rows at \"{used}\", but \"{other}\" would split them too."),
            &format!("Set delimiter: \"{other}\" or delimiter: \"{used}\"."),
        );
    }
}
