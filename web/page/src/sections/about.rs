//! The masthead, and the conventions and sources.

use super::frame::section;
use crate::{host, typeset::Prose};
use yew::prelude::*;

pub fn masthead() -> Html {
    // Buttons, since the address's fragment holds the polynomial.
    let jump = |id: &'static str, label: &'static str| {
        html! { <button type="button" class="quiet" onclick={move |_| host::reveal(id)}>{label}</button> }
    };
    html! {
        <header>
            <h1>{"brieskorn"}</h1>
            <nav aria-label="This page">{jump("examples", "Examples")}{jump("about", "About")}</nav>
            <p>{"The spectrum, monodromy and good basis of a tame polynomial, exactly."}</p>
        </header>
    }
}

#[component]
pub fn About() -> Html {
    let content = html! {
        <>
            <Prose text="Let $f$ be a [tame] polynomial in $n+1$ variables, with rational \
                coefficients. This page finds a [good basis] of its [Brieskorn lattice], in which \
                $t=f+θ^2∂_θ$ has the matrix $A_0+θA_1$. The [spectrum] is the diagonal of $A_1$; it \
                lies in $(0,n+1)$, where Singular’s gmssing.lib has $α-1$. The entries of $A_0$ \
                with $α_i=α_j+1$ make up $N$, and the [monodromy at infinity] is \
                $\\exp(-2πiA_1)⋅\\exp(-2πiN)$. Weights are centred on $n$ for every eigenvalue." />
            <p>
                {"The algorithms are those of Mathias Schulze, "}
                <cite>{"Good bases for tame polynomials"}</cite>
                {", Journal of Symbolic Computation 39 (2005). They run in your browser, modulo \
                  many primes, and the result is lifted to ℚ and checked. Nothing that you type \
                  leaves this device, and after one visit the page works offline."}
            </p>
            <p class="aside">
                {concat!("brieskorn ", env!("CARGO_PKG_VERSION"), " is free software, under ")}
                {env!("CARGO_PKG_LICENSE").replace("OR", "or")}
                {". It is set in STIX Two."}
            </p>
        </>
    };
    section("about", "About", content)
}
