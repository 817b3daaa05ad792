//! A LaTeX fragment. Formulas that can grow are set in running text, where TeX breaks them.

use super::{
    common::{
        Degree, Entries, Summand, View, bernstein_factors, degree, germ_facts, homogeneity, list,
        operator_summands, question, small_matrix, standing, summand,
    },
    frobenius,
    math::Math,
};
use crate::api::{Answer, Form, Setting, printed::is_sum};
use alloc::{
    format,
    string::{String, ToString},
    vec::Vec,
};
use core::fmt::{self, Display, Write};

/// A paragraph that lists `items` after `title`, or nothing where there are none.
pub(super) fn paragraph<T>(
    out: &mut String,
    title: impl Display,
    items: impl IntoIterator<Item = T>,
    formula: impl Fn(&mut String, T) -> fmt::Result,
) -> fmt::Result {
    let mut items = items.into_iter().peekable();
    if items.peek().is_some() {
        writeln!(out, "\n{title}")?;
    }
    while let Some(item) = items.next() {
        out.push('$');
        formula(out, item)?;
        out.push_str(if items.peek().is_some() {
            "$,\n"
        } else {
            "$.\n"
        });
    }
    Ok(())
}

fn times(out: &mut String, count: usize) -> fmt::Result {
    if count == 1 {
        return Ok(());
    }
    write!(out, "\\,(\\times {count})")
}

/// Sentences, in which the words f and Q are symbols.
pub(super) fn prose(out: &mut String, sentences: impl IntoIterator<Item = String>) -> fmt::Result {
    for sentence in sentences {
        // No sentence begins with a symbol.
        let sentence = sentence
            .strip_prefix("f ")
            .map_or(sentence.clone(), |rest| format!("The polynomial f {rest}"));
        let word = |word: &str| match word.trim_end_matches([',', '.']) {
            "f" => word.replace('f', "$f$"),
            "Q" => word.replace('Q', "$\\mathbf{Q}$"),
            _ => word.into(),
        };
        writeln!(
            out,
            "{}",
            Vec::from_iter(sentence.split(' ').map(word)).join(" ")
        )?;
    }
    Ok(())
}

/// A product of powers of polynomials.
fn product<'a>(
    out: &mut String,
    factors: impl IntoIterator<Item = (&'a str, usize)>,
) -> fmt::Result {
    for (factor, exponent) in factors {
        if is_sum(factor) || (exponent > 1 && factor.contains(['*', '^'])) {
            write!(out, "({})", Math(factor))?;
        } else {
            write!(out, "{}", Math(factor))?;
        }
        if exponent > 1 {
            write!(out, "^{{{exponent}}}")?;
        }
        out.push_str("\\allowbreak\n");
    }
    Ok(())
}

/// A sum whose terms end in a symbol, or in none.
pub(super) fn sum<'a>(
    out: &mut String,
    terms: impl Iterator<Item = (Summand<'a>, Option<String>)>,
) -> fmt::Result {
    for (index, ((sign, factors), symbol)) in terms.enumerate() {
        out.extend((index > 0 || sign == '-').then_some(sign));
        let nothing = if factors.is_empty() { "1" } else { "" };
        product(out, factors)?;
        write!(out, "{} ", symbol.as_deref().unwrap_or(nothing))?;
    }
    Ok(())
}

fn form(out: &mut String, answer: &Answer, form: &Form) -> fmt::Result {
    write!(out, "\nThe form ${}$ ", Math(&form.form))?;
    match degree(answer, form) {
        Degree::Exactly(degree) => writeln!(out, "has the V-degree ${}$.", Math(degree)),
        Degree::AtLeast(bound) => writeln!(out, "has a V-degree of at least ${}$.", Math(&bound)),
        Degree::OfZero => writeln!(out, "has the class zero."),
    }?;
    if let Some(coordinates @ [_, ..]) = form.coordinates.as_deref() {
        write!(out, "Its class{} is $", modulo(answer))?;
        sum(
            out,
            coordinates.iter().map(|(j, value)| {
                (
                    summand(value),
                    Some(format!("\\varphi_{{{}}}", j.saturating_add(1))),
                )
            }),
        )?;
        out.push_str("$.\n");
    }
    let operators = [
        (
            "oscillatory",
            &form.oscillatory,
            None,
            "(\\tau\\partial_\\tau)",
        ),
        (
            "Picard--Fuchs",
            &form.picard_fuchs,
            form.singularities.as_ref(),
            "\\partial_t",
        ),
    ];
    for (name, operator, lead, symbol) in operators {
        let derivative = |order| match order {
            0 => None,
            1 => Some(symbol.into()),
            _ => Some(format!("{symbol}^{{{order}}}")),
        };
        if let Some(operator) = operator {
            write!(out, "\nIts {name} operator is $")?;
            sum(
                out,
                operator_summands(operator, lead).map(|(term, order)| (term, derivative(order))),
            )?;
            out.push_str("$.\n");
        }
    }
    out.push_str(match &form.singularities {
        None => "",
        Some(lead) if lead.apparent == "1" => "Its leading coefficient vanishes at critical values only.\n",
        Some(_) => "The last factor of its leading coefficient gives apparent singularities, and the others critical values.\n",
    });
    Ok(())
}

