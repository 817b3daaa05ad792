//! Algorithm 1, the k/l loop: a basis of a t-invariant lattice of rank μ, and the matrix of t.
//!
//! The examples are for f = x³ + y², with the Newton degree c₁/3 + c₂/2.
//!
//! | Word | Meaning | Example |
//! |---|---|---|
//! | column | A form x^c dx/x, given by c. A monomial x^a times the volume form has c = a + 1 > 0 in the variables on the line, and any c = a in those on the torus. All exponents in this folder are such c. | x²dxdy is (3, 1). |
//! | degree | The Newton degree, which stands for the paper's total degree. f raises it by at most 1. | (3, 1) has 3/2. |
//! | relation | x^c·xᵢ∂ᵢf − θcᵢx^c: the paper's (∂ᵢf − θ∂ᵢ)x^a. On the line, cᵢ alone may be 0. Its degree is that of c, plus 1, and its *top terms* are those of that degree. | At (1, 1), for x: 3·(4, 1) − θ·(1, 1). |
//! | block | Columns of one degree, and relations with their top terms among them. It enters the table after the columns of all its lower terms. | (4, 1), with that relation. |
//! | table | The relations so far, in echelon form over K\[θ\]: the paper's Gröbner basis g. A *complete* one has all up to a degree, and is ordered by [heights](crate::algebra::Echelon::heights). | |
//! | rule | A row of the table, read as θᵏ·column → lower terms. | (4, 1) → θ·(1, 1)/3 |
//! | generator | A column with no rule, or one with k > 0. The paper's φ are among them. | (1, 1) and (2, 1) |
//! | closure | A set of generators that spans the Jacobian ring and a t-invariant module. | The same two. |
//! | candidate | A column that the closure spans, and from which a shorter basis may be made. | None is needed. |
//!
//! The loop raises the degree until the closure's module is free of rank μ.

mod blocks;
mod candidates;
mod closure;
mod complete;
mod cones;
pub(crate) mod plan;
pub(crate) mod presentation;
mod provenance;
pub(crate) mod reduction;
pub(crate) mod replay;
pub(crate) mod search;
mod spanning;
mod table;
