//! Papers on the web: HTML, wiki markup and MathML.

use super::prelude::*;

pub(super) const WIKI_MARKS: &[&str] = &[" ''", "\n''"];

pub(super) const RULES: System = System {
    markup: &[line_break, italics, script, entity, invisible_operator],
    ..System::EMPTY
};

/// `<br>`, and the ends of `:<math>…</math>`.
fn line_break(input: &mut Input) -> Parsed<Edit> {
    input.read(alt((
        ("<br ", opt("/"), ">").take(),
        ("<math", up_to("<>\n"), ">").take(),
        "</math>",
        (line_start, ":", peek("<math")).take(),
    )))?;
    Ok(Edit::Put("\n"))
}

/// `''x''`, `<i>x</i>`.
fn italics(input: &mut Input) -> Parsed<Edit> {
    let quotes = (provided(input.dialects.wiki), "''", opt("'")).void();
    let tag = ("<", opt("/"), any_of(&["i", "em", "var", "b"]), ">").void();
    input.read(alt((quotes, tag)).value(Edit::Put("")))
}

/// `<sup>2</sup>`, `<sub>1</sub>`.
fn script(input: &mut Input) -> Parsed<Edit> {
    let (sign, script) = input.read(alt((
        ("<sup>".value("^{"), terminated(up_to("<>\n"), "</sup>")),
        ("<sub>".value("_{"), terminated(up_to("<>\n"), "</sub>")),
    )))?;
    Ok(Edit::write([Text(sign), Copy(script), Text("}")]))
}

fn entity(input: &mut Input) -> Parsed<Edit> {
    input.read(alt(("&nbsp;".value(" "), "&minus;".value("-"))).map(Edit::Put))
}

/// MathML's application, times, comma and plus.
fn invisible_operator(input: &mut Input) -> Parsed<Edit> {
    let sign = alt((
        "\u{2061}".value(""),
        ("\u{2062} ", peek("(")).value(""),
        "\u{2062}".value("*"),
        "\u{2063}".value(","),
        "\u{2064}".value("+"),
    ));
    input.read(sign.map(Edit::Put))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_is_read() {
        assert_reads(&[
            (
                "''x''<sup>2</sup> &minus; <i>y</i><sub>1</sub>",
                "x y1: x^2-y1",
            ),
            (":<math>x^2+2\u{2062}y</math>", "x y: x^2+2*y"),
        ]);
    }
}
