//! What many systems write alike: names, lists of them, and the signs of a definition.

use super::{
    basics::*,
    input::{Input, Parsed},
};

/// `:=`, or an `=` that begins no `==` or `=>`.
pub(super) fn is(input: &mut Input) -> Parsed {
    input.read(alt((":=", terminated("=", not(any_of(&["=", ">"]))))))
}

/// `R =` or `R :=`, with the blanks after it. Gives the word.
pub(super) fn assignment(input: &mut Input) -> Parsed {
    input.read(terminated(word, (" ", is, " ")))
}

/// White space, and the `&` of an alignment.
pub(super) fn alignment(input: &mut Input) -> Parsed {
    input.read(many(alt((white, "&"))))
}

/// What may follow a sign such as `#` to make it a comment: words, or the name of a singularity.
pub(super) fn comment_text(input: &mut Input) -> Parsed<()> {
    let singularity = (" ", simple_type, alt((line_end, prose)));
    input.read(alt((prose.void(), singularity.void())))
}

/// `E6`, `A_2`.
pub(super) fn simple_type(input: &mut Input) -> Parsed {
    input.read((any_of(&["A", "D", "E"]), opt("_"), digits).take())
}

pub(super) fn dots(input: &mut Input) -> Parsed {
    input.read(any_of(&["…", "..."]))
}

pub(super) fn operator(input: &mut Input) -> Parsed {
    input.read(any_of(&["+", "-", "*", "/", "^", "="]))
}

/// `\alpha`.
pub(super) fn command(input: &mut Input) -> Parsed {
    input.read(("\\", letters).take())
}

/// One letter, perhaps with an index: `x`, `\alpha_{i}`, `x₁`.
pub(super) fn symbol(input: &mut Input) -> Parsed {
    let index = alt((("_", alt((group, word))).take(), digits, lowered_digits));
    input.read((alt((command, letter)), opt(index)).take())
}

/// `x, y, …, z`.
pub(super) fn symbols(input: &mut Input) -> Parsed {
    input.read((symbol, many((" , ", alt((dots, symbol))))).take())
}

/// Any word that can name a variable: `x_bar`, `x(1)`, `x_{1}`, `\[Alpha]`.
pub(super) fn variable(input: &mut Input) -> Parsed {
    let index = alt((
        braces,
        ("( ", digits, " )").take(),
        ("[ ", digits, " ]").take(),
    ));
    let plain = (opt("\\"), not(digits), word, opt(index)).take();
    input.read(alt((("\\[", letters, "]").take(), plain)))
}

/// `(x, y)` or `x, y`.
pub(super) fn variables(input: &mut Input) -> Parsed {
    let list = (variable, many((" , ", alt((dots, variable, parentheses)))));
    input.read(alt((parentheses.take(), list.take())))
}

/// The name of a polynomial, such as `\tilde f_{a}'`. Gives it without its decorations.
pub(super) fn name(input: &mut Input) -> Parsed {
    const ACCENTS: &[&str] = &[
        "tilde",
        "widetilde",
        "bar",
        "overline",
        "hat",
        "widehat",
        "check",
        "underline",
        "vec",
        "breve",
        "dot",
    ];
    let bare = || alt((delimited("{ ", variable, " }"), variable));
    let name = input.read(alt((
        preceded(("\\", any_of(ACCENTS), " "), bare()),
        bare(),
    )))?;
    input.read(many(decoration))?;
    Ok(name)
}

fn decoration(input: &mut Input) -> Parsed {
    let mark = || {
        let abbreviation = (initial, letters).take();
        alt((
            any_of(&["*", "+", "-", "T", "t"]),
            command,
            parentheses,
            abbreviation,
        ))
    };
    input.read(alt((
        any_of(&["'", "′", "″"]),
        one(|c| ('\u{300}'..='\u{36f}').contains(&c)),
        preceded("_", alt((braces, word))),
        lowered_digits,
        command,
        preceded("^", alt((delimited("{ ", mark(), " }"), mark()))),
    )))
}

/// `f ∈`, `f(x,y) in`, `(a,b) ∈`, or the sign alone.
pub(super) fn member_of(input: &mut Input) -> Parsed {
    let sign = || any_of(&["∈", "in"]);
    let named = (alt((symbols, name)), opt((" ", group)), space, sign());
    input.read(alt((named.take(), (group, " ∈").take(), sign())))
}

/// What stands for coefficients before a bracket of variables: `QQ`, `k`, `RR_53`, `Q(a)`.
pub(super) fn field(input: &mut Input) -> Parsed {
    const NAMES: &[&str] = &[
        "QQbar", "QQ", "ZZ", "RR", "CC", "AA", "kk", "KK", "frac", "Frac", "C", "Q", "R", "Z", "K",
        "k", "F", "A", "S",
    ];
    let argument = alt(((" ", parentheses).take(), " QQ"));
    input.read((any_of(NAMES), opt(("_", digits)), opt(argument)).take())
}

/// `C^2`, `(C*)`, `A^n_k`.
pub(super) fn affine_space(input: &mut Input) -> Parsed {
    let exponent = preceded("^", alt((group, digits, letter, "*")));
    let (above, below) = (
        alt((exponent, raised_digits, digits)),
        ("_", alt((group, word))),
    );
    input.read((field, opt(above), opt(below)).take())
}

/// A function that makes a polynomial ring from its coefficients and its variables.
pub(super) fn ring_constructor(input: &mut Input) -> Parsed {
    const NAMES: &[&str] = &[
        "PolynomialRing",
        "LaurentPolynomialRing",
        "PowerSeriesRing",
        "LocalPolynomialRing",
        "polynomial_ring",
        "laurent_polynomial_ring",
        "graded_polynomial_ring",
        "power_series_ring",
        "ring",
        "xring",
    ];
    input.read(any_of(NAMES))
}

/// A word that names some ring, known or not: `RationalField`, `free_algebra`, `Weyl`.
pub(super) fn structure_name(input: &mut Input) -> Parsed {
    const PARTS: &[&str] = &[
        "Ring", "_ring", "Field", "_field", "Algebra", "_algebra", "Weyl",
    ];
    const WHOLE: &[&str] = &["ring", "xring", "makeWA", "Exterior", "superCommutative"];
    let name = input.read(word)?;
    let text = input.text(name);
    let is_one = PARTS.iter().any(|part| text.contains(part)) || WHOLE.contains(&text.as_str());
    input.read(provided(is_one).value(name))
}
