//! Macaulay2. Its rings in brackets are those of papers too.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &["i1 :", "i2 :", "i3 :", "QQ[", "needsPackage"];

pub(super) const RULES: System = System {
    markup: &[
        prompt,
        output_label,
        output_class,
        block_comment,
        line_comment,
    ],
    spellings: &[to_string],
    declarations: &[quotient_ring, weyl_algebra, ring],
    statements: &[setting],
    heads: &[printing, ideal],
    ..System::EMPTY
};

/// `i1 :`
fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "i", digits, " :", not("=")).value(Edit::PROMPT))
}

/// `o1 =`
fn output_label(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "o", digits, " =").value(Edit::OUTPUT))
}

/// `o1 : R`, which may show a finite field.
fn output_class(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "o", digits, " :"))?;
    let finite = (" ", any_of(&["\\frac{ZZ}", "ZZ/", "GF"]));
    input.read(alt((
        finite.value(Edit::Refuse(Refusal::CHARACTERISTIC)),
        (gap, rest).value(Edit::Put(";")),
    )))
}

/// `-* … *-`
fn block_comment(input: &mut Input) -> Parsed<Edit> {
    input.read((provided(input.dialects.macaulay2), "-*").value(Edit::Comment("*-")))
}

/// `-- …`, where it is not two signs.
fn line_comment(input: &mut Input) -> Parsed<Edit> {
    let timing = (
        " ",
        alt(("used", (opt(digits), ".", digits, " seconds").take())),
    )
        .void();
    let text = alt((
        comment_text,
        provided(input.dialects.macaulay2).void(),
        peek(timing),
    ));
    input.read(alt((
        (spaced, "--", text).void(),
        (statement_start, "--", line_end).void(),
    )))?;
    Ok(Edit::Comment("\n"))
}

fn to_string(input: &mut Input) -> Parsed<Edit> {
    input.read("toString(".value(Edit::Call(&Call::IDENTITY)))
}

/// `R = QQ[x,y]/I`.
fn quotient_ring(input: &mut Input) -> Parsed<Declaration> {
    input.read((assignment, field, " ", brackets, " /").value(Declaration::Quotient))
}

/// `W = makeWA(QQ[x,y])`.
fn weyl_algebra(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(opt(assignment))?;
    let ring = preceded((opt("( "), field, " "), brackets.take());
    let call = delimited(
        (any_of(&["makeWA ", "makeWeylAlgebra "]), " "),
        ring,
        opt(" )"),
    );
    let (variables, construction) = input.read(call.with_taken())?;
    Ok(Ring::of(name, variables, 0, construction))
}

/// `R = QQ[x,y]`, `use QQ[a][x,y]`, and a paper's `f ∈ C{x,y}`.
fn ring(input: &mut Input) -> Parsed<Declaration> {
    let unnamed = alt(((member_of, space).take(), "use ")).value(None);
    let name = input.read(opt(alt((
        preceded(opt("ring "), assignment).map(Some),
        unnamed,
    ))))?;
    // Any word can hold the coefficients of a named ring, if a list shows that it is no factor.
    let is_named = matches!(name, Some(Some(_)));
    let other = (
        provided(is_named),
        word,
        opt(parentheses),
        peek((" [ ", symbol, " ,")),
    )
        .take();
    let coefficients = (alt((other, field)), " ", opt((brackets, peek("["))));
    let first = (
        any_of(&["[", "{"]),
        opt(" ["),
        space,
        opt(any_of(&[":", "\\"])),
        initial,
    );
    let ring = preceded((coefficients, peek(first)), group);
    let (variables, construction) = input.read(ring.with_taken())?;
    input.read(peek(alt((
        statement_end,
        prose.void(),
        (" ", parentheses).void(),
    ))))?;
    Ok(Ring::of(name.flatten(), variables, 0, construction))
}

/// `use R`, `printWidth = 0`.
fn setting(input: &mut Input) -> Parsed<Statement> {
    let setting = alt((
        ("use", gap, peek(initial)).void(),
        ("printWidth = ", digits).void(),
    ));
    input.read(setting.value(Statement::Setup))
}

/// `toString f`, and `print f` in any language.
fn printing(input: &mut Input) -> Parsed<Head> {
    const COMMANDS: &[&str] = &[
        "print",
        "return",
        "toString",
        "toExternalString",
        "value",
        "tex",
    ];
    input.read(delimited((any_of(COMMANDS), white), inside, text_end).map(Head::Around))
}

/// `ideal(f)`, `ideal{f}`, `ideal f`.
fn ideal(input: &mut Input) -> Parsed<Head> {
    let enclosed = delimited(
        any_of(&["ideal ", "Ideal "]),
        alt((parentheses, braces, brackets)),
        text_end,
    );
    let bare = delimited(("ideal", gap, not((word, " ="))), inside, text_end);
    input.read(alt((enclosed, bare)).map(Head::Zeros))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            ("ideal{x^5+y^4}", "x y: x^5+y^4"),
            (
                "R = QQ[y,x, MonomialOrder=>Lex, SkewCommutative=>false]\nx^2+y",
                "y x: x^2+y",
            ),
            (
                "L = frac(QQ[a]); R = L[x,y]\nf = x^2+y\n -- used 0.01 seconds",
                "x y: x^2+y",
            ),
        ]);
    }

    #[test]
    fn the_operators_of_a_weyl_algebra_are_no_variables() {
        assert_reads(&[
            (
                "R = QQ[x,y,dx,dy, WeylAlgebra => {x=>dx,y=>dy}]\nf = x^3-y^2",
                "x y: x^3-y^2",
            ),
            ("W = makeWA(QQ[y,x]);\nf = x^3-y^2", "y x: x^3-y^2"),
            ("R = QQ[x,y]; W = makeWA R\nf = x^3-y^2", "x y: x^3-y^2"),
        ]);
        assert_refuses(&[
            ("R = QQ[x,D, WeylAlgebra => {x=>D}]\nf = x*D", "operator"),
            ("W = makeWA(QQ[x,y]);\nf = x*dx", "operator"),
        ]);
    }

    #[test]
    fn other_rings_and_commands_are_refused_by_name() {
        assert_refuses(&[
            (
                "R = QQ[x,y,SkewCommutative=>true]\nf = x*y",
                "SkewCommutative",
            ),
            ("R = QQ<|x,y|>\nf = x*y", "QQ<|x,y|>"),
            ("f = x^10+y^2\nb = globalBFunction f", "globalBFunction"),
        ]);
    }
}
