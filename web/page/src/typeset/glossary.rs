//! What each term means. `docs/mathematics.md` has the same conventions at length.

use wasm_bindgen::throw_str;

/// The names are literals in the page's sentences; a browser test opens every one.
pub fn explain(term: &str) -> &'static str {
    match term {
        "Milnor number" => {
            "$μ$ is the dimension of the Jacobian ring $ℚ[x]/(∂f)$: the number of critical points \
             of $f$, counted with multiplicity. On a torus, its variables are inverted."
        }
        "local Milnor number" => {
            "$μ$ is the dimension of $ℚ[[x]]/(∂f)$ at the point: the number of critical points into \
             which this one splits when $f$ is perturbed. Those elsewhere do not count."
        }
        "Tjurina number" => {
            "$τ$ is the dimension of $ℚ[[x]]/(f,∂f)$, where $f$ is taken to vanish at the point. \
             It is $μ$ less the rank of $A_0$."
        }
        "quasi-homogeneous" => {
            "Weighted homogeneous in some coordinates. That is so exactly when $τ=μ$, or $A_0=0$."
        }
        "threshold" => {
            "The log canonical threshold is the least spectral number, or 1 if that is less."
        }
        "branches" => {
            "The irreducible components of the curve at the point, over $ℂ$: one more than the multiplicity of 1 in the spectrum."
        }
        "delta" => {
            "$δ=(μ+r-1)/2$ for $r$ branches: the number of double points that the singularity is worth."
        }
        "geometric genus" => {
            "The number of spectral numbers $α≤1$. It is 0 for a rational singularity."
        }
        "simple" => {
            "The germ is of type $A$, $D$ or $E$ exactly when its spectrum is less than 1 wide. \
             The type is that over $ℂ$."
        }
        "Bernstein–Sato" => {
            "$b(s)$ is the monic polynomial of least degree with $Pf^{s+1}=b(s)f^s$ for some \
             differential operator $P$ near the point, where $f$ is taken to vanish."
        }
        "shifted" => {
            "Each root of $b(s)/(s+1)$ is $-α$ for a spectral number $α$, raised by an integer that \
             may be 0. Those are marked that are no $-α$ themselves. Unlike the spectrum, the roots can change in a family of constant $μ$."
        }
        "torus" => {
            "A variable with a negative exponent ranges over $ℂ^∗$, and gives $dx/x$ to the volume \
             form. Any other ranges over $ℂ$, and gives $dx$."
        }
        "generic" => {
            "The invariants were found for random values of the parameters, modulo primes, and \
             agree between independent draws. Special values may have others."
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
             evidence and no proof; for a proof, choose “Prove over ℚ” under Options."
        }
        "unproved" => {
            "The result was tested modulo primes that had no part in finding it. That is strong \
             evidence, and no proof."
        }
        "exact" => {
            "The four conditions for a good basis were verified in rational arithmetic: it is a \
             basis of the Jacobian ring at $θ=0$; $t$ has the matrix $A_0+θA_1$; $(A_0)_{ij}≠0$ \
             only where $α_i≤α_j+1$; and the mean of the $α_i$ is $(n+1)/2$."
        }
        "locally exact" => {
            "The four conditions for a good basis were verified in rational arithmetic: it is a \
             basis of the local Jacobian ring at $θ=0$; $t$ has the matrix $A_0+θA_1$ modulo \
             $θ^K$; $(A_0)_{ij}≠0$ only where $α_i≥α_j+1$; and $K$ is large enough to fix $A_0$."
        }
        "spectrum" => {
            "The $μ$ eigenvalues of $A_1$. For $n+1$ variables they are rationals in $(0,n+1)$, \
             on a torus with the ends, and symmetric about $(n+1)/2$. Singular’s gmssing.lib and much of the literature use \
             $α-1$."
        }
        "chains" => {
            "$N$ is the part of $A_0$ with $α_i=α_j+1$, and is nilpotent. A Jordan chain of $N$ \
             of length $s$ passes through $α,α+1,…,α+s-1$."
        }
        "Spectral pairs" => {
            "A chain of length $s$ from $α$ gives the pairs $(α+k,n+s-1-2k)$ for $k=0,…,s-1$. \
             The weight $w$ is centred on $n$ for every eigenvalue; on a torus it can be $-1$."
        }
        "Hodge numbers" => {
            "A spectral pair $(α,w)$ counts in type $(p,q)$ with $p=⌊n+1-α⌋$ and $p+q=w$, or \
             $w+1$ where $α$ is an integer. The table is symmetric in $p$ and $q$."
        }
        "monodromy at infinity" => {
            "The action of a large loop, around all the critical values, on the middle cohomology \
             of the generic fibre."
        }
        "local monodromy" => {
            "The action of a small loop around the critical value on the cohomology of the Milnor \
             fibre, the part of a nearby fibre that lies close to the point."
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
             over $ℚ[θ]$, on which $t=f+θ^2∂_θ$ acts. For a variable on the torus, the operator is \
             $x_i∂_if-θx_i∂_i$, on Laurent polynomials."
        }
        "local Brieskorn lattice" => {
            "$H″$ is $ℚ[[x,θ]]$ at the point, modulo the images of the operators $∂_if-θ∂_i$. It \
             is free of rank $μ$ over $ℚ[[θ]]$, and $t=f+θ^2∂_θ$ acts on it, with $f$ taken to \
             vanish at the point."
        }
        "local good basis" => {
            "A basis of $H″$ over $ℚ[[θ]]$ in which $t$ has the matrix $A_0+θA_1$, where $A_1$ is \
             diagonal with the spectrum, and $(A_0)_{ij}≠0$ only where $α_i≥α_j+1$. It is not unique."
        }
        "precision" => {
            "$K$ is the precision of the relation, and not of the $φ_j$. It is high enough that a \
             change of basis removes the error and leaves $A_0$ as it is, but that change may alter \
             even their terms without $θ$. “Precision” under Options raises $K$."
        }
        "form" => {
            "A polynomial $g$ stands for $g$ times the volume form. Its coordinates are those of \
             its class in the basis on this page."
        }
        "V-degree" => {
            "$θ^kφ_j$ has degree $k+α_j$. A sum has the highest degree of its terms, and for a germ \
             the lowest."
        }
        "Picard–Fuchs" => {
            "The operator of least order in $t$ and $∂_t$ that kills the periods of $g/df$ over all \
             vanishing cycles in the fibre $f=t$."
        }
        "oscillatory" => {
            "The operator of least order in $τ=1/θ$ and $D=τ∂_τ$ that kills the integrals of \
             $\\exp(-τf)g$ over all thimbles. For a mirror it is the quantum differential \
             equation, up to the sign of $τ$."
        }
        "apparent" => {
            "These roots of the leading coefficient are no critical values, so no solution is \
             singular there."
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
        "local Newton polygon" => {
            "The convex hull of the quadrants above the exponents of $f$, written around the point \
             and without its constant. Where $f$ is convenient and Newton non-degenerate, it \
             determines the spectrum."
        }
        "global Tjurina number" => {
            "$τ$ is the dimension of $ℚ[x]/(f,∂f)$: the sum of the Tjurina numbers of the singular \
             points at which $f$ vanishes."
        }
        "operator" => {
            "It kills the integrals of the form over all closed cycles off $f=0$; for a series, it \
             kills the series. Its order is the least that was found. That none is lower is not proved."
        }
        "series" => {
            "Its $k$-th coefficient is the constant term of $f^k$. For the mirror of a Fano manifold \
             it is the regularised quantum period."
        }
        "Riemann symbol" => {
            "The exponents at each singular point. 0 and $∞$ are always listed, and the roots of one \
             polynomial share theirs."
        }
        "exponents" => {
            "An exponent $e$ at a point $p$ stands for a solution that begins with $(t-p)^e$, perhaps \
             times logarithms. At $∞$ it stands for $t^{-e}$."
        }
        "single-valued" => "The dimension of the solutions that are Laurent series at the point.",
        "apparent point" => "All solutions are single-valued there, so its monodromy is trivial.",
        "ramification defect" => {
            "For an operator of order $r$, each singular point counts $r$ less its single-valued \
             solutions, $∞$ too. The defect is their sum, less $2r$."
        }
        "self-dual" => {
            "The pairing of any two of its elements is free of $θ$. This is a good basis in \
             K. Saito’s sense. It is not unique, and may differ from the basis without the pairing."
        }
        "higher residue pairing" => {
            "K. Saito’s pairing of two forms, here without its factor $θ^{n+1}$. At $θ=0$ it is the \
             residue of their product, in which the Hessian has the residue $μ$."
        }
        "flat coordinates" => {
            "The coordinates of the unfolding in which the metric is the constant $η$. That of $φ_i$ \
             has the weight $1-α_i+α_1$."
        }
        "Euler field" => {
            "The table has the coefficient of each $∂_i$ in $E$: the weight times the coordinate, plus \
             $(A_0)_{i1}$. Up to quadratic terms, $EF=(3-d)F$."
        }
        "potential" => {
            "Its third derivatives give the product of the Frobenius manifold, with $∂_1∂_i∂_jF=η_{ij}$, \
             and satisfy the WDVV equations. It depends on the basis, so quote it with that."
        }
        "unfolding" => {
            "The deformation of $f$ that belongs to a point with these flat coordinates."
        }
        "primitive form" => {
            "K. Saito’s form $ζ$, for which $\\exp(-∑_is_iφ_i/θ)ζ$ is $φ_1$ plus negative powers of $θ$. \
             Its part in $1/θ$ gives the flat coordinates, and the next the gradient of $F$."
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
