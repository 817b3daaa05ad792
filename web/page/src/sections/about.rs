//! The masthead, and the conventions and sources.

use super::frame::{jump, section};
use crate::typeset::Prose;
use yew::prelude::*;

pub fn masthead() -> Html {
    html! {
        <header>
            <h1>{"brieskorn"}</h1>
            <p>{"Spectra, periods and potentials, exactly."}</p>
            <nav aria-label="This page">{jump("examples", "Examples")}{jump("about", "About")}</nav>
        </header>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: bool,
}

#[component]
pub fn About(Props { open }: &Props) -> Html {
    let content = html! {
        <>
            <Prose text="Let $f$ have $n+1$ variables and rational coefficients. This page answers \
                four questions. On the whole space, $f$ is a [tame] polynomial, and all its \
                critical points count. At a point, only the germ there counts, and it has a \
                [Bernstein–Sato] polynomial as well. On the [torus], $f$ is a tame Laurent \
                polynomial. The periods, with their [operator], ask nothing of $f$." />
            <Prose text="For the first three it finds a [good basis] of the [Brieskorn lattice], in which \
                $t=f+θ^2∂_θ$ has the matrix $A_0+θA_1$. The [spectrum] is the diagonal of $A_1$; it \
                lies between 0 and $n+1$, where Singular’s gmssing.lib has $α-1$. The entries of \
                $A_0$ with $α_i=α_j+1$ make up $N$, and the monodromy is \
                $\\exp(-2πiA_1)⋅\\exp(-2πiN)$. Weights are centred on $n$ for every eigenvalue. \
                Under Options, a [form] gets its coordinates and its [Picard–Fuchs] operator, a \
                [self-dual] basis gets its Frobenius [potential], and \
                a letter can be a parameter, with a value or [generic]." />
            <p>
                {"The algorithms are those of Mathias Schulze, "}
                <cite>{"Good bases for tame polynomials"}</cite>
                {", Journal of Symbolic Computation 39 (2005), carried over to germs and, \
                  after Douai and Sabbah, to Laurent polynomials. They run in your browser, modulo \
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
    section("about", "About", content).folding(*open).view()
}
