//! From JavaScript values to checked Rust ones, and back.

use js_sys::{Array, ArrayBuffer, Reflect, Uint8Array, Uint32Array};
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub(super) use super::exception::Thrown;
use crate::error::{Error, Result};
use crate::limits::{check_memory, filled};

/// The largest whole number that JavaScript holds exactly.
const MAX_SAFE: u64 = (1 << 53) - 1;

/// A value as it should appear in a message.
pub(super) fn describe(value: &JsValue) -> String {
    match (value.as_f64(), value.as_string()) {
        (Some(number), _) if number.is_infinite() => {
            format!("{}Infinity", if number < 0.0 { "-" } else { "" })
        }
        (Some(number), _) if number.abs() >= 1e21 => format!("{number:e}"),
        (Some(number), _) => number.to_string(),
        (_, Some(text)) => format!("{:?}", text.chars().take(60).collect::<String>()),
        _ if value.is_undefined() => "missing".to_owned(),
        _ if value.is_null() => "null".to_owned(),
        _ => format!("of type {}", value.js_typeof().as_string().unwrap_or_default()),
    }
}

pub(super) fn whole_in(name: &str, value: &JsValue, min: u64, max: u64) -> Result<u64> {
    match value.as_f64() {
        Some(number) if number.fract() == 0.0 && (min as f64..=max as f64).contains(&number) => {
            Ok(number as u64)
        }
        _ => Err(Error::not_whole_in(name, describe(value), min, max)),
    }
}

pub(super) fn vertex(value: &JsValue, vertex_count: u64) -> Result<u64> {
    whole_in("vertex", value, 0, vertex_count.saturating_sub(1))
}

pub(super) fn real(name: &str, value: &JsValue) -> Result<f64> {
    let number = value.as_f64().filter(|number| number.is_finite());
    number.ok_or_else(|| Error::out_of_range(name, describe(value), "a finite number"))
}

pub(super) fn flag(name: &str, value: &JsValue) -> Result<bool> {
    value.as_bool().ok_or_else(|| Error::out_of_range(name, describe(value), "true or false"))
}

pub(super) fn choice<T: Copy>(name: &str, value: &JsValue, choices: &[(&str, T)]) -> Result<T> {
    let text = value.as_string();
    let found = choices.iter().find(|(label, _)| Some(*label) == text.as_deref());
    found.map(|&(_, choice)| choice).ok_or_else(|| {
        let labels: Vec<String> = choices.iter().map(|(label, _)| format!("{label:?}")).collect();
        Error::out_of_range(name, describe(value), format_args!("one of {}", labels.join(", ")))
    })
}

/// The items of an array or a typed array, each converted by `item`.
pub(super) fn list<T: Clone + Default>(
    name: &str,
    value: &JsValue,
    item: impl Fn(&JsValue) -> Result<T>,
) -> Result<Vec<T>> {
    if !Array::is_array(value) && !ArrayBuffer::is_view(value) {
        return Err(Error::out_of_range(name, describe(value), "an array or a typed array"));
    }
    let length = whole_in(&format!("{name}.length"), &property(value, "length"), 0, u32::MAX.into())?;
    let mut items = room_for(name, length as u32)?;
    for (index, slot) in (0..).zip(&mut items) {
        *slot = item(&Reflect::get_u32(value, index).unwrap_or_default())?;
    }
    Ok(items)
}

pub(super) fn bytes(name: &str, value: &JsValue) -> Result<Vec<u8>> {
    let Some(array) = value.dyn_ref::<Uint8Array>() else {
        return list(name, value, |item| Ok(whole_in(&format!("{name}[i]"), item, 0, 255)? as u8));
    };
    let mut items = room_for(name, array.length())?;
    if !items.is_empty() {
        array.copy_to(&mut items);
    }
    Ok(items)
}

pub(super) fn ids(name: &str, value: &JsValue, vertex_count: u64) -> Result<Vec<u32>> {
    let Some(array) = value.dyn_ref::<Uint32Array>() else {
        let each = format!("{name}[i]");
        return list(name, value, |item| Ok(whole_in(&each, item, 0, vertex_count - 1)? as u32));
    };
    let mut items = room_for(name, array.length())?;
    if !items.is_empty() {
        array.copy_to(&mut items);
    }
    Ok(items)
}

fn room_for<T: Clone + Default>(name: &str, length: u32) -> Result<Vec<T>> {
    check_memory(f64::from(length) * size_of::<T>() as f64, || {
        format!("a copy of {name}, of length {length},")
    })?;
    filled(T::default(), length as usize)
}

pub(super) fn property(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}

/// An options object. `undefined` and `null` both leave an option out.
pub(super) struct Options<'a>(&'a JsValue);

impl<'a> Options<'a> {
    pub(super) fn new(value: &'a JsValue) -> Result<Self> {
        if value.is_object() {
            Ok(Self(value))
        } else {
            Err(Error::out_of_range("options", describe(value), "an object"))
        }
    }

    pub(super) fn required(&self, name: &str) -> JsValue {
        property(self.0, name)
    }

    pub(super) fn optional<T>(
        &self,
        name: &str,
        convert: impl FnOnce(&str, &JsValue) -> Result<T>,
    ) -> Result<Option<T>> {
        let value = self.required(name);
        if value.is_undefined() || value.is_null() { Ok(None) } else { convert(name, &value).map(Some) }
    }

    pub(super) fn whole(&self, name: &str, min: u64, max: u64) -> Result<u64> {
        whole_in(name, &self.required(name), min, max)
    }

    pub(super) fn optional_whole(&self, name: &str, min: u64, max: u64) -> Result<Option<u64>> {
        self.optional(name, |name, value| whole_in(name, value, min, max))
    }

    pub(super) fn color_count(&self) -> Result<u32> {
        Ok(self.whole("k", 2, crate::MAX_COLORS.into())? as u32)
    }

    pub(super) fn seed(&self) -> Result<Option<u64>> {
        self.optional_whole("seed", 0, MAX_SAFE)
    }

    pub(super) fn size(&self, name: &str, min: u64) -> Result<u64> {
        self.whole(name, min, MAX_SAFE)
    }
}

/// A report or a trace as a plain object.
pub(super) fn plain(value: &impl Serialize) -> Thrown<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value).map_err(|cause| Error::too_large(cause.to_string()))?)
}