pub(super) fn modulo(answer: &Answer) -> String {
    answer.precision.map_or(String::new(), |precision| {
        format!(" modulo ${}^{{{precision}}}$", Math(&answer.parameter))
    })
}

pub(super) fn begin(out: &mut String) -> fmt::Result {
    writeln!(
        out,
        "% Computed by brieskorn. It needs \\usepackage{{amsmath}}."
    )?;
    writeln!(out, "\\begin{{flushleft}}")?;
    // Lines that are full of fractions would touch.
    for length in ["lineskip", "lineskiplimit", "parskip"] {
        write!(out, "\\setlength{{\\{length}}}{{3pt}}")?;
    }
    writeln!(out)
}

/// Begins the fragment, with f and the question.
pub(super) fn heading(out: &mut String, answer: &Answer) -> fmt::Result {
    begin(out)?;
    write!(
        out,
        "Let $f = {}$\nin $\\mathbf{{Q}}",
        Math(&answer.polynomial)
    )?;
    if !answer.generic.is_empty() {
        write!(
            out,
            "({})",
            list(&answer.generic, &|name| Math(name).to_string())
        )?;
    }
    out.push('[');
    for (place, name) in answer.variables.iter().enumerate() {
        write!(out, "{}{}", if place > 0 { ", " } else { "" }, Math(name))?;
        out.push_str(if answer.torus.contains(name) {
            "^{\\pm 1}"
        } else {
            ""
        });
    }
    out.push_str("]$.\n");
    prose(out, question(answer, &|text| format!("${}$", Math(text))))
}

pub(super) fn write(out: &mut String, view: View) -> fmt::Result {
    let answer = view.answer;
    heading(out, answer)?;
    writeln!(out, "The Milnor number is ${}$.", answer.milnor_number)?;
    for (name, value) in germ_facts(answer) {
        // A1 is a singularity here, and no matrix.
        writeln!(
            out,
            "{name}: ${}$.",
            Math(&value).to_string().replace("\\mathsf", "")
        )?;
    }
    prose(
        out,
        homogeneity(answer)
            .map(String::from)
            .into_iter()
            .chain(standing(answer)),
    )?;
    invariants(out, view)?;
    if let Some(roots) = &answer.bernstein_roots {
        out.push_str("\nThe Bernstein--Sato polynomial is $b(s) = ");
        product(
            out,
            bernstein_factors(roots)
                .iter()
                .map(|(factor, exponent)| (factor.as_str(), *exponent)),
        )?;
        out.push_str("$.\n");
    }
    basis(out, answer)?;
    paragraph(
        out,
        "The critical values are the roots of the factors of $\\det(t - A_0)$:",
        answer.critical_values.iter().flatten(),
        |out, factor| match factor.multiplicity {
            1 => write!(out, "{}", Math(&factor.polynomial)),
            power => write!(out, "({})^{{{power}}}", Math(&factor.polynomial)),
        },
    )?;
    for form in &answer.forms {
        self::form(out, answer, form)?;
    }
    frobenius::latex::write(out, view)?;
    writeln!(out, "\\end{{flushleft}}")
}

