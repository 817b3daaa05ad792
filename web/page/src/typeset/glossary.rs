//! What each term means. `docs/mathematics.md` has the same conventions at length.

use wasm_bindgen::throw_str;

/// The names are literals in the page's sentences; a browser test opens every one.
pub fn explain(term: &str) -> &'static str {
    match term {
        "Milnor number" => {
            "$μ$ is the dimension of the Jacobian ring $ℚ[x]/(∂f)$: the number of critical points \
             of $f$, counted with multiplicity."
        }
        "tame" => {
            "Roughly, $f$ is cohomologically tame when its critical points are isolated and no \
             cycle of its fibres vanishes at infinity. Its Brieskorn lattice is then free of rank \
             $μ$."
        }
        "cycles at infinity" => {
            "The generic fibre has Euler characteristic $1+(-1)^n(μ+λ)$. In two variables $λ$ \
             counts the cycles that vanish at infinity; in more it is a signed sum of them, and \
             may be negative."
        }
        "modular" => {
            "The result was tested modulo primes that had no part in finding it. That is strong \
             evidence and no proof; for a proof, choose “Prove over ℚ”."
        }
        "exact" => {
            "The four conditions for a good basis were verified in rational arithmetic: it is a \
             basis of the Jacobian ring at $θ=0$; $t$ has the matrix $A_0+θA_1$; $(A_0)_{ij}≠0$ \
             only where $α_i≤α_j+1$; and the mean of the $α_i$ is $(n+1)/2$."
        }
        "spectrum" => {
            "The $μ$ eigenvalues of $A_1$. For $n+1$ variables they are rationals in $(0,n+1)$, \
             symmetric about $(n+1)/2$. Singular’s gmssing.lib and much of the literature use \
             $α-1$."
        }
        "chains" => {
            "$N$ is the part of $A_0$ with $α_i=α_j+1$, and is nilpotent. A Jordan chain of $N$ \
             of length $s$ passes through $α,α+1,…,α+s-1$."
        }
        "Spectral pairs" => {
            "A chain of length $s$ from $α$ gives the pairs $(α+k,n+s-1-2k)$ for $k=0,…,s-1$. \
             The weight $w$ is centred on $n$ for every eigenvalue."
        }
        "Hodge numbers" => {
            "A spectral pair $(α,w)$ counts in type $(p,q)$ with $p=⌊n+1-α⌋$ and $p+q=w$, or \
             $w+1$ where $α$ is an integer. The table is symmetric in $p$ and $q$."
        }
        "monodromy at infinity" => {
            "The action of a large loop, around all the critical values, on the middle cohomology \
             of the generic fibre."
        }
        "Jordan blocks" => {
            "A chain of $N$ of length $s$ through $α$ is one Jordan block of $T$, of size $s$ and \
             with eigenvalue $\\exp(-2πiα)$."
        }
        "cyclotomic" => {
            "$Φ_d$ is the monic polynomial whose roots are the primitive $d$-th roots of unity: \
             $Φ_1=X-1$, $Φ_2=X+1$, $Φ_3=X^2+X+1$."
        }
        "Brieskorn lattice" => {
            "$G_0$ is $ℚ[x,θ]$ modulo the images of the operators $∂_if-θ∂_i$. It is a module \
             over $ℚ[θ]$, on which $t=f+θ^2∂_θ$ acts."
        }
        "good basis" => {
            "A basis of $G_0$ over $ℚ[θ]$ in which $t$ has the matrix $A_0+θA_1$, where $A_1$ is \
             diagonal with the spectrum, and $(A_0)_{ij}≠0$ only where $α_i≤α_j+1$. It is not \
             unique, so another program may print a different one."
        }
        "critical values" => {
            "The values of $f$ at its critical points. They are the eigenvalues of $A_0$, each \
             with the sum of the Milnor numbers above it as its multiplicity."
        }
        "Newton polygon" => {
            "The convex hull of the origin and the exponents of $f$. Where $f$ is convenient and \
             Newton non-degenerate, it determines the spectrum."
        }
        "loop" => {
            "Algorithm 1 of Schulze’s paper. It reduces the forms of degree up to $k$ by the relations \
             of degree up to $l$, and raises $k$ or $l$ until what remains is a free, \
             $t$-invariant module of rank $μ$ that passes the tests for being $G_0$."
        }
        "degrees" => {
            "Degrees are Newton degrees, in which $f$ has degree 1. Forms are reduced up to degree \
             $k$, relations are used up to degree $l$, and $k_0$ is the highest degree of a \
             generator."
        }
        _ => throw_str("a term is missing from the glossary"),
    }
}
