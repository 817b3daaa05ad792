//! Maple. Its prompt `>` is in `terminal`.

use super::prelude::*;

pub(super) const RULES: System = System {
    markup: &[prompt],
    spellings: &[index, procedure, printing],
    statements: &[setting, timing],
    ..System::EMPTY
};

fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "maple>").value(Edit::PROMPT))
}

/// `x__1`.
fn index(input: &mut Input) -> Parsed<Edit> {
    let index = input.read(preceded((glued, "__"), digits))?;
    Ok(Edit::write([Text("_"), Copy(index)]))
}

/// `proc (x, y) options operator, arrow; … end proc`.
fn procedure(input: &mut Input) -> Parsed<Edit> {
    let start = delimited("proc ", parentheses, (" ", opt("options operator, arrow;")));
    input.read(alt((
        start.map(|variables| Edit::write([Text("("), Copy(variables), Text(")↦")])),
        "end proc".value(Edit::Put("")),
    )))
}

fn printing(input: &mut Input) -> Parsed<Edit> {
    input.read(any_of(&["lprint(", "sort("]).value(Edit::Call(&Call::IDENTITY)))
}

/// `with(Groebner)`.
fn setting(input: &mut Input) -> Parsed<Statement> {
    input.read((any_of(&["with", "interface"]), parentheses).value(Statement::Setup))
}

/// `memory used=3.8MB, alloc=8.3MB, time=0.05`.
fn timing(input: &mut Input) -> Parsed<Statement> {
    input.read(any_of(&["memory used =", "bytes used ="]).value(Statement::Setup))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            (
                "> with(Groebner):\n> f := (y,x__1) -> x__1^2+y:",
                "y x1: x1^2+y",
            ),
            (
                "> f := x^3+y^4;\nmemory used=3.8MB, alloc=8.3MB, time=0.05",
                "x y: y^4+x^3",
            ),
        ]);
    }
}
