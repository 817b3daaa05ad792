//! Text from papers and web pages, and what must not be misread in it.

#[path = "support/reading.rs"]
mod reading;

use brieskorn_core::ErrorKind::{NotPolynomial, Syntax};
use reading::{assert_reads, assert_refuses, read};

#[test]
fn the_wrapping_of_a_paper_is_taken_off() {
    let texts = [
        "\\begin{equation}\\label{eq:f_1}\n  f(x,y) = x^3 + y^4. % E_6\n\\end{equation}",
        "\\begin{eqnarray*} f &=& x^3 \\nonumber \\\\[2pt] && {} + y^4 \\tag*{(2)} \\end{eqnarray*}",
        "\\begin{equation}\\begin{array}{rcl} W & := & x^3+y^4 , \\end{array}\\end{equation}",
        "$$ x^3+y^4 \\eqno(1.2) $$",
        "\\[ \\boxed{f = x^{3}\\!+\\,y^{4}} \\]",
        "\\tilde{f}(x,y) = x^3+y^4",
        "\\widetilde f_{a,b}^{(1)} = x^3+y^4",
        "\\mathcal{F}_{\\mathbb{P}^2}\\bigl(x,y\\bigr) \\equiv x^3+y^4",
        "f' = x^3+y^4",
        "f^T = g^{\\vee} = x^3+y^4",
        "f̃₀ ≔ x³+y⁴",
        "W_{\\text{LG}} = x^3+y^4",
        "\\Phi(x,y) \\stackrel{\\mathrm{def}}{=} x^3+y^4",
        "x^3+y^4 =: f(x,y)",
        "E_6: x^3+y^4",
        "$E_6$: $x^3+y^4 = 0$",
        "E_6\\colon\\quad x^3+y^4=0",
        "0 = x^3+y^4",
        "X = V(x^3+y^4) \\subset \\mathbb{A}^2",
        "C = \\{ (x,y) \\in \\mathbb{C}^2 \\mid x^3+y^4 = 0 \\}",
        "\\left\\{x^3+y^4=0\\right\\}",
        "Let $f(x,y) = x^3+y^4$.",
        "Let f be the polynomial x^3+y^4.",
        "Let $f = x^3+y^4 \\in \\mathbb{C}[x,y]$ be a quasi-homogeneous polynomial.",
        "Let $f \\in \\C[x,y]$ be given by $f = x^3+y^4$, where $x$ and $y$ are coordinates.",
        "Let $f\\colon \\mathbb{C}^2 \\to \\mathbb{C}$ be defined by \\[ f(x,y)=x^3+y^4. \\]",
        "Example 2.1. Consider the $E_6$ singularity $x^3+y^4$. It has Milnor number 6.",
        "We consider the polynomial: x^3+y^4",
        "f: ℂ² → ℂ, (x, y) ↦ x³ + y⁴",
        "f : \\mathbb{C}^2 \\longrightarrow \\mathbb{C}, \\quad (x,y) \\longmapsto x^3+y^4",
        "f: C^2 -> C; f(x,y) = x^3+y^4",
        "W\\colon (\\mathbb{C}^*)^2\\to\\mathbb{C}\\\\ (x,y)\\mapsto W(x,y)=x^3+y^4",
        "\\mathbb{C}^2 \\ni (x,y) \\mapsto x^3+y^4 \\in \\mathbb{C}",
        "Define f: C^2 → C by f(x,y) = x^3+y^4.",
        "f : U → ℂ : (x,y) ↦ x^3+y^4",
        "f:\\mathbb{A}^2_{k}\\to\\mathbb{A}^1_{k}, f=x^3+y^4",
        "Consider\nx3\n+y4",
        "x^3+y^4   (E_6)",
        "x^3+y^4 in C[x,y]",
        "x^3+y^4 ∈ ℚ[x, y].",
        "x^3+y^4 \\text{ over } \\mathbb{Q}",
        "x^3+y^4, \\quad (x,y) \\in \\mathbb{C}^2",
        "x^3+y^4 (the cusp)",
        "{\\rm x}^3+\\mathbf y^4",
        "<math display=\"block\">f(x,y)=x^3+y^4</math>",
        "''x''<sup>3</sup> + ''y''<sup>4</sup>",
        "𝑓\u{2061}(𝑥\u{2063}𝑦)=𝑥³+1\u{2062}𝑦⁴",
        "f\u{2062}(x,y)=𝐱^𝟑+\u{200e}y^4\u{200b}",
        "f ( x , y ) = x 3 + y 4 {\\displaystyle f(x,y)=x^{3}+y^{4}}",
        "the curve\n  x\n  3\n +\n y\n 4\n =\n 0\n{\\displaystyle x^{3}+y^{4}=0}\n has a cusp.",
        "{\\displaystyle x^{3}+y^{4}}x^{3}+y^{4}",
        "x3+y4x^3+y^4x3+y4",
        "f=x3+y4f=x^{3}+y^{4}",
    ];
    assert_reads(&texts.map(|text| (text, "y^4+x^3")));
    assert_reads(&[
        (
            "x 1 2 + 1 2 x 2 3 {\\displaystyle x_{1}^{2}+{\\frac {1}{2}}x_{2}^{3}}",
            "1/2*x2^3+x1^2",
        ),
        ("f(\\mathbf{z}) = z^{2}_{0}+z³₁", "z1^3+z0^2"),
        (
            "{x+1 \\over 2}+\\frac 1 3 y+\\frac{y^2}4+\\frac y2",
            "1/4*y^2+1/2*x+5/6*y+1/2",
        ),
        ("¾x − ⅒ + y/½", "3/4*x+2*y-1/10"),
        ("Consider the function given by -x^3+y", "-x^3+y"),
        (
            "x^3+tx \\text{ for } t \\in \\mathbb{C}\\setminus\\{0\\}",
            "x^3+t*x",
        ),
        (
            "--generic=t | f(x;t) = x^3+tx \\qquad (t \\neq 0)",
            "x^3+x*t",
        ),
        ("--generic=t | f_t(x) = x^3+tx, \\quad t \\neq 0", "x^3+x*t"),
        ("(x2+1)(x^2+1)", "x^4+2*x^2+1"),
        ("2{\\displaystyle\\frac{x}{3}}y", "2/3*x*y"),
    ]);
}

