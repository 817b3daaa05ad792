//! Maxima. Its comments are Singular's.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &["(%i", "(%o"];

pub(super) const RULES: System = System {
    markup: &[prompt, output_label, constant, terminator],
    spellings: &[plain_call],
    statements: &[setting, timing],
    ..System::EMPTY
};

/// `(%i1)`
fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "(%i", digits, ")").value(Edit::PROMPT))
}

/// `(%o1) /R/`, or wxMaxima's `(f)` before a tab.
fn output_label(input: &mut Input) -> Parsed<Edit> {
    let named = (provided(input.dialects.maxima), "(", word, ")\t").void();
    let numbered = ("(%o", digits, ")", opt(" /R/")).void();
    input.read((line_start, alt((numbered, named))).value(Edit::OUTPUT))
}

fn constant(input: &mut Input) -> Parsed<Edit> {
    let constant = any_of(&["%i", "%pi", "%e", "%phi", "%gamma"]);
    input.read(constant.value(Edit::Refuse(Refusal::IRRATIONAL)))
}

/// `$`, which is not LaTeX's here.
fn terminator(input: &mut Input) -> Parsed<Edit> {
    input.read((provided(input.dialects.maxima), "$").value(Edit::Put(";")))
}

fn plain_call(input: &mut Input) -> Parsed<Edit> {
    const CALLS: &[&str] = &["rat(", "ratsimp(", "ratexpand(", "tex(", "string("];
    input.read(any_of(CALLS).value(Edit::Call(&Call::IDENTITY)))
}

/// `display2d: false`, `kill(all)`.
fn setting(input: &mut Input) -> Parsed<Statement> {
    let option = (any_of(&["display2d", "linel", "showtime"]), " : ", word).void();
    input.read(alt((option, ("kill", parentheses).void())).value(Statement::Setup))
}

fn timing(input: &mut Input) -> Parsed<Statement> {
    input.read("Evaluation took".value(Statement::Setup))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[(
            "(%i1) f : rat(x^2+1.5b1*y)$\nEvaluation took 0.0000 seconds (0.0001 elapsed)",
            "x y: x^2+15*y",
        )]);
        assert_refuses(&[("(%i1) x^2+%i*y;", "not rational")]);
    }
}
