//! Papers, however they were copied: their signs, heads and remarks.

use super::prelude::*;
use crate::api::ErrorKind;

pub(super) const RULES: System = System {
    markup: &[sign],
    refusals: &[order_term],
    spellings: &[
        final_label,
        aside,
        index_after_exponent,
        mixed_number,
        script,
        vulgar_fraction,
    ],
    declarations: &[variable_list],
    statements: &[
        map,
        membership,
        subject,
        label,
        doubtful_label,
        condition,
        mention,
    ],
    heads: &[
        group_around,
        zero_set,
        arrow,
        set_builder,
        definition,
        equality,
    ],
};

/// The many spellings of one sign. Every inequality becomes `≠`, which only remarks have.
fn sign(input: &mut Input) -> Parsed<Edit> {
    let relation = alt((
        any_of(&["≔", "≜", "≝", ": ="]).value(":="),
        "≕".value("=:"),
        "≡".value("="),
        any_of(&["⊂", "⊆", "∊"]).value("∈"),
        any_of(&["!=", "<=", "≤", "≥", "∉"]).value("≠"),
    ));
    let sign = alt((
        any_of(&["|->", "|-->", "⟼"]).value("↦"),
        any_of(&["->", "-->", "⟶"]).value("→"),
        relation,
        "∶".value(":"),
        "∣".value("|"),
        "∓".value("±"),
        any_of(&["⋯", ". . .", "* * *"]).value("…"),
    ));
    input.read(sign.map(Edit::Put))
}

/// `O(x^6)`, `+ h.o.t.`, and Maxima's `/T/`.
fn order_term(input: &mut Input) -> Parsed<Edit> {
    let higher = (
        "higher",
        alt(("-", " ")),
        any_of(&["order", "degree"]),
        opt(" terms"),
    );
    input.read(alt((
        (
            any_of(&["O ", "Order ", "BigO "]),
            alt((parentheses, brackets)),
        )
            .take(),
        (alt((preceded(spaced, "o"), "+ o")), parentheses).take(),
        any_of(&["/T/", "h.o.t.", "h.o.t", "+ hot", "+ HOT", "higher terms"]),
        higher.take(),
        (opt("( "), "terms of higher").take(),
    )))?;
    Ok(Edit::Refuse(Refusal {
        kind: ErrorKind::NotPolynomial,
        fault: "is an order term, which stands for terms that are not given",
        suggestion: "Delete it, if the terms that are given are the polynomial that you mean.",
    }))
}

/// `(2.1)`, `(3a)`, `(*)`, `(E6)`.
fn equation_number(input: &mut Input) -> Parsed {
    const MARKS: &[&str] = &[
        "†", "\\ast", "\\star", "\\dagger", "ii", "iii", "iv", "II", "III", "IV",
    ];
    let (part, is_apart) = (|| any_of(&["a", "b", "c"]), input.sees(apart));
    let dotted = (
        alt((digits, capital)),
        ".",
        digits,
        many((".", digits)),
        opt(alt((part(), "d", "'"))),
    );
    let plain = (digits, opt(alt(("'", ("-", digits).take()))));
    let tight = alt((
        (digits, part()).take(),
        ("*", many("*")).take(),
        any_of(MARKS),
        simple_type,
    ));
    // So far from the formula, even these are no factors.
    let distant = preceded(provided(is_apart), alt(((digits, letter).take(), part())));
    input.read("(")?;
    input.read(alt((
        (" ", dotted, " )").take(),
        (" ", plain, " )").take(),
        (tight, ")").take(),
        (distant, ")").take(),
    )))
}

/// That, or a reference such as `[3]`.
fn number_or_reference(input: &mut Input) -> Parsed {
    input.read(alt((equation_number, ("[", digits, "]").take())))
}

/// The number of an equation at the end of a line.
fn final_label(input: &mut Input) -> Parsed<Edit> {
    let last = (
        spaced,
        complete,
        number_or_reference,
        peek((opt(any_of(&[".", ","])), line_end)),
    );
    let between_lines = (
        apart,
        equation_number,
        peek((line_end, white, not(text_end))),
    );
    input.read(alt((last.void(), between_lines.void())))?;
    Ok(Edit::Leave(
        Choice::Label,
        "the number of an equation or a reference, not as a factor",
    ))
}

fn claim(input: &mut Input) -> Parsed {
    input.read(up_to("≠∈<>,;\n"))
}

