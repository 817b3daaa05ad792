//! Oscar, and Julia's other packages.

use super::prelude::*;

pub(super) const RULES: System = System {
    markup: &[prompt, block_comment, package_prefix],
    declarations: &[ring_and_variables, ring_macro, variable_macro],
    statements: &[using, printed_ring, timing],
    heads: &[ideal_in_ring],
    ..System::EMPTY
};

fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "julia>").value(Edit::PROMPT))
}

/// `#= … =#`.
fn block_comment(input: &mut Input) -> Parsed<Edit> {
    input.read(("#=", peek(white)).value(Edit::Comment("=#")))
}

fn package_prefix(input: &mut Input) -> Parsed<Edit> {
    input.read(("Oscar.", peek(initial)).value(Edit::Put("")))
}

/// `R, (x,y) = polynomial_ring(QQ, [:x,:y])` or `= QQ[:x,:y]`, and SymPy's `R, x, y = ring(…)`.
fn ring_and_variables(input: &mut Input) -> Parsed<Declaration> {
    let (name, variables) = input.read((delimited(opt("("), word, " , "), variables))?;
    input.read((opt(","), opt(")"), " = "))?;
    input.read(peek(alt((
        (structure_name, " (").void(),
        (field, brackets, not(".gens()")).void(),
    ))))?;
    Ok(Ring::of(name, variables, 1, input.read(rest)?))
}

/// `@polynomial_ring(QQ, [:x, :y])`.
fn ring_macro(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(terminated(opt(terminated(word, " = ")), "@"))?;
    let call = delimited((ring_constructor, " (", item), inside, ")");
    let (variables, construction) = input.read(call.with_taken())?;
    Ok(Ring::of(name, variables, 1, construction))
}

/// `@polyvar x y`, and MATLAB's `syms x y`.
fn variable_macro(input: &mut Input) -> Parsed<Declaration> {
    input.read((
        any_of(&["@polyvar", "@variables", "@syms", "@vars", "syms"]),
        " ",
    ))?;
    input.read(rest.map(Declaration::Symbols))
}

fn using(input: &mut Input) -> Parsed<Statement> {
    input.read(("using", gap, peek(initial)).value(Statement::Setup))
}

/// `(Multivariate polynomial ring in …)`, which Sage prints too.
fn printed_ring(input: &mut Input) -> Parsed<Statement> {
    let kind = (any_of(&["Multivariate ", "Univariate "]), opt("Laurent "));
    let ring = (opt("("), kind, any_of(&["Polynomial", "polynomial"])).take();
    input.read(alt((ring, "Polynomial ring of")).value(Statement::Setup))
}

/// `0.000123 seconds (4 allocations)`.
fn timing(input: &mut Input) -> Parsed<Statement> {
    input.read((digits, ".", digits, " seconds").value(Statement::Setup))
}

/// `ideal(R, [f])`.
fn ideal_in_ring(input: &mut Input) -> Parsed<Head> {
    input.read((
        any_of(&["ideal", "Ideal"]),
        " ( ",
        peek(capital),
        word,
        " ,",
    ))?;
    input.read(terminated(inside, (")", text_end)).map(Head::Zeros))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            (
                "R,(x,y,z) = QQ[:x,:y,:z]\nI = ideal(R,[x^2+y^2*z])",
                "x y z: y^2*z+x^2",
            ),
            (
                "julia> f = x^2+1//2*y\n  0.000012 seconds (9 allocations: 1 KiB)",
                "x y: x^2+1/2*y",
            ),
            (
                "R, (y,x) = polynomial_ring(algebraic_closure(QQ), [:y,:x], cached=false)\nx^2+y",
                "y x: x^2+y",
            ),
        ]);
        assert_refuses(&[(
            "R, (x,y) = free_associative_algebra(QQ, [:x,:y])\nf = x*y",
            "free_associative_algebra",
        )]);
    }
}
