//! The order of the monomials of one pole order. Any order is right, but it decides how sparse the
//! elimination stays, and how small the closure is.

use super::family::Family;
use alloc::{vec, vec::Vec};
use core::iter::zip;

/// No simple fraction, so that a rational distance is seldom near a step of the rounding.
const ROUNDING: f64 = 1e6 * core::f64::consts::PI;

pub(super) struct Order {
    /// Linear forms in which the terms of f are orthonormal but for scale, each with its weight.
    /// The first, which is the pole order, is left out. With a variable on the line there are none.
    axes: Vec<(Vec<f64>, f64)>,
}

fn value(form: &[f64], u: &[i32]) -> f64 {
    zip(form, u).map(|(a, &e)| a * f64::from(e)).sum()
}

impl Order {
    /// The `pivots` are coordinates that determine a monomial, with the pole order first.
    pub fn new(family: &Family, pivots: &[usize]) -> Self {
        if family.is_bounded[1..].contains(&true) {
            return Self { axes: Vec::new() };
        }
        let product = |a: &[f64], b: &[f64]| {
            family
                .f
                .iter()
                .map(|(m, _)| value(a, m) * value(b, m))
                .sum::<f64>()
        };
        let mut axes: Vec<(Vec<f64>, f64)> = Vec::new();
        for &i in pivots {
            let mut form = vec![0.0; family.is_bounded.len()];
            form[i] = 1.0;
            for (axis, weight) in &axes {
                let part = product(&form, axis) * weight;
                zip(&mut form, axis).for_each(|(a, b)| *a -= part * b);
            }
            let weight = 1.0 / product(&form, &form);
            axes.push((form, weight));
        }
        axes.remove(0);
        Self { axes }
    }

    /// On a torus, the distance from the centre of the polytope comes first, so that central
    /// monomials remain. It is rounded, so that equal distances stay equal. Then comes the degree
    /// reverse lexicographic order.
    pub fn distance(&self, u: &[i32]) -> u64 {
        let square = |(axis, weight): &(Vec<f64>, f64)| value(axis, u) * value(axis, u) * weight;
        (self.axes.iter().map(square).sum::<f64>() * ROUNDING) as u64
    }
}
