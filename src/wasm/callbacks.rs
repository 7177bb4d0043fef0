//! A graph whose queries are answered by JavaScript functions, none of whose answers is trusted.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::call_out::{Reply, call_out};
use super::convert::{Options, describe, property, whole_in};
use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex, check_vertex};

pub(super) struct Callbacks {
    vertex_count: u64,
    edge_count: u128,
    /// The object that holds the functions, which get it as `this`.
    owner: JsValue,
    degree: Function,
    neighbor: Function,
}

impl Callbacks {
    pub(super) fn new(owner: JsValue) -> Result<Self> {
        let options = Options::new(&owner)?;
        let function = |name: &str| {
            let value = options.required(name);
            value.dyn_into().map_err(|value| Error::out_of_range(name, describe(&value), "a function"))
        };
        let vertex_count = options.size("vertexCount", 1)?;
        let (edges, most) = (options.required("edgeCount"), vertex_count as f64 * f64::from(u32::MAX) / 2.0);
        let edge_count = edges.as_f64().filter(|count| count.fract() == 0.0 && (0.0..=most).contains(count));
        let edge_count = edge_count.ok_or_else(|| {
            Error::out_of_range(
                "edgeCount",
                describe(&edges),
                format_args!("a whole number from 0 to {most:.0}"),
            )
        })? as u128;
        let (degree, neighbor) = (function("degree")?, function("neighbor")?);
        Ok(Self { vertex_count, edge_count, owner, degree, neighbor })
    }
}

pub(super) fn checked(reply: Reply, max: u64, call: impl Fn() -> String) -> Result<u64> {
    match reply {
        Ok(value) => whole_in("", &value, 0, max)
            .or_else(|_| whole_in(&format!("the result of {}", call()), &value, 0, max)),
        Err(thrown) => {
            let message = property(&thrown, "message").as_string().unwrap_or_else(|| describe(&thrown));
            Err(Error::Query(format!("{} threw: {message}", call())))
        }
    }
}

impl Graph for Callbacks {
    fn vertex_count(&self) -> u64 {
        self.vertex_count
    }

    fn edge_count(&self) -> u128 {
        self.edge_count
    }

    fn degree(&self, vertex: Vertex) -> Result<u32> {
        check_vertex(vertex, self.vertex_count)?;
        let reply = call_out(|| self.degree.call1(&self.owner, &(vertex as f64).into()));
        let most = self.edge_count.saturating_mul(2).min(u32::MAX.into()) as u64;
        Ok(checked(reply, most, || format!("degree({vertex})"))? as u32)
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        check_vertex(vertex, self.vertex_count)?;
        let reply = call_out(|| self.neighbor.call2(&self.owner, &(vertex as f64).into(), &position.into()));
        checked(reply, self.vertex_count - 1, || format!("neighbor({vertex}, {position})"))
    }
}
