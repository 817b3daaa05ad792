//! A result. The basis and A₀ reach a hundred megabytes, so they stay in JavaScript, and the page
//! reads the parts that it shows.

use crate::reply::{Refusal, decode, field};
use brieskorn_core::Setting;
use js_sys::{Array, JsString, Object, Reflect};
use num_rational::Rational64;
use wasm_bindgen::prelude::*;

pub struct Answer {
    /// All but the basis and A₀.
    pub report: brieskorn_core::Answer,
    /// The spectrum, ascending.
    pub alphas: Vec<Rational64>,
    /// The (row, column) of each non-zero entry of A₀, ascending by (column, row).
    pub support: Vec<(usize, usize)>,
    /// The library's own object, for the exports.
    pub source: JsValue,
    basis: Option<Array>,
    a0: Array,
}

/// Answers never change, so a component need not compare their contents.
impl PartialEq for Answer {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// A spectral number or an exponent. Its denominator d is small, since φ(d) ≤ μ.
pub fn small_rational(text: &str) -> Rational64 {
    text.parse().ok().expect_throw("a small rational")
}

impl Answer {
    pub fn read(source: JsValue) -> Result<Self, Refusal> {
        let rest = Object::assign(&Object::new(), source.unchecked_ref());
        let [basis, a0] = ["basis", "a0"].map(|name| {
            Reflect::delete_property(&rest, &name.into()).unwrap_throw();
            field(&source, name).dyn_into::<Array>().ok()
        });
        let a0 = a0.unwrap_or_default();
        let report: brieskorn_core::Answer = decode(rest.into())?;
        let position = |entry: JsValue| {
            let entry: Array = entry.unchecked_into();
            let index = |i| entry.get(i).unchecked_into_f64() as usize;
            (index(0), index(1))
        };
        Ok(Self {
            alphas: report.spectrum.iter().map(|a| small_rational(a)).collect(),
            support: a0.iter().map(position).collect(),
            report,
            source,
            basis,
            a0,
        })
    }

    pub fn is_germ(&self) -> bool {
        self.report.setting == Setting::Germ
    }

    pub fn has_basis(&self) -> bool {
        self.basis.is_some()
    }

    /// φⱼ, counted from 0.
    pub fn basis_element(&self, j: usize) -> String {
        let element = self.basis.as_ref().map(|basis| basis.get(j as u32));
        element.and_then(|e| e.as_string()).unwrap_throw()
    }

    /// The length of the longest φⱼ.
    pub fn longest_element(&self) -> usize {
        let elements = self.basis.iter().flat_map(Array::iter);
        let lengths = elements.map(|element| element.unchecked_into::<JsString>().length());
        lengths.max().unwrap_or(0) as usize
    }

    /// The index of an entry in `support`, or where it would stand.
    pub fn locate(&self, (row, column): (usize, usize)) -> Result<usize, usize> {
        self.support
            .binary_search_by_key(&(column, row), |&(i, j)| (j, i))
    }

    /// An entry of A₀, counted from 0.
    pub fn entry(&self, position: (usize, usize)) -> String {
        self.locate(position).map_or_else(
            |_| "0".into(),
            |index| {
                let entry: Array = self.a0.get(index as u32).unchecked_into();
                entry.get(2).as_string().unwrap_throw()
            },
        )
    }

    /// Whether N ≠ 0.
    pub fn has_n(&self) -> bool {
        self.report.chains.iter().any(|chain| chain.length > 1)
    }

    /// Whether a non-zero entry of A₀ here belongs to N: αᵢ = αⱼ + 1.
    pub fn is_in_n(&self, (i, j): (usize, usize)) -> bool {
        let (high, low) = (self.alphas[i], self.alphas[j]);
        high.denom() == low.denom() && *high.numer() == low.numer() + low.denom()
    }

    pub fn is_spectral(&self, number: Rational64) -> bool {
        self.alphas.binary_search(&number).is_ok()
    }

    /// The distinct spectral numbers, ascending, with their multiplicities.
    pub fn multiplicities(&self) -> Vec<(Rational64, usize)> {
        let runs = self.alphas.chunk_by(|a, b| a == b);
        runs.map(|run| (run[0], run.len())).collect()
    }
}
