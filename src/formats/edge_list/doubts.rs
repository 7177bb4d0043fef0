//! Evidence against the way that a table was read. No check changes the graph.

use super::column_doubts::other_columns;
use super::columns::Basis;
use super::header::{has_default_headings, heads_numbers};
use super::headings::{Rank, pairs};
use super::layout::Layout;
use super::rows::{Row, Separator};
use super::sample::{SEPARATORS, sample};
use super::survey::Survey;
use super::values::{Kind, Values};
use crate::error::Result;
use crate::formats::cursor::trim;
use crate::formats::names::VertexNames;
use crate::formats::number::{is_decimal, vertex_id};
use crate::formats::options::ParseOptions;
use crate::formats::report::Doubt;
use crate::formats::wording::{counted, excerpt};

const SETTLE_HEADER: &str = "Set header: true if it is a header, or header: false if it is not.";

/// A table, and the graph that was read from it.
pub(super) struct Reading<'a> {
    pub layout: &'a Layout<'a>,
    pub survey: &'a Survey<'a>,
    pub names: &'a VertexNames,
    pub endpoints: &'a [u32],
}

impl Reading<'_> {
    /// An option that was given settles its doubts.
    pub fn doubts(&self, options: &ParseOptions) -> Result<impl Iterator<Item = Doubt> + use<>> {
        let doubts = [
            self.other_delimiter().filter(|_| options.delimiter.is_none()),
            other_columns(self.layout, &self.survey.spread, self.endpoints)?,
            self.header_as_edge().or_else(|| self.edge_as_header()).filter(|_| options.header.is_none()),
            self.title_as_edge(),
            self.comment_as_edge(),
            self.comment_as_vertex(),
            self.incomplete_rows().or_else(|| self.totals()),
            self.word_among_numbers(),
            self.bracketed_rows(),
        ];
        Ok(doubts.into_iter().flatten())
    }

    fn is_vertex(&self, text: &str) -> bool {
        self.names.find(text).is_some()
    }

    /// The two columns share no name, where they do under another delimiter.
    fn other_delimiter(&self) -> Option<Doubt> {
        let Layout { text, separator, sample: rows, columns, basis, .. } = self.layout;
        let shared = |rows: &[Row], [u, v]: [usize; 2]| Values::of(rows, u).shared(&Values::of(rows, v));
        if *basis != Basis::Guessed || self.survey.named.count == 0 || shared(rows, *columns) > 0 {
            return None;
        }
        let other = SEPARATORS.into_iter().filter(|other| other != separator).find(|&other| {
            let rows = sample(text, other);
            rows.iter().all(|row| row.width > 1) && shared(&rows, [0, 1]) > 1
        })?;
        let [used, other] = [*separator, other].map(Separator::quoted);
        let fact = format!("Split the rows at {used}, but {other} would split them too.");
        Some(Doubt::new(fact, format!("Set delimiter: {other} or delimiter: {used}.")))
    }

    fn header_as_edge(&self) -> Option<Doubt> {
        let header = self.layout.header.as_ref().filter(|row| !heads_numbers(row, &self.layout.sample))?;
        let headings = self.layout.ends_of(header);
        // BRCA1 and BRCA2 have the form of gene1 and gene2.
        let is_code = |text: &&str| {
            text.len() > 3
                && text.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
                && text.ends_with(['1', '2'])
        };
        let is_plain = pairs(header).first().is_some_and(|pair| pair.rank < Rank::SharedStem);
        let has_vertex = headings.iter().any(|text| !is_decimal(text) && self.is_vertex(text));
        let fact = format!("Skipped {}, as a header row, but it may be an edge.", header.cite());
        (has_vertex || headings.iter().all(is_code) && !is_plain).then(|| Doubt::new(fact, SETTLE_HEADER))
    }

    fn edge_as_header(&self) -> Option<Doubt> {
        let Self { layout, names, endpoints, .. } = self;
        let (first, later) = layout.sample.split_first().filter(|_| layout.header.is_none())?;
        // Headings seldom hold digits, and in a large graph of v1, v2, … two vertices may well have one edge.
        let is_word =
            |end: &&str| end.contains(char::is_alphabetic) && !end.contains(|c: char| c.is_ascii_digit());
        let may_be_headings = layout.ends_of(first).iter().any(is_word)
            || first.is_numeric() && !later.iter().any(Row::is_numeric);
        let is_apart =
            || endpoints.len() > 4 && endpoints[2..].iter().all(|end| !endpoints[..2].contains(end));
        // Vertex 0 has no other edge, in a graph that is far from a tree.
        let is_stray_zero = || {
            2 * endpoints.len() as u64 > 5 * names.vertex_count()
                && endpoints.iter().filter(|&&end| end == 0).count() == 1
        };
        let reason = if pairs(first).first().is_some_and(|pair| pair.rank == Rank::SourceAndTarget) {
            "it has the words of a header"
        } else if may_be_headings && is_apart() {
            "its names occur nowhere else"
        } else if has_default_headings(first)
            && layout.separator != Separator::Blanks
            && (is_apart() || is_stray_zero() || first.width > 2 && are_unlike_default_headings(later))
        {
            "pandas writes such a header for columns without names"
        } else {
            return None;
        };
        Some(if first.width == 1 {
            let advice = "If it is a title, put # before it. Set header: false if it is a vertex.";
            Doubt::new(format!("Read {}, as a vertex without neighbors.", first.cite()), advice)
        } else {
            Doubt::new(format!("Read {}, as an edge, though {reason}.", first.cite()), SETTLE_HEADER)
        })
    }

    fn title_as_edge(&self) -> Option<Doubt> {
        let title = self.layout.titles.iter().find(|row| row.width > 1 && self.is_vertex(row.cell(0)))?;
        Some(Doubt::new(
            format!("Skipped {}, as a title, but it looks like data.", title.cite()),
            "If it is a title, put # before it. If not, give it the same columns and delimiter as the other rows.",
        ))
    }

    fn comment_as_edge(&self) -> Option<Doubt> {
        let Self { layout, survey, .. } = self;
        let has_numbers = survey.numeric_range().is_some();
        let mut rows = survey.comments.iter().filter_map(|row| row.as_data(layout.separator, layout.width));
        let row = rows.find(|row| {
            let [u, v] = layout.ends_of(row);
            // Any two words make a row between blanks, and a file may well open with two words.
            let has_place = row.line > layout.first_line() || layout.separator != Separator::Blanks;
            self.is_vertex(u) || self.is_vertex(v) || has_place && (!has_numbers || vertex_id(v).is_some())
        })?;
        let advice = if has_numbers || layout.header.is_some() {
            "If it is an edge, put its first cell in double quotes or remove the sign."
        } else {
            "If such lines are edges, set header: false, or header: true if the first row is a header."
        };
        Some(Doubt::new(
            format!("Skipped line {} as a comment, but {} looks like an edge.", row.line, excerpt(row.text)),
            format!("{advice} A comment with a space after its sign raises no doubt."),
        ))
    }

    fn comment_as_vertex(&self) -> Option<Doubt> {
        let mut comments = self.survey.comments.iter().filter(|row| row.line > self.layout.first_line());
        let row = comments
            .find(|row| row.text.strip_prefix("# ").is_some_and(|name| self.is_vertex(trim(name))))?;
        Some(Doubt::new(
            format!("Skipped {}, as a comment, but it names a vertex.", row.cite()),
            "If its neighbors follow, as in the LGL format, no choice of columns helps. \
             Convert the file with Python's igraph: igraph.Graph.Read_Lgl(path).write_ncol(\"edges.txt\", weights=None)",
        ))
    }

    fn incomplete_rows(&self) -> Option<Doubt> {
        let first = self.survey.incomplete.first.as_ref()?;
        let rows = counted(self.survey.incomplete.count.into(), "row that lacks", "rows that lack");
        Some(Doubt::new(
            format!("Skipped {rows} an end, starting with {}.", first.cite()),
            "If the ends stand elsewhere, set columns. Otherwise complete or delete such rows.",
        ))
    }

    fn totals(&self) -> Option<Doubt> {
        let line = self.layout.text.rest().trim_end().rsplit(['\n', '\r']).next()?;
        let label = Row::of_line(0, line, self.layout.separator).cell(0).trim_end_matches(':');
        let is_total = ["total", "totals", "grand total"].iter().any(|word| label.eq_ignore_ascii_case(word));
        let fact = format!("Read the last line, {}, like any other.", excerpt(line));
        is_total.then(|| Doubt::new(fact, "If it is a row of totals, delete it."))
    }

    fn word_among_numbers(&self) -> Option<Doubt> {
        let named = &self.survey.named;
        let row = named.first.as_ref().filter(|_| 2 * named.count < self.survey.edges)?;
        let name = self.layout.ends_of(row).into_iter().find(|end| vertex_id(end).is_none())?;
        // Postal codes and negative ids are names to the reader, and nothing out of the ordinary.
        if name.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-') && is_decimal(name) {
            return None;
        }
        let (line, name) = (row.line, excerpt(name));
        Some(Doubt::new(
            format!("Most vertices are numbers, but line {line} has {name}, which was read as a vertex too."),
            "If that is a mistake or a heading, correct or delete the line.",
        ))
    }

    /// In rows such as `[ash, elm]`, the brackets stick to the names.
    fn bracketed_rows(&self) -> Option<Doubt> {
        let is_bracketed =
            |row: &Row| row.cell(0).starts_with(['[', '(', '{']) && !row.cell(0).contains([']', ')', '}']);
        let row = self.layout.sample.first().filter(|_| self.layout.sample.iter().all(is_bracketed))?;
        let fact = format!("Read the brackets in {}, as parts of the names.", row.cite());
        Some(Doubt::new(fact, "If they enclose each edge, remove them."))
    }
}

/// Whether `0,1,2` would be unlike the `rows` below it: they count themselves from 0, or have no whole weights.
fn are_unlike_default_headings(rows: &[Row]) -> bool {
    rows.len() > 2
        && (rows[0].cell(0) == "0" && Values::of(rows, 0).counts_rows
            || Values::of(rows, 2).kind != Kind::Numbers)
}
