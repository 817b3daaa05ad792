//! Algorithm 1, the k/l loop: a basis of a t-invariant lattice of rank μ, and the matrix of t.
//!
//! | Word | Meaning |
//! |---|---|
//! | column | A form x^c dx/x, given by c. A monomial x^a times the volume form has c = a + 1 > 0 in the variables on the line, and any c = a in those on the torus. All exponents in this folder are such c. |
//! | level | The Newton degree of a column, which stands for the paper's total degree. f raises it by at most 1. |
//! | relation | x^c·xᵢ∂ᵢf − θcᵢx^c: the paper's (∂ᵢf − θ∂ᵢ)x^a. On the line, cᵢ alone may be 0. Its level is that of c, plus 1, and its *top terms* are those of that level. |
//! | block | Columns of one level, and relations with their top terms among them. A block enters the table after the columns of all its lower terms. |
//! | table | The relations so far, in echelon form over K\[θ\]: the paper's Gröbner basis g. |
//! | height | In a complete table, a number for each column that ascends with the level. θ adds 1. Terms are then ordered by height first. |
//! | rule | A row of the table, read as θᵏ·column → lower terms. Without heights, those are in earlier columns, or have a lower power. |
//! | generator | A column with no rule, or one with k > 0. The paper's φ are among them. |
//! | closure | A set of generators that spans the Jacobian ring and a t-invariant module. |
//! | candidate | A column that the closure spans, and from which a shorter basis may be made. |
//!
//! The loop raises the level until the closure's module is free of rank μ.

mod blocks;
mod candidates;
mod closure;
mod complete;
mod cones;
pub(crate) mod presentation;
mod provenance;
pub(crate) mod replay;
pub(crate) mod search;
mod spanning;
mod table;
pub(crate) mod trace;
