//! PARI/GP.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &["gp >", "\n? ", "%1 ="];

pub(super) const RULES: System = System {
    markup: &[prompt, output_label, comment],
    statements: &[setting, timing],
    ..System::EMPTY
};

/// `?`, or `(12:00) gp >`.
fn prompt(input: &mut Input) -> Parsed<Edit> {
    let clock = ("(", digits, ":", digits, ") ");
    input.read((line_start, alt(("?", preceded(opt(clock), "gp >")))).value(Edit::PROMPT))
}

/// `%1 =`
fn output_label(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "%", digits, " =").value(Edit::OUTPUT))
}

/// `\\ …`, where it is not LaTeX's line break.
fn comment(input: &mut Input) -> Parsed<Edit> {
    let text = alt((
        provided(input.dialects.pari),
        terminated(prose, not((rest, "="))),
    ));
    input.read(("\\\\", text).value(Edit::Comment("\n")))
}

/// `default(…)`, and `x = 'x;`, whose quote has become a line break.
fn setting(input: &mut Input) -> Parsed<Statement> {
    let reset = (letter, " = \n", letter, peek(" ;")).void();
    input.read(alt((("default", parentheses).void(), reset)).value(Statement::Setup))
}

/// `time = 4 ms.`
fn timing(input: &mut Input) -> Parsed<Statement> {
    input.read((opt("cpu "), "time = ", digits).value(Statement::Setup))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[(
            "? f = 'x^2+y \\\\ a cusp\ncpu time = 1 ms, real time = 2 ms.\n%1 = x^2 + y",
            "x y: x^2+y",
        )]);
    }
}
