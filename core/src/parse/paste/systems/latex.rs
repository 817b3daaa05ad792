//! Papers as LaTeX.

use super::prelude::*;
use crate::api::ErrorKind;
use winnow::error::EmptyError;

pub(super) const RULES: System = System {
    markup: &[
        comment,
        line_break,
        delimiter,
        empty_group,
        spacing,
        finite_field,
        font,
        command,
    ],
    spellings: &[index, index_after_exponent, fraction_of_letter],
    ..System::EMPTY
};

/// `% …`, where it is not an earlier result of a system.
fn comment(input: &mut Input) -> Parsed<Edit> {
    let dialects = input.dialects;
    let is_latex = dialects.latex && !dialects.maxima && !dialects.pari;
    input.read(alt((
        (statement_start, "%", peek(alt((gap, "%")))).void(),
        ("%", comment_text).void(),
        (provided(is_latex), "%", not(alt((digits, "]", ")")))).void(),
    )))?;
    Ok(Edit::Comment("\n"))
}

/// `\\`, `\\[2pt]`.
fn line_break(input: &mut Input) -> Parsed<Edit> {
    let length = (
        opt("-"),
        many(alt((digits, "."))),
        any_of(&["pt", "mm", "cm", "ex", "em"]),
    );
    input.read(("\\\\", opt(("[", length, "]"))).value(Edit::Put("\n")))
}

fn delimiter(input: &mut Input) -> Parsed<Edit> {
    let sign = alt((
        any_of(&["$", "\\[", "\\]", "\\(", "\\)"]).value("\n"),
        "\\{".value("{"),
        "\\}".value("}"),
    ));
    input.read(sign.map(Edit::Put))
}

/// `{}` is nothing, but an empty exponent or index is a fault to be shown.
fn empty_group(input: &mut Input) -> Parsed<Edit> {
    input.read(alt((
        any_of(&["^{ }", "_{ }"]).value(Edit::Keep),
        "{ }".value(Edit::Put("")),
    )))
}

fn spacing(input: &mut Input) -> Parsed<Edit> {
    let space = alt((
        any_of(&["\\,", "\\;", "\\:", "\\>", "~"]),
        ("\\", gap).take(),
    ));
    input.read(alt((space.value(" "), "\\!".value(""))).map(Edit::Put))
}

/// `\mathbb{F}_p`, `\Z/p`.
fn finite_field(input: &mut Input) -> Parsed<Edit> {
    let bold = (
        any_of(&["\\mathbb ", "\\mathbf ", "\\Bbb "]),
        any_of(&["{F}_", "F_", "{Z} /", "Z /"]),
    );
    input.read(alt((
        bold.take(),
        any_of(&["\\Z /", "\\ZZ /", "\\F_", "\\FF_"]),
    )))?;
    Ok(Edit::Refuse(Refusal::CHARACTERISTIC))
}

/// `\mathrm{x}`, `\text{…}`.
fn font(input: &mut Input) -> Parsed<Edit> {
    const FONTS: &[&str] = &[
        "mathrm",
        "mathit",
        "mathbf",
        "mathsf",
        "mathtt",
        "mathbb",
        "mathds",
        "mathcal",
        "mathscr",
        "mathfrak",
        "boldsymbol",
        "bm",
        "Bbb",
        "Bold",
        "operatorname",
        "text",
        "textrm",
        "textit",
        "textbf",
        "emph",
        "mbox",
        "hbox",
    ];
    input.read(("\\", any_of(FONTS), " "))?;
    Ok(input
        .attempt("{")
        .map_or(Edit::Put(""), |_| Edit::Call(&Call::FONT)))
}