/// `(see above)` or `(t ≠ 0)` after the formula.
fn aside(input: &mut Input) -> Parsed<Edit> {
    let start = alt((prose, terminated(claim, any_of(&["≠", "∈", "<", ">"]))));
    input.read((spaced, complete, "(", start, inside, ")", statement_end))?;
    Ok(Edit::Leave(Choice::Remark, "a remark"))
}

/// `x²₁`.
fn index_after_exponent(input: &mut Input) -> Parsed<Edit> {
    let (_, exponent, index) = input.read((glued, raised_digits, lowered_digits))?;
    Ok(Edit::write([Copy(index), Copy(exponent)]))
}

/// `2½`, `2\frac12`.
fn mixed_number(input: &mut Input) -> Parsed<Edit> {
    let parts = alt((("{", digits, "}{", digits, "}").take(), digits));
    input.read((
        not(glued),
        digits,
        " ",
        alt((vulgar_fraction.take(), preceded("\\frac", parts))),
    ))?;
    Ok(Edit::Refuse(Refusal {
        kind: ErrorKind::Syntax,
        fault: "could be a mixed number or a product",
        suggestion: "Write + or * before the fraction.",
    }))
}

/// The digits of an exponent or an index begin no number of another rule.
fn script(input: &mut Input) -> Parsed<Edit> {
    input.read((any_of(&["^ ", "** ", "_ "]), opt("-"), digits).value(Edit::Keep))
}

fn vulgar_fraction(input: &mut Input) -> Parsed<Edit> {
    const VALUES: [&str; 18] = [
        "{1/2}", "{1/3}", "{2/3}", "{1/4}", "{3/4}", "{1/5}", "{2/5}", "{3/5}", "{4/5}", "{1/6}",
        "{5/6}", "{1/7}", "{1/8}", "{3/8}", "{5/8}", "{7/8}", "{1/9}", "{1/10}",
    ];
    let place = |c: char| "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().position(|own| own == c);
    let character = winnow::token::any.verify(|c: &char| !c.is_ascii());
    input.read(
        character
            .verify_map(place)
            .map(|place| Edit::Put(VALUES[place])),
    )
}

/// `vars := [x, y]`, `in the variables x, y`.
fn variable_list(input: &mut Input) -> Parsed<Declaration> {
    let assigned = preceded(
        (any_of(&["vars ", "variables "]), alt((is, ":")), " "),
        group,
    );
    let said = delimited(
        ("in ", opt("the "), "variables", space),
        symbols,
        statement_end,
    );
    input.read(alt((assigned, said)).map(Declaration::Symbols))
}

/// `f: C^2 → C`, `C^2 ∋`.
fn map(input: &mut Input) -> Parsed<Statement> {
    let (named, domain) = (|| (name, " :", space), || up_to("→∋=+;\n"));
    let target = alt((("→", space, alt((parentheses, affine_space))).take(), "∋"));
    let from_space = (opt(named()), peek((opt("( "), field)), domain(), target);
    let end = peek(alt((statement_end, (gap, not(operator)).void())));
    let to_space = (named(), domain(), "→", space, affine_space, end);
    input.read(alt((from_space.void(), to_space.void())).value(Statement::Remark))
}

fn term(input: &mut Input) -> Parsed {
    input.read(up_to(" \t,.;\n"))
}

/// `t ∈ C \setminus {0}`, `over C`.
fn membership(input: &mut Input) -> Parsed<Statement> {
    let less = (
        " ",
        alt((any_of(&["\\setminus", "∖"]), terminated("-", peek(" {")))),
        " ",
        term,
    );
    let place = (
        any_of(&["over", "on"]),
        space,
        alt((affine_space, (parentheses, term).take())),
    );
    input.read(alt((
        (member_of, space, term, opt(less)).void(),
        place.void(),
    )))?;
    Ok(Statement::Remark)
}

/// The `a, b` of `a, b are constants`.
fn subject(input: &mut Input) -> Parsed<Statement> {
    let verb = any_of(&["is", "are", "be", "and", "has", "denotes"]);
    input.read((symbols, white, peek(verb)).value(Statement::Remark))
}