fn invariants(out: &mut String, view: View) -> fmt::Result {
    let answer = view.answer;
    let shifted = if view.style.shift {
        ", shifted to $\\alpha - 1$,"
    } else {
        ""
    };
    let place = if answer.setting == Setting::Germ {
        ""
    } else {
        " at infinity"
    };
    paragraph(
        out,
        format_args!("The spectrum{shifted} is"),
        view.multiplicities(),
        |out, (alpha, count)| {
            write!(out, "{}", Math(&alpha))?;
            times(out, count)
        },
    )?;
    paragraph(
        out,
        format_args!("The spectral pairs{shifted} are"),
        &answer.spectral_pairs,
        |out, pair| {
            write!(
                out,
                "({}, {})",
                Math(&view.spectral_number(&pair.alpha)),
                pair.weight
            )?;
            times(out, pair.multiplicity)
        },
    )?;
    paragraph(
        out,
        "The non-zero Hodge numbers are",
        &answer.hodge_numbers,
        |out, h| write!(out, "h^{{{},{}}} = {}", h.p, h.q, h.count),
    )?;
    paragraph(
        out,
        format_args!("The Jordan blocks of the monodromy{place}, as (eigenvalue, size), are"),
        &answer.jordan_blocks,
        |out, block| {
            match block.exponent.as_str() {
                "0" => write!(out, "(1, {})", block.size),
                "1/2" => write!(out, "(-1, {})", block.size),
                a => write!(out, "(\\exp(-2\\pi i \\cdot {}), {})", Math(a), block.size),
            }?;
            times(out, block.count)
        },
    )?;
    let factors = &answer.characteristic_polynomial;
    if !factors.is_empty() {
        out.push_str("In cyclotomic polynomials, its characteristic polynomial is\n$");
        for factor in factors {
            write!(out, "\\Phi_{{{}}}", factor.order)?;
            if factor.multiplicity != 1 {
                write!(out, "^{{{}}}", factor.multiplicity)?;
            }
            out.push_str("\\allowbreak\n");
        }
        out.push_str("$.\n");
    }
    Ok(())
}

fn basis(out: &mut String, answer: &Answer) -> fmt::Result {
    if answer.spectrum.is_empty() {
        return writeln!(
            out,
            "\nThe spectrum, the good basis, $A_0$ and $A_1$ are empty."
        );
    }
    let Some(basis) = &answer.basis else {
        return Ok(());
    };
    out.push_str("\nA good basis of the Brieskorn lattice is\n");
    for (j, element) in (1..).zip(basis) {
        let end = if j == basis.len() { '.' } else { ',' };
        writeln!(out, "\n$\\varphi_{{{j}}} = {}${end}", Math(element))?;
    }
    let theta = Math(&answer.parameter);
    writeln!(
        out,
        "\nIn it, ${} + {theta}^2 \\partial_{{{theta}}}$ has the matrix $A_0 + {theta} A_1${}, where",
        match &answer.point {
            Some(point) if answer.value.as_deref() != Some("0") =>
                format!("f - f({})", list(point, &|a| Math(a).to_string())),
            _ => "f".into(),
        },
        modulo(answer)
    )?;
    out.push_str("$A_1 = \\operatorname{diag}(");
    for (j, alpha) in answer.spectrum.iter().enumerate() {
        write!(
            out,
            "{}{}",
            if j > 0 { ",\\allowbreak\n" } else { "" },
            Math(alpha)
        )?;
    }
    out.push_str(")$ and\n");
    matrix(
        out,
        "A_0",
        answer.a0.as_deref().unwrap_or_default(),
        answer.spectrum.len(),
    )
}

/// It ends a sentence.
pub(super) fn matrix(out: &mut String, name: &str, entries: Entries, mu: usize) -> fmt::Result {
    if entries.is_empty() {
        return writeln!(out, "${name} = 0$.");
    }
    // amsmath's matrices have at most 10 columns.
    if let Some(rows) = small_matrix(entries, mu, 10, 10) {
        writeln!(out, "\\[ {name} = \\begin{{pmatrix}}")?;
        for row in rows {
            for (j, value) in row.into_iter().enumerate() {
                write!(out, "{}{}", if j > 0 { " & " } else { "" }, Math(value))?;
            }
            out.push_str(" \\\\[4pt]\n");
        }
        return writeln!(out, "\\end{{pmatrix}}. \\]");
    }
    writeln!(out, "the non-zero entries of ${name}$ follow.")?;
    // TeX holds a whole paragraph in memory, so each column gets its own.
    for column in entries.chunk_by(|a, b| a.1 == b.1) {
        let title = format_args!("Column {}:", column[0].1.saturating_add(1));
        paragraph(out, title, column, |out, (i, j, value)| {
            let (i, j) = (i.saturating_add(1), j.saturating_add(1));
            write!(out, "({name})_{{{i},{j}}} = {}", Math(value))
        })?;
    }
    Ok(())
}