/// The other commands, by their names.
fn command(input: &mut Input) -> Parsed<Edit> {
    let is_glued = input.sees(glued);
    let name = input.read(preceded("\\", letters))?;
    let sign = match input.text(name).as_str() {
        "begin" => return environment(input),
        "end" => input.read(braces.value("\n"))?,
        "newline" | "cr" => "\n",
        "label" | "hspace" | "vspace" | "phantom" | "hphantom" | "vphantom" | "color"
        | "textcolor" | "cite" => input.read((opt("*"), " ", braces).value(" "))?,
        "tag" | "eqno" | "leqno" => {
            input.read((opt("*"), " ", alt((parentheses, braces, digits))).value(" "))?
        }
        // SymPy prints a factor so, which must not pass for an index.
        "left" if is_glued && input.sees(("( ", digits, " \\right)")) => {
            let number = input.read(delimited("( ", digits, " \\right)"))?;
            return Ok(Edit::write([Text("{"), Copy(number), Text("}")]));
        }
        "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "Bigl" | "biggl"
        | "Biggl" | "bigr" | "Bigr" | "biggr" | "Biggr" => input.read(opt(".").value(""))?,
        "displaystyle" | "textstyle" | "scriptstyle" | "nonumber" | "notag" | "ensuremath"
        | "boxed" | "limits" | "rm" | "bf" | "it" | "cal" => "",
        "quad" | "qquad" | "hfill" => "\t",
        "enspace" | "thinspace" | "allowbreak" => " ",
        "lbrace" => "{",
        "rbrace" => "}",
        "C" | "CC" | "Q" | "QQ" | "R" | "RR" | "Z" | "ZZ" | "K" | "kk" | "A" | "AA" => {
            return Ok(Edit::write([Copy(name)]));
        }
        "bC" | "Complex" => "C",
        "Bbbk" => "k",
        "mapsto" | "longmapsto" => "↦",
        "to" | "rightarrow" | "longrightarrow" => "→",
        "coloneqq" | "coloneq" | "triangleq" | "defeq" | "colonequals" => ":=",
        "colon" => input.attempt(" =").map_or(":", |_| ":="),
        "vcentcolon" => input.read(" =".value(":="))?,
        "stackrel" | "overset" => input.read((braces, "{=}").value(":="))?,
        "mathrel" => input.read(any_of(&["{:}=", "{\\mathop:}="]).value(":="))?,
        "eqqcolon" => "=:",
        "equiv" => "=",
        "cdot" | "times" | "ast" | "cdotp" => "*",
        "div" => "/",
        "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => "\\frac",
        "mid" => "|",
        "in" | "subset" | "subseteq" => "∈",
        "ni" => "∋",
        "ne" | "neq" | "le" | "leq" | "ge" | "geq" | "leqslant" | "geqslant" | "notin" => "≠",
        "not" => input.read(any_of(&[" =", " \\in"]).value("≠"))?,
        "pm" | "mp" => "±",
        "dots" | "ldots" | "cdots" | "dotsc" | "dotsb" => "…",
        _ => return Err(EmptyError),
    };
    Ok(Edit::Put(sign))
}

/// What follows `\begin`.
fn environment(input: &mut Input) -> Parsed<Edit> {
    let name = input.read(braces)?;
    match input.text(name).trim_end_matches('*') {
        "matrix" | "pmatrix" | "bmatrix" | "vmatrix" | "Bmatrix" | "Vmatrix" | "smallmatrix"
        | "cases" => Ok(Edit::Refuse(Refusal {
            kind: ErrorKind::Syntax,
            fault: "begins a matrix or a list of cases",
            suggestion: "Give one polynomial, written out.",
        })),
        "array" | "alignat" | "alignedat" => input.read(opt(braces).value(Edit::Put("\n"))),
        _ => Ok(Edit::Put("\n")),
    }
}

/// `x_{{1}}`, `{x}_1`.
fn index(input: &mut Input) -> Parsed<Edit> {
    let index = alt((digits, delimited("{", digits, "}")));
    let braced = (delimited("{ ", variable, " }_"), index);
    input.read(alt((
        delimited("_{{", digits, "}}").map(|index| Edit::write([Text("_"), Copy(index)])),
        braced.map(|(name, index)| Edit::write([Copy(name), Text("_"), Copy(index)])),
    )))
}

/// `x^2_1`.
fn index_after_exponent(input: &mut Input) -> Parsed<Edit> {
    let exponent = input.read(preceded((glued, "^"), alt((digits, braces))))?;
    let index = input.read(preceded("_", alt((digits, delimited("{ ", digits, " }")))))?;
    Ok(Edit::write([
        Text("_{"),
        Copy(index),
        Text("}^{"),
        Copy(exponent),
        Text("}"),
    ]))
}

/// `\frac x2`.
fn fraction_of_letter(input: &mut Input) -> Parsed<Edit> {
    let above = input.read(delimited("\\frac ", initial, peek(digits)))?;
    Ok(Edit::write([Text("\\frac{"), Copy(above), Text("}")]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_are_read() {
        assert_reads(&[(
            "\\begin{align*} f &\\coloneqq x^2_1 \\\\[2pt] &+ \\tfrac y2 \\tag{3} % a cusp\n\\end{align*}",
            "x1 y: x1^2+1/2*y",
        )]);
        assert_refuses(&[("f \\in \\mathbb{F}_p[x], f = x^2", "characteristic")]);
    }
}
