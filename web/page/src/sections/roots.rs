//! The roots of some polynomials in the complex plane. They are found in slices, between the page's turns.

use super::frame::aside;
use crate::{
    host,
    library::Lease,
    plots::{Figure, plane},
    reply::decode,
};
use std::rc::Rc;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::AbortSignal;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// What the roots are, in the plural.
    pub noun: &'static str,
    /// Square-free polynomials in `t`, each with the multiplicity of its roots.
    pub factors: Rc<Vec<(String, usize)>>,
}

/// All the roots, or none if some cannot be placed.
async fn approximate(
    factors: &[(String, usize)],
    signal: &AbortSignal,
) -> Option<Vec<plane::Value>> {
    let mut values = Vec::new();
    for (polynomial, multiplicity) in factors {
        let roots = JsFuture::from(host::roots(polynomial, signal)).await;
        let roots: Vec<(f64, f64)> = decode(roots.ok()?).ok()?;
        values.extend(roots.into_iter().map(|root| (root, *multiplicity)));
    }
    Some(values)
}

#[component]
pub fn Plane(Props { noun, factors }: &Props) -> Html {
    let found = use_state(|| None);
    let setter = found.setter();
    use_effect_with(factors.clone(), move |factors| {
        let (lease, factors) = (Lease::new(), factors.clone());
        let signal = lease.signal();
        spawn_local(async move {
            let values = approximate(&factors, &signal).await;
            if !signal.aborted() {
                setter.set(Some((factors, values)));
            }
        });
        move || drop(lease)
    });
    match found.as_ref().filter(|found| found.0 == *factors) {
        None => aside("Their places in the plane are being found."),
        Some((_, None)) => aside("They are too many, or too far apart, to be plotted."),
        Some((_, Some(values))) => {
            let scale = plane::logarithmic_range(values)
                .map_or("", |_| ", and distances from 0 logarithmic");
            let marking = if values.iter().any(|value| value.1 > 1) {
                " Red ones are multiple."
            } else {
                ""
            };
            let caption = format!("Positions in $ℂ$ are approximate{scale}.{marking}");
            html! { <Figure name={noun.replace(' ', "-")} drawing={plane::draw(noun, values)} {caption} /> }
        }
    }
}
