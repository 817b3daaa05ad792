//! SymPy, and Python and Jupyter around it.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &["**", ">>>", "sympy", "symbols"];

pub(super) const RULES: System = System {
    markup: &[prompt, continuation, module_prefix],
    refusals: &[noncommutative],
    spellings: &[
        number,
        lambda,
        ignored,
        arithmetic_call,
        plain_call,
        symbol_call,
    ],
    declarations: &[symbols_call, abc_import],
    statements: &[import, initialisation],
    heads: &[equation, poly],
};

fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, ">>>").value(Edit::PROMPT))
}

fn continuation(input: &mut Input) -> Parsed<Edit> {
    input.read((provided(input.dialects.python), line_start, "...").value(Edit::Put(" ")))
}

/// `sp.Rational`.
fn module_prefix(input: &mut Input) -> Parsed<Edit> {
    input.read((any_of(&["sympy.", "sp.", "sym.", "smp."]), peek(initial)).value(Edit::Put("")))
}

fn noncommutative(input: &mut Input) -> Parsed<Edit> {
    input.read("commutative = False".value(Edit::Refuse(Refusal::OPTION)))
}

/// `/S(2)`, `S.Half`.
fn number(input: &mut Input) -> Parsed<Edit> {
    let divisor = delimited("/ S(", digits, ")");
    input.read(alt((
        divisor.map(|divisor| Edit::write([Text("/{"), Copy(divisor), Text("}")])),
        "S.Half".value(Edit::Put("{1/2}")),
        "S.One".value(Edit::Put("{1}")),
    )))
}

/// `lambda x, y:`
fn lambda(input: &mut Input) -> Parsed<Edit> {
    let variables = input.read(delimited(("lambda", gap), variables, " :"))?;
    input.read(not(alt(("=", line_end))))?;
    Ok(Edit::write([Text("("), Copy(variables), Text(")↦")]))
}

/// Methods and options that change only how a polynomial is shown.
fn ignored(input: &mut Input) -> Parsed<Edit> {
    const OPTIONS: &[&str] = &["use_unicode", "num_columns", "wrap_line", "evaluate"];
    let option = (", ", any_of(OPTIONS), " = ", word).take();
    input.read(alt((any_of(&[".expand()", ".as_expr()"]), option)).value(Edit::Put("")))
}

/// `Rational(1, 2)`, `Pow(x, 2)`, and the rest of `srepr`.
fn arithmetic_call(input: &mut Input) -> Parsed<Edit> {
    let call = alt((
        any_of(&["Rational(", "Fraction(", "QQ(", "Divide("]).value(&Call::QUOTIENT),
        any_of(&["pow(", "Pow(", "power("]).value(&Call::POWER),
        "Mul(".value(&Call::PRODUCT),
        "Add(".value(&Call::SUM),
    ));
    input.read(call.map(Edit::Call))
}

/// Calls that give their argument back, or print it.
fn plain_call(input: &mut Input) -> Parsed<Edit> {
    const CALLS: &[&str] = &[
        "Integer(",
        "Float(",
        "ZZ(",
        "SR(",
        "sympify(",
        "parse_expr(",
        "expand(",
        "simplify(",
        "print(",
        "pprint(",
        "srepr(",
        "println(",
        "show(",
        "latex(",
    ];
    // Elsewhere S is a variable.
    let is_sympy = input.dialects.python || input.sees(("S(", alt(((digits, ")/").take(), "\n"))));
    input.read(alt((preceded(provided(is_sympy), "S("), any_of(CALLS))))?;
    Ok(Edit::Call(&Call::IDENTITY))
}

/// `Symbol('x')` within an expression. After `=` it is a declaration.
fn symbol_call(input: &mut Input) -> Parsed<Edit> {
    let symbol = delimited(("Symbol(", space), word, (space, ")"));
    input.read(alt((
        ("= Symbol", parentheses, statement_end).value(Edit::Keep),
        symbol.map(|name| Edit::write([Text("{"), Copy(name), Text("}")])),
    )))
}

/// `x, y = symbols('x y')`.
fn symbols_call(input: &mut Input) -> Parsed<Declaration> {
    const CALLS: &[&str] = &["symbols", "Symbol", "IndexedBase", "polygen"];
    let assigned = terminated(variables, (" = ", any_of(CALLS), group));
    input.read(alt((assigned, preceded("symbols", parentheses))).map(Declaration::Symbols))
}

fn abc_import(input: &mut Input) -> Parsed<Declaration> {
    input.read(any_of(&["from sympy.abc import ", "from abc import "]))?;
    input.read(rest.map(Declaration::Symbols))
}

fn import(input: &mut Input) -> Parsed<Statement> {
    let from = ("from ", word, many((".", word)), " import").void();
    input.read(alt((from, ("import", gap, peek(initial)).void())).value(Statement::Setup))
}

fn initialisation(input: &mut Input) -> Parsed<Statement> {
    input.read((any_of(&["init_printing", "init_session"]), parentheses).value(Statement::Setup))
}

/// `Eq(f, 0)`.
fn equation(input: &mut Input) -> Parsed<Head> {
    input.read(delimited("Eq(", item, (", 0 )", text_end)).map(Head::Zeros))
}

/// `Poly(f, x, y)`, also as LaTeX prints it, and Maple's `unapply(f, x, y)`.
fn poly(input: &mut Input) -> Parsed<Head> {
    input.read((any_of(&["Poly", "poly", "unapply"]), any_of(&["(", "{("])))?;
    let (body, variables) = input.read((item, opt(preceded(",", inside))))?;
    input.read((")", opt("}"), text_end))?;
    Ok(Head::WithVariables { body, variables })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            (
                ">>> y, x = sp.symbols('y x')\n>>> Add(Pow(x, 2), S(1)/2*y)",
                "y x: x^2+1/2*y",
            ),
            ("R, x, y = ring(\"x,y\", QQ, lex)\nf = x**2+y", "x y: x^2+y"),
        ]);
        assert_refuses(&[
            (
                "x, y = symbols('x y', commutative=False)\nx*y-y*x",
                "commutative=False",
            ),
            (
                "R, x, y = ring(\"x,y\", QQ.algebraic_field(sqrt(2)))\nx*y",
                "algebraic_field",
            ),
        ]);
    }
}