#[test]
fn a_likely_meaning_is_read_with_a_note() {
    let rule = "-".repeat(40);
    for (text, expected, note) in [
        ("x^2 −\n− y^3", "-y^3+x^2", "repeated"),
        ("x^2 - {} \\\\ & \\quad - y^3", "-y^3+x^2", "repeated"),
        (
            "x^2 - \\right. \\nonumber \\\\ \\left. - y^3",
            "-y^3+x^2",
            "repeated",
        ),
        ("$x^2-$ $-y^3$", "-y^3+x^2", "repeated"),
        ("x^2 -   (2.1)\n - y^3", "-y^3+x^2", "repeated"),
        ("x \\times \\\\ \\times y", "x*y", "repeated"),
        ("x^2 - - y^3", "y^3+x^2", "a plus"),
        ("x^3+\n---\nx*y", "x^3+x*y", "rule"),
        ("-----\nx^3\n-----", "x^3", "rule"),
        (&format!("x^3+y^4\n{rule}\n+ x"), "y^4+x^3+x", "rule"),
        (
            "x^2 + y^3\n─────────\n    2",
            "1/2*y^3+1/2*x^2",
            "lines above",
        ),
        (
            "     1  2\nf =  - x  + y\n     2",
            "1/2*x^2+y",
            "lines above",
        ),
        ("x +\n1\n-\n6", "x+1/6", "lines above"),
        (" 3    4\nx  + y", "y^4+x^3", "lines above"),
        ("x3 + y 4 + 2 x 2 y", "y^4+x^3+2*x^2*y", "height"),
        ("x2 + (y + 1)2", "x^2+y^2+2*y+1", "height"),
        ("x^2+y^3    (A.1)", "y^3+x^2", "number of an equation"),
        (
            "x^2+y^3 = 0, \\qquad (3.2b)",
            "y^3+x^2",
            "number of an equation",
        ),
        ("x^2+y^3 (12a)", "y^3+x^2", "number of an equation"),
        ("x^2+y^3 (*)", "y^3+x^2", "number of an equation"),
        ("x^2+y^3 [12].", "y^3+x^2", "reference"),
        ("x^2 (1)\n+ y^3 (2)", "y^3+x^2", "number of an equation"),
        ("(2.1)\nx^2+y^3", "y^3+x^2", "number of an equation"),
        ("x^2+y^3\n\n(7)", "y^3+x^2", "left out"),
        ("(2.1)   -x^2+y^3", "y^3-x^2", "number of an equation"),
        ("(3) f(x,y) = x^2+y^3", "y^3+x^2", "number of an equation"),
        ("x^2+y^3 -- a cusp", "y^3+x^2", "comment"),
    ] {
        assert_reads(&[(text, expected)]);
        let notes = read(text).unwrap().notes().concat();
        assert!(notes.contains(note), "{text}: {notes}");
    }
}

#[test]
fn what_has_no_doubt_keeps_its_literal_meaning() {
    assert_reads(&[
        ("x^2 +\n- y^3", "-y^3+x^2"),
        ("x^2\n-\ny^3", "-y^3+x^2"),
        ("x + y +\n     3", "x+y+3"),
        ("3\n+ x^2", "x^2+3"),
        ("x--y", "x+y"),
        ("(2) x + (3) y", "2*x+3*y"),
        ("Z(Z^2+1)", "Z^3+Z"),
        ("x + (2)", "x+2"),
        ("x (2y)", "2*x*y"),
        ("(5)", "5"),
        ("x21+y32", "y^32+x^21"),
        ("x11 x22 - x12 x21", "-x12*x21+x11*x22"),
    ]);
}

