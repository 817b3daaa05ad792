//! Magma. Its prompt `>` is in `terminal`, and its comments are Singular's.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &[":= PolynomialRing", ":=PolynomialRing"];
pub(super) const NAMING_MARKS: &[&str] = &["> :=", ">:="];

pub(super) const RULES: System = System {
    markup: &[prompt, printed_generator],
    refusals: &[extension],
    spellings: &[naming, generator, coercion],
    declarations: &[ring_with_names, ring_without_names, generator_name],
    statements: &[timing],
    heads: &[ideal],
};

fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "magma>").value(Edit::PROMPT))
}

/// `$.1`, as Magma prints a generator that has no name.
fn printed_generator(input: &mut Input) -> Parsed<Edit> {
    let index = input.read(preceded("$.", digits))?;
    Ok(Edit::write([Text("x_"), Copy(index)]))
}

/// `ext<Q | x^2+1>`.
fn extension(input: &mut Input) -> Parsed<Edit> {
    input.read("ext<".value(Edit::Refuse(Refusal::IRRATIONAL)))
}

/// The `:= P.1;` of [`generator_name`] stays as it is.
fn naming(input: &mut Input) -> Parsed<Edit> {
    input.read((":= ", word, ".", digits, statement_end).value(Edit::Keep))
}

/// `P.1`. Where the text names its generators, the lexer looks this one up instead.
fn generator(input: &mut Input) -> Parsed<Edit> {
    input.read(provided(
        input.dialects.magma && !input.dialects.magma_names,
    ))?;
    let index = input.read(preceded((any_of(&["P", "R", "S"]), "."), digits))?;
    Ok(Edit::write([Text("x_"), Copy(index)]))
}

/// `P!(…)`.
fn coercion(input: &mut Input) -> Parsed<Edit> {
    input.read((provided(input.dialects.magma), peek(capital), word, " !"))?;
    input.read(peek((" ", alt(("(", digits, "-")))).value(Edit::Put("")))
}

/// `P<x,y> := PolynomialRing(Q, 2)`.
fn ring_with_names(input: &mut Input) -> Parsed<Declaration> {
    let (name, variables) = input.read((word, delimited(" <", up_to("<>\n"), "> :=")))?;
    let construction = input.read(preceded(space, rest))?;
    Ok(Ring::of(name, variables, 1, construction))
}

/// `P := PolynomialRing(Q, 2)`.
fn ring_without_names(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(terminated(word, (" :=", space)))?;
    let construction = input.read((ring_constructor, " ", parentheses).take())?;
    Ok(Ring::of(name, end_of(construction), 1, construction))
}

/// `x := P.1`, and Sage's `x = R.0`.
fn generator_name(input: &mut Input) -> Parsed<Declaration> {
    let (name, ring) = input.read((assignment, preceded(peek(capital), word)))?;
    let index = input.read(alt((
        preceded(".", digits),
        delimited(".gen(", digits, ")"),
    )))?;
    input.read(statement_end)?;
    Ok(Declaration::Generator { name, ring, index })
}

/// `Time: 0.010`, and the calculator's `Total time: …`.
fn timing(input: &mut Input) -> Parsed<Statement> {
    input.read((any_of(&["Time: ", "Total time: "]), digits).value(Statement::Setup))
}

/// `ideal<P | f>`.
fn ideal(input: &mut Input) -> Parsed<Head> {
    input.read(delimited(("ideal < ", word, " |"), up_to(">"), (">", text_end)).map(Head::Zeros))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generators_are_those_of_their_ring() {
        assert_reads(&[
            (
                "P<x,y>:=PolynomialRing(RationalField(),2); f := P.1^3+P.2^4;",
                "x y: y^4+x^3",
            ),
            (
                "A<v,u>:=AffineSpace(Rationals(),2); f := A.1^3+u;",
                "v u: v^3+u",
            ),
            (
                "P<[x]>:=PolynomialRing(Integers(),2); f := P.2^2+x[1];",
                "x1 x2: x2^2+x1",
            ),
            (
                "S := PolynomialRing(Rationals(), 2);\ny := S.1; x := S.2;\nf := x^3+y^5;",
                "y x: y^5+x^3",
            ),
            (
                "P<x,y>:=PolynomialRing(Q,2); I := ideal<P | x^2+y>;\nTime: 0.010",
                "x y: x^2+y",
            ),
        ]);
        assert_refuses(&[
            (
                "P<x,y>:=PolynomialRing(Rationals(),2); f := P.3^2;",
                "no generator",
            ),
            ("C<i>:=ComplexField(); f := x^2+i*y;", "not rational"),
        ]);
    }

    #[test]
    fn other_rings_and_commands_are_refused_by_name() {
        assert_refuses(&[
            (
                "P<x,y>:=PolynomialRing(IntegerRing(7),2);\nf:=x^7+y^2;",
                "IntegerRing(7)",
            ),
            (
                "K:=pAdicField(5); P<x,y>:=PolynomialRing(K,2); f:=x^2;",
                "pAdicField",
            ),
            (
                "F<x,y>:=FreeAlgebra(Rationals(),2);\nf:=x^3+y^2;",
                "FreeAlgebra",
            ),
            ("f := y^2-x^5;\ntime TjurinaNumber(f);", "TjurinaNumber"),
        ]);
    }
}
