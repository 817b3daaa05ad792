//! Mathematica, and the cells of a Jupyter notebook, which are labelled alike.

use super::prelude::*;

pub(super) const RULES: System = System {
    markup: &[prompt, output_label, comment, named_character],
    spellings: &[index, power_of_ten, call],
    statements: &[setting],
    heads: &[function],
    ..System::EMPTY
};

/// `In[1]:=`
fn prompt(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "In [", digits, "]:", opt("=")).value(Edit::PROMPT))
}

/// `Out[1]//InputForm=`
fn output_label(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "Out[", digits, "]", opt(("//", word))))?;
    input.read(any_of(&[" =", " :"]).value(Edit::OUTPUT))
}

/// `(* … *)`. Stars alone are the label of an equation.
fn comment(input: &mut Input) -> Parsed<Edit> {
    input.read("(*")?;
    let is_label = input.attempt((many("*"), ")")).is_some();
    Ok(if is_label {
        Edit::Keep
    } else {
        Edit::Comment("*)")
    })
}

/// `\[Alpha]`, which is not the start of LaTeX's display.
fn named_character(input: &mut Input) -> Parsed<Edit> {
    input.read(alt((
        "\\[Rule]".value(Edit::Put("→")),
        "\\[Times]".value(Edit::Put("*")),
        ("\\[", capital, letters, "]").value(Edit::Keep),
    )))
}

/// `x[[1]]`, `Subscript[x, 1]`.
fn index(input: &mut Input) -> Parsed<Edit> {
    let part = delimited((glued, "[[ "), digits, " ]]");
    let call = (
        preceded(any_of(&["Subscript[ ", "Indexed[ "]), variable),
        delimited(" , ", digits, " ]"),
    );
    input.read(alt((
        part.map(|index| Edit::write([Text("_"), Copy(index)])),
        call.map(|(name, index)| Edit::write([Copy(name), Text("_"), Copy(index)])),
    )))
}

/// `2*^3`, and Maxima's `2b3`.
fn power_of_ten(input: &mut Input) -> Parsed<Edit> {
    let mantissa = input.read((digits, opt((".", opt(digits)))).take())?;
    input.read(alt(("*^", preceded(provided(input.dialects.maxima), "b"))))?;
    let exponent = input.read((opt("-"), digits).take())?;
    Ok(Edit::write([Copy(mantissa), Text("e"), Copy(exponent)]))
}

/// `Plus[…]` and the rest of `FullForm`, and calls that give their argument back.
fn call(input: &mut Input) -> Parsed<Edit> {
    const PLAIN: &[&str] = &[
        "Expand[",
        "ExpandAll[",
        "Simplify[",
        "Print[",
        "InputForm[",
        "FullForm[",
        "OutputForm[",
        "TeXForm[",
        "TraditionalForm[",
    ];
    let call = alt((
        any_of(&["Rational[", "Divide["]).value(&Call::QUOTIENT),
        "Power[".value(&Call::POWER),
        "Times[".value(&Call::PRODUCT),
        "Plus[".value(&Call::SUM),
        any_of(PLAIN).value(&Call::IDENTITY),
    ));
    input.read(call.map(Edit::Call))
}

/// `Clear[x]`, `<< Package`.
fn setting(input: &mut Input) -> Parsed<Statement> {
    let call = (
        any_of(&["Needs", "Get", "Clear", "ClearAll", "Remove"]),
        brackets,
    )
        .take();
    input.read(alt((call, "<<")).value(Statement::Setup))
}

/// `Function[{x, y}, f]`.
fn function(input: &mut Input) -> Parsed<Head> {
    let (variables, body) = input.read((delimited("Function[", item, ","), inside))?;
    input.read(("]", text_end))?;
    let variables = Some(variables);
    Ok(Head::WithVariables { body, variables })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            (
                "In[1]:= Function[{y,x}, Power[x,2]+2*^1 y] (* f *)",
                "y x: x^2+20*y",
            ),
            (
                "Out[2]//InputForm= x[[1]]^2+Subscript[x,2] \\[Alpha]",
                "alpha x1 x2: x1^2+alpha*x2",
            ),
        ]);
    }
}
