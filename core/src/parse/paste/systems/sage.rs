//! Sage. What it shares with plain Python is in `sympy`.

use super::prelude::*;

pub(super) const RULES: System = System {
    markup: &[prompt, continuation, hash_comment],
    refusals: &[extension_or_quotient],
    declarations: &[ring_with_names, generators, ring_from_strings, var],
    statements: &[injection, timing],
    heads: &[ideal_method],
    ..System::EMPTY
};

fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "sage:").value(Edit::PROMPT))
}

fn continuation(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, any_of(&["....:", "...:"])).value(Edit::Put(" ")))
}

/// `# …`, where it is not Mathematica's slot `#1` or `#^2`.
fn hash_comment(input: &mut Input) -> Parsed<Edit> {
    let after_space = (spaced, "#", not(alt((digits, "^")))).void();
    input.read(alt((after_space, ("#", comment_text).void())).value(Edit::Comment("\n")))
}

/// `K.extension(…)`, `R.quotient(…)`, and Magma's `quo<…>`.
fn extension_or_quotient(input: &mut Input) -> Parsed<Edit> {
    let method = terminated(any_of(&[".quotient", ".quotient_ring", ".quo"]), peek("("));
    let quotient = alt((method, terminated("quo", peek(any_of(&["<", "("])))));
    let refusal = alt((
        ".extension".value(Refusal::IRRATIONAL),
        quotient.value(Refusal::QUOTIENT),
    ));
    input.read(refusal.map(Edit::Refuse))
}

/// `R.<x,y> = QQ[]`.
fn ring_with_names(input: &mut Input) -> Parsed<Declaration> {
    let (name, variables) = input.read((word, delimited(".<", up_to("<>\n"), "> = ")))?;
    Ok(Ring::of(name, variables, 0, input.read(rest)?))
}

/// `x, y = R.gens()`, `x, y = polygens(QQ, 'x,y')`.
fn generators(input: &mut Input) -> Parsed<Declaration> {
    let variables = input.read(terminated(variables, " = "))?;
    let method = terminated((word, opt(group)).take(), ".gens()");
    let construction = input.read(alt((method, (any_of(&["gens", "polygens"]), group).take())))?;
    Ok(Ring::of(None, variables, 0, construction))
}

/// `R = PolynomialRing(QQ, 'x', 3)`.
fn ring_from_strings(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(opt(terminated(word, " = ")))?;
    let call = delimited((ring_constructor, " (", item), inside, (")", rest));
    let (variables, construction) = input.read(call.with_taken())?;
    Ok(Ring::of(name, variables, 0, construction))
}

/// `var('y z')`.
fn var(input: &mut Input) -> Parsed<Declaration> {
    input.read((opt((variables, " = ")), opt("SR."), "var"))?;
    input.read(parentheses.map(Declaration::SymbolsBesideX))
}

/// `R.inject_variables()`, and its answer.
fn injection(input: &mut Input) -> Parsed<Statement> {
    let injection = alt((
        (word, ".inject_variables(").take(),
        ("Defining", gap).take(),
    ));
    input.read(injection.value(Statement::Setup))
}

fn timing(input: &mut Input) -> Parsed<Statement> {
    input
        .read((any_of(&["CPU times: ", "CPU time: ", "Wall time: "]), word).value(Statement::Setup))
}

/// `R.ideal(f)`.
fn ideal_method(input: &mut Input) -> Parsed<Head> {
    input.read(delimited((peek(capital), word, ".ideal"), parentheses, text_end).map(Head::Zeros))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rings_in_characteristic_zero_are_read() {
        assert_reads(&[
            (
                "R.<y,x> = PolynomialRing(QQbar, order='lex')\nR.ideal(x^2+R.0)",
                "y x: x^2+y",
            ),
            (
                "K = Frac(QQ['a']); R.<x,y> = K[]\nf = x^2+y\nWall time: 2 ms",
                "x y: x^2+y",
            ),
            ("R.<x,y> = RealField(100)[]; x^2+y", "x y: x^2+y"),
            ("R.<x,y> = QQ['a'].fraction_field()[]; x^2+y", "x y: x^2+y"),
        ]);
    }

    #[test]
    fn other_rings_are_refused_by_name() {
        assert_refuses(&[
            ("k = Qp(5); R.<x,y> = k[]; x^2+y", "Qp(5)"),
            ("E.<x,y> = ExteriorAlgebra(QQ); x*y", "ExteriorAlgebra"),
            (
                "B.<x,y> = BooleanPolynomialRing(); x*y",
                "BooleanPolynomialRing",
            ),
            ("R.<x,y> = QQ[I][]; x*y", "not rational"),
            ("R = PolynomialRing(Zp(5), 'x,y'); x*y", "Zp(5)"),
        ]);
    }
}
