//! The methods of a graph that read and write files.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

use super::convert::{Options, Thrown, bytes, choice, describe, flag, plain, property, whole_in};
use super::graph::{Origin, RawGraph};
use super::listener::with_progress;
use crate::error::{Error, Result};
use crate::{
    Column, GraphFormat, MAX_FILE_BYTES, ParseOptions, Progress, parse_graph_with, write_coloring,
    write_graph, write_planted_graph,
};

fn columns(name: &str, value: &JsValue) -> Result<[Column; 2]> {
    let Some(pair) = value.dyn_ref::<Array>().filter(|array| array.length() == 2) else {
        return Err(Error::out_of_range(name, describe(value), "an array of two column numbers or headings"));
    };
    let column = |item: JsValue| match item.as_string() {
        Some(heading) => Ok(Column::Name(heading)),
        None => whole_in("each of columns, unless it is a heading,", &item, 1, u32::MAX.into())
            .map(|number| Column::Number(number as usize)),
    };
    Ok([column(pair.get(0))?, column(pair.get(1))?])
}

fn character(name: &str, value: &JsValue) -> Result<char> {
    let character = value.as_string().and_then(|text| text.parse().ok());
    character.ok_or_else(|| Error::out_of_range(name, describe(value), "one character"))
}

fn text(name: &str, value: &JsValue) -> Result<String> {
    value.as_string().ok_or_else(|| Error::out_of_range(name, describe(value), "a string"))
}

fn parse_options(options: &Options) -> Result<ParseOptions> {
    let mut chosen = ParseOptions::new();
    if let Some(name) = options.required("name").as_string() {
        chosen = chosen.name(name);
    }
    if let Some(path) = options.optional("member", text)? {
        chosen = chosen.member(path);
    }
    if let Some(label) = options.optional("encoding", text)? {
        chosen = chosen.encoding(label);
    }
    if let Some([first, second]) = options.optional("columns", columns)? {
        chosen = chosen.columns(first, second);
    }
    if let Some(header) = options.optional("header", flag)? {
        chosen = chosen.header(header);
    }
    if let Some(delimiter) = options.optional("delimiter", character)? {
        chosen = chosen.delimiter(delimiter);
    }
    Ok(chosen)
}

#[wasm_bindgen]
impl RawGraph {
    pub fn parse(file: &JsValue, options: &JsValue, listener: Option<Function>) -> Thrown<Self> {
        let options = parse_options(&Options::new(options)?)?;
        if property(file, "length").as_f64().is_some_and(|length| length > MAX_FILE_BYTES as f64) {
            whole_in("the file's size in bytes", &property(file, "length"), 0, MAX_FILE_BYTES as u64)?;
        }
        let file = bytes("bytes", file)?;
        let parsed = with_progress(listener, |progress| parse_graph_with(&file, &options, progress))?;
        Ok(Self::new(Origin::Parsed(parsed)))
    }

    #[wasm_bindgen(unchecked_return_type = "SourceReport | undefined")]
    pub fn source(&self) -> Thrown<JsValue> {
        match &self.0.origin {
            Origin::Parsed(parsed) => plain(&parsed.report),
            _ => Ok(JsValue::UNDEFINED),
        }
    }

    pub fn vertex_name(&self, v: &JsValue) -> Thrown<String> {
        let v = self.vertex(v)?;
        Ok(self.0.with_names(|names| names.name(v).map(String::from))?)
    }

    pub fn find_vertex(&self, name: &str) -> Option<f64> {
        self.0.with_names(|names| names.find(name)).map(|vertex| vertex as f64)
    }

    pub fn write(&self, format: &JsValue) -> Thrown<Vec<u8>> {
        let format = choice(
            "format",
            format,
            &[
                ("dimacs", GraphFormat::Dimacs),
                ("edgeList", GraphFormat::EdgeList),
                ("metis", GraphFormat::Metis),
            ],
        )?;
        let graph = self.0.stored(Progress::SILENT)?;
        let planted = self.0.instance().ok().filter(|instance| instance.has_given_host());
        Ok(self.0.with_names(|names| match planted {
            Some(instance) => {
                write_planted_graph(graph, names, format, instance.report().deleted_edges as u64)
            }
            None => write_graph(graph, names, format),
        })?)
    }

    pub fn write_coloring(&self, colors: &JsValue) -> Thrown<Vec<u8>> {
        let colors = bytes("colors", colors)?;
        Ok(self.0.with_names(|names| write_coloring(names, &colors))?)
    }
}