/// The number of an equation before it, where it can be no factor.
fn label(input: &mut Input) -> Parsed<Statement> {
    let own_line = (line_end, not(alt((text_end, preceded(space, "+"))))).void();
    let own_column = (
        gap,
        apart,
        not(alt((any_of(&["+", "*", "/", "^"]), preceded("-", gap)))),
    )
        .void();
    let head = (name, " ", opt(group), alignment, alt((is, ":"))).take();
    let before_words = (" ", peek(alt((prose, head)))).void();
    input.read((equation_number, alt((own_line, own_column, before_words))).value(Statement::Label))
}

/// The same where it could be one.
fn doubtful_label(input: &mut Input) -> Parsed<Statement> {
    let operand = alt((word, any_of(&["\\", "(", "{"]), terminated("-", not(gap))));
    input.read((
        alt((number_or_reference, "(a)", "(b)")),
        peek((gap, operand)),
    ))?;
    Ok(Statement::DoubtfulLabel)
}

/// `t ≠ 0`, or a reference on its own.
fn condition(input: &mut Input) -> Parsed<Statement> {
    // A map may have one at its end.
    input.read(not((up_to("↦≠<>,;\n"), "↦")))?;
    let inequality = (claim, any_of(&["≠", "<", ">"]), up_to(",;\n")).void();
    input.read(alt((
        inequality,
        (number_or_reference, statement_end).void(),
    )))?;
    Ok(Statement::Condition)
}

/// Letters or a number at the end of a sentence.
fn mention(input: &mut Input) -> Parsed<Statement> {
    input.read((
        alt((symbols, digits)),
        statement_end,
        not((space, operator)),
    ))?;
    Ok(Statement::Mention)
}

fn group_around(input: &mut Input) -> Parsed<Head> {
    input.read(terminated(braces, text_end).map(Head::Around))
}

/// `0 = f`, `V(f)`.
fn zero_set(input: &mut Input) -> Parsed<Head> {
    input.read(alt((
        delimited("0 =", inside, text_end).map(Head::Zeros),
        delimited(any_of(&["V", "Z", "R", "P"]), parentheses, text_end).map(Head::Letter),
    )))
}

/// `(x, y) ↦`
fn arrow(input: &mut Input) -> Parsed<Head> {
    let arrow = (space, any_of(&["→", "↦"]));
    input.read(terminated(alt((variables, brackets.take())), arrow).map(Head::Variables))
}

/// The `(x, y) ∈ C^2 :` of a set.
fn set_builder(input: &mut Input) -> Parsed<Head> {
    let bar = (" ", opt(("∈", up_to(":|"))), any_of(&[":", "|"]), not("="));
    input.read(terminated(parentheses.take(), bar).map(Head::Variables))
}

/// `f(x, y) :=`, `E_6:`, and the `X =` before a set.
fn definition(input: &mut Input) -> Parsed<Head> {
    let name = input.read(name)?;
    let colon = (
        alignment,
        ":",
        alt(("=".void(), not((space, digits, text_end)))),
    );
    let set = peek((alignment, "{", up_to(":|"), any_of(&[":", "|"])));
    let before_set = (alignment, "=", set).value(None);
    let variables = input.read(alt((delimited(" ", opt(group), colon), before_set)))?;
    Ok(Head::Definition { name, variables })
}

/// `f(x, y) =`
fn equality(input: &mut Input) -> Parsed<Head> {
    let (name, variables) = input.read((name, preceded(" ", opt(group))))?;
    input.read((alignment, "=", not("=")))?;
    Ok(Head::Equality { name, variables })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, parse};

    #[test]
    fn remarks_are_left_out() {
        assert_reads(&[
            (
                "f: C^2 → C, (y,x) ↦ x²+½y for t ≠ 0. (2.1)",
                "y x: x^2+1/2*y",
            ),
            ("f = x^2+y ∈ Q(a)[y,x]", "y x: x^2+y"),
        ]);
        assert_refuses(&[
            ("f = x^2+y ∈ Q(i)[x,y]", "not rational"),
            ("f = x^2+y ∈ Q_5[x,y]", "Q_5"),
        ]);
    }

    #[test]
    fn a_field_that_is_not_defined_is_q_with_a_note() {
        let is_noted = |text| {
            let f = parse(text, &Options::default()).unwrap();
            f.notes().iter().any(|note| note.contains("was read as Q"))
        };
        assert!(is_noted("f = x^2 ∈ k[x]") && is_noted("R = kk[x,y]; x^2+y"));
        assert!(!is_noted("f = x^2 ∈ C[x]") && !is_noted("kk = QQ; R = kk[x,y]; x^2+y"));
    }
}
