//! What many systems share: colours, the prompt `>`, continued lines, quotes, and loading.

use super::prelude::*;
use crate::parse::paste::input::Rule;

pub(super) const QUOTE_MARKS: &[&str] = &[" '", "('", "['", "='", "\n'", "‘"];

pub(in crate::parse::paste) const COLOURS: &[Rule<Edit>] = &[colour];

pub(super) const RULES: System = System {
    markup: &[prompt, code_fence, loading, continued_line, quote],
    statements: &[session_command],
    ..System::EMPTY
};

/// An escape sequence, as it is or as a log spells it.
fn colour(input: &mut Input) -> Parsed<Edit> {
    const STARTS: &[&str] = &[
        "\u{1b}[", "␛[", "\\033[", "\\x1b[", "\\u001b[", "\\e[", "^[[",
    ];
    input.read(peek(one(|c| "\u{1b}␛\\^".contains(c))))?;
    let parameters = many(alt((digits, ";", "?")));
    let sequence = (any_of(STARTS), parameters, one(|c| "mKhl".contains(c))).void();
    input.read(alt((sequence, ("\u{1b}(", capital).void())).value(Edit::Join))
}

/// Unlike the other prompts, it also stands before the later lines of a statement.
fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, ">").value(Edit::INNER_PROMPT))
}

fn code_fence(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "```", opt((letters, line_end))).value(Edit::Put("\n")))
}

/// `load "file"`. The quotes would end the statement.
fn loading(input: &mut Input) -> Parsed<Edit> {
    const COMMANDS: &[&str] = &["load", "needsPackage", "loadPackage", "needs", "Attach"];
    input.read((any_of(COMMANDS), " \"", up_to("\"\n"), "\"").value(Edit::Put("load()")))
}

/// A backslash at the end of a line, perhaps inside a number.
fn continued_line(input: &mut Input) -> Parsed<Edit> {
    input.read(alt((
        (glued, "\\\n", opt(" \n>"), " ", peek(word)).value(Edit::Join),
        (complete, "\\ \n").value(Edit::Put(" ")),
        "\\ \n".value(Edit::Put("\n")),
    )))
}

/// A string stands on a line of its own. After an operand, `'` may be a prime.
fn quote(input: &mut Input) -> Parsed<Edit> {
    let before_end = peek(alt((statement_end, any_of(&[" )", " ]"]).void())));
    let closing = (provided(input.dialects.quoted), "'", before_end).take();
    // Two are a wiki's italics.
    let single = preceded(
        not((provided(input.dialects.wiki), "''")),
        alt((preceded(not(glued), "'"), closing)),
    );
    input.read(alt((any_of(&["`", "\""]), single)).value(Edit::Put("\n")))
}

/// `restart`, `load(…)`.
fn session_command(input: &mut Input) -> Parsed<Statement> {
    let bare = any_of(&["restart", "quit", "exit", "clearAll", "clear"]);
    let call = any_of(&["load", "needsPackage", "loadPackage", "reset"]);
    let bare = (bare, peek(alt((statement_end, "()".void())))).void();
    input.read(alt((bare, (call, parentheses).void())).value(Statement::Setup))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_take_no_room() {
        assert_reads(&[
            ("\u{1b}[32mx^2\u{1b}[0m+y^3", "x y: y^3+x^2"),
            (
                "\u{1b}[0;34msage: \u{1b}[0m1\u{1b}[1m2*x^2\\033[0m",
                "x: 12*x^2",
            ),
            (
                "      \u{1b}[1m2\u{1b}[0m\n\u{1b}[1mo1\u{1b}[0m = x  + y",
                "x y: x^2+y",
            ),
        ]);
    }

    #[test]
    fn a_line_that_nothing_fits_is_shown() {
        assert_refuses(&[
            (
                "f = x^2+y^3\nelapsed=3, status=ok",
                "not understood: \"elapsed=3",
            ),
            ("@@ -1 +1 @@\nf = x^2+y^3", "not understood: \"@@"),
        ]);
    }
}