#[test]
fn a_doubt_that_cannot_be_settled_is_refused() {
    let separated = format!("x^3+y^4\n{}\nx^2+y^5", "-".repeat(60));
    assert_refuses(&[
        ("x^2+y^3\n-------\n2", Syntax, "-------", "fraction bar"),
        (&separated, Syntax, &"-".repeat(60), "fraction bar"),
        ("x^2\n- - - -\ny", Syntax, "- - - -", "rule"),
        ("x''+y^2", Syntax, "'", "prime"),
        (
            "x  + y\n 2\nx  + z",
            Syntax,
            "2",
            "indices of the line above",
        ),
        ("x^2 --- y^3", Syntax, "---", "rule"),
        ("x^2 + y 3", Syntax, "y 3", "y^3 or y*3"),
        ("x 1 + x 2", Syntax, "x 1", "index"),
        ("x 2 1 + x 3 2", Syntax, "x 2", "exponent"),
        ("x1 2 + x2 3", Syntax, "x1 2", "x1^2 or x1*2"),
        ("(x^2+y)2", Syntax, ")2", "exponent"),
        ("x21 + x32", Syntax, "x21", "x_1^2 and x^21"),
        ("z30 + z31 + z0z1", Syntax, "z30", "z_0^3 and z_30"),
        ("x + y + x−1y−1", Syntax, "x−1", "x^-1 and x - 1"),
        ("--laurent | x + x-2", Syntax, "x-2", "x^-2 and x - 2"),
        ("--laurent | x + y + 1 xy", Syntax, "1 x", "1/x"),
        ("3    4\nx  + y", Syntax, "3    4", "exponent"),
        ("2\n-x  + y", Syntax, "2", "exponent"),
        ("2\n  3*x\n- ----\n   5", Syntax, "2", "exponent"),
        ("x\n3\n+y\n4", Syntax, "4", "exponent"),
        ("(2.1) x^2+y^3", Syntax, "(2.1)", "or a coefficient"),
        ("x^2+y^3(2.1)", Syntax, "(2.1)", "number of an equation"),
        ("x (1)^2 + x (2)", Syntax, "(1)", "an index"),
        ("2½x", Syntax, "2½", "mixed number"),
        ("x+2\\frac{1}{2}", Syntax, "2\\frac{1}{2}", "mixed number"),
        ("x2+3e2", Syntax, "3e2", "the variable e"),
        ("x^2 \\pm y^3", Syntax, "\\pm", "choose one sign"),
        (
            "\\begin{vmatrix} x & -y \\end{vmatrix}",
            Syntax,
            "\\begin{vmatrix}",
            "matrix",
        ),
        ("\\bar{z}^2+z^3", Syntax, "\\bar", "not understood"),
        ("w^n = x^2+y^3", Syntax, "=", "equation"),
    ]);
}

#[test]
fn an_order_term_is_refused() {
    assert_refuses(&[
        ("x^2+O(x^6)", NotPolynomial, "O(x^6)", "order term"),
        ("x^2 + O(x, y)^5", NotPolynomial, "O(x, y)", "order term"),
        ("x^2 + O[x]^5", NotPolynomial, "O[x]", "order term"),
        (
            "x^2+\\mathcal{O}\\left(|x|^3\\right)",
            NotPolynomial,
            "O}\\left(|x|^3\\right)",
            "order term",
        ),
        ("x^2 + 𝒪(4)", NotPolynomial, "𝒪(4)", "order term"),
        ("x^2 + o(x^2)", NotPolynomial, "+ o(x^2)", "order term"),
        (
            "x^2 + \\text{h.o.t.}",
            NotPolynomial,
            "h.o.t.",
            "order term",
        ),
        (
            "x^2 + higher order terms",
            NotPolynomial,
            "higher order terms",
            "order term",
        ),
    ]);
}

#[test]
fn spans_point_into_the_text_as_it_was_typed() {
    assert_refuses(&[
        (
            "sage: R.<x,y> = QQ[]\r\nsage: ½*x + pow(y,2) + z",
            Syntax,
            "z",
            "not among",
        ),
        (
            "\\begin{align} f &= \\mathrm{x}^3_1 + \\sin y \\end{align}",
            NotPolynomial,
            "\\sin",
            "function",
        ),
        ("1 + pow(x,-1)", NotPolynomial, "pow(x,-1)", "--laurent"),
        ("      2\no1 = x  + i", NotPolynomial, "i", "not rational"),
    ]);
}
