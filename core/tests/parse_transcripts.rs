//! Transcripts of computer algebra systems. The files in `transcripts/` were printed by the systems
//! whose names they bear. The cases in this file are written after their manuals' conventions.

#[path = "support/reading.rs"]
mod reading;

use brieskorn_core::{
    ErrorKind::{NotPolynomial, Syntax},
    Options, parse,
};
use reading::{assert_reads, assert_refuses, read};

fn all_read_as(expected: &str, texts: &[&str]) {
    assert_reads(
        &texts
            .iter()
            .map(|&text| (text, expected))
            .collect::<Vec<_>>(),
    );
}

/// In a file, each case is a line `==== key` and then the transcript.
#[test]
fn what_the_systems_printed_is_read() {
    let mut options = Options::default();
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/transcripts");
    for system in [
        "macaulay2",
        "mathics",
        "maxima",
        "pari",
        "sage",
        "singular",
        "sympy",
    ] {
        let file = std::fs::read_to_string(format!("{folder}/{system}.txt")).unwrap();
        let cases: Vec<&str> = file.split("==== ").skip(1).collect();
        assert!(!cases.is_empty(), "{system}");
        for (key, text) in cases.iter().map(|case| case.split_once('\n').unwrap()) {
            options.laurent = key.contains("+1/");
            let expected = parse(key, &options).unwrap();
            for text in [text, &text.replace('\n', "\r\n")] {
                assert_eq!(parse(text, &options).as_ref(), Ok(&expected), "{text}");
            }
        }
    }
}

#[test]
fn singular() {
    all_read_as(
        "y^4+x^3",
        &[
            "LIB \"gmssing.lib\";\nring R = 0, (x,y), ds;\npoly f = x3+y4; // E6\nf;",
            "> LIB \"all.lib\";\n// ** loaded /usr/share/all.lib (4.1.2.0,Feb_2019)\n> ring r=0,(x,y),(c,dp);\n> poly f=x3\n. +y4;\n> f;\ny4+x3\n>",
            "ring r = (0,a),(x,y),wp(4,3); /* no a;\n here */ ideal i = x3+y4; i;\ni[1]=x3+y4",
            "> ring r=0,(x,y),dp;\nx3\n+y4;",
            "ring r=0,(x,y),dp; poly f; f=x3+y4;",
            "ring r=QQ,(x,y),dp;short=0;option(redSB);def f=x**3+y^4;print(f);",
            "ring r = QQ[x,y]; setring r; poly f = x3 // first\n + y4; // mu = 6",
            "ring r = (real,10),(x,y),lp; poly f(1) = x3+y4;",
        ],
    );
    assert_reads(&[
        ("ring r=0,x(1..2),dp; poly f=x(1)^3+x(2)^4;", "x2^4+x1^3"),
        ("ring r=0,(x(0..1),y),dp; poly f=x(0)*x(1)+y2;", "x0*x1+y^2"),
        ("ring r=0,(e,i),dp; poly f=3e2+i3;", "i^3+3*e^2"),
        (
            "--generic=a | ring r=(0,a),(x,y),dp; poly f=x3+(a2+1)*y;",
            "x^3+y*a^2+y",
        ),
    ]);
}

#[test]
fn sage() {
    all_read_as(
        "y^4+x^3",
        &[
            "sage: R.<x,y> = PolynomialRing(QQ, 2, order='degrevlex')\nsage: f = x^3 + \\\n....: y^4; f\ny^4 + x^3",
            "sage: R = PolynomialRing(QQ, 'x,y'); R\nMultivariate Polynomial Ring in x, y over Rational Field\nsage: x, y = R.gens()\nsage: x^3+y^4",
            "sage: R = QQ['x','y']\nsage: R.inject_variables()\nDefining x, y\nsage: R(\"x^3+y^4\")",
            "R = PolynomialRing(QQ, 2, 'xy')\nf = (x^3 +\n     y^4)  # a cusp",
            "R = PolynomialRing(QQ, names=('x', 'y')); f = R('x^3+y^4')",
            "sage: var('x y')\n(x, y)\nsage: f(x,y) = x^3+y^4\nsage: f\n(x, y) |--> y^4 + x^3",
            "y = var('y')\nf = x^3+y^4",
            "x,y = QQ['x,y'].gens()\nf = (x^3+y^4).expand()",
            "K.<a> = QQ[]\nR.<x,y> = K[]\nf = x^3+y^4",
            "from sage.all import *\nx, y = polygens(QQ, 'x,y')\nZZ(1)*x**3+y**4",
        ],
    );
    assert_reads(&[
        ("sage: f = y^2-x^3\nsage: f\n-x^3 + y^2", "-x^3+y^2"),
        ("sage: y^2-x^3\n-x^3 + y^2", "-x^3+y^2"),
        ("R = PolynomialRing(QQ, 'x', 2)\nf = x0^3+x1^4", "x1^4+x0^3"),
        ("R.<x2,x3> = QQ[]\nx2+x3", "x2+x3"),
        ("R.<foo,bar> = QQ[]\nf = foo^3+bar^2", "foo^3+bar^2"),
    ]);
}

#[test]
fn macaulay2_magma_and_oscar() {
    all_read_as(
        "y^4+x^3",
        &[
            "needsPackage \"Dmodules\"\nkk = QQ\nR = kk[x..y, MonomialOrder => Lex] -- ring\nf = x^3+y^4 -- E6",
            "R = frac(QQ[a])[x,y]; -* block *- I = ideal(x^3+y^4)",
            "i1 : R = QQ[x,y];\n\ni2 : f = x^3+y^4;\n\ni3 : toString f\n\no3 = y^4+x^3\n\ni4 : ",
            "> Q := RationalField();\n> P<x,y> := PolynomialRing(Q, 2, \"grevlex\");\n> f := x^3\n> + y^4;\n> print f;\nx^3 + y^4",
            "A<x,y> := AffineSpace(Rationals(),2); /* plane */\nf := P!(x^3+y^4); // cusp",
            "julia> using Oscar\n\njulia> R, (x, y) = polynomial_ring(QQ, [\"x\", \"y\"])\n(Multivariate polynomial ring in 2 variables over QQ, QQMPolyRingElem[x, y])\n\njulia> f = x^3 + y^4\nx^3 + y^4",
            "R, (x,y) = QQ[:x, :y];\n#= one\ntwo =#\nf = x^3+y^4",
            "R = @polynomial_ring(QQ, [:x, :y])\nx^3+y^4",
            "@polyvar x y\nf = x^3+y^4",
        ],
    );
    all_read_as(
        "x2^4+x1^3",
        &[
            "R = QQ[x_1..x_2]\nf = x_1^3+x_2^4",
            "P<[x]> := PolynomialRing(Rationals(), 2);\nf := x[1]^3+x[2]^4;",
            "P := PolynomialRing(Rationals(), 2);\nf := P.1^3+P.2^4;\nf;\n$.1^3 + $.2^4",
            "R, x = polynomial_ring(QQ, :x => 1:2)\nf = x[1]^3+x[2]^4",
            "R, x = polynomial_ring(QQ, 2)\nf = x[1]^3+x[2]^4\nx1^3 + x2^4",
        ],
    );
    assert_reads(&[
        ("QQ(1,2)*x^2 + 1//3*y + x // 4", "1/2*x^2+1/4*x+1/3*y"),
        ("12\\\n    34*x", "1234*x"),
    ]);
}

#[test]
fn sympy() {
    all_read_as(
        "y^4+x^3",
        &[
            ">>> from sympy import *\n>>> x, y = symbols('x y', real=True)\n>>> f = x**3 + y**4\n>>> f\nx**3 + y**4",
            "import sympy as sp\nx = sp.Symbol('x')\ny = sp.Symbol(\"y\")\nf = sp.expand(x**3+y**4)\nprint(f)",
            "In [1]: from sympy.abc import x, y\n\nIn [2]: (x**3 +\n   ...: y**4)\nOut[2]: x**3 + y**4",
            "R, x, y = ring(\"x,y\", QQ)\nf = x**3+y**4",
            "f = lambda x, y: x**3 + y**4",
            "def f(x, y):\n    return x**3 + y**4",
            "sympify('x^3+y^4')",
            "S(\"x^3+y^4\")",
            "Eq(x**3+y**4, 0)",
            "```python\nf = sp.Poly(x**3+y**4, (x, y))\n```",
            "'x^3+y^4'",
            "`x^3+y^4`",
            "f = “x^3+y^4”;",
        ],
    );
    assert_reads(&[
        ("S(1)/2*x**2+S.Half*y+S('1/3')", "1/2*x^2+1/2*y+1/3"),
        (
            "Rational(-1, 2)**2*x+Fraction(1,3)+Rational('2/3')",
            "1/4*x+1",
        ),
        ("pow(pow(x+1,2)-1,2)", "x^4+4*x^3+4*x^2"),
        ("x/Rational(1,2)", "2*x"),
        ("x = symbols('x0:2')\nx[0]**2+x[1]**3", "x1^3+x0^2"),
        ("S(1)^2+S(2)^3", "S2^3+S1^2"),
    ]);
}

#[test]
fn mathematica_maple_maxima_and_pari() {
    all_read_as(
        "y^4+x^3",
        &[
            "In[1]:= Clear[x, y]; f[x_, y_] := x^3 + y^4 (* a; cusp *)\n\nIn[2]:= f[x, y]\n\n         3    4\nOut[2]= x  + y",
            "x^3 + y^4 // Expand",
            "Function[{x, y}, x^3 + y^4]",
            "Expand[x^3 + y^4] == 0",
            "Out[3]//InputForm= x^3 + \n \n>    y^4",
            "> restart: with(Groebner):\n> f := x^3+y^4; # cusp\n                    3    4\n              f := x  + y         (1)",
            "f := (x, y) -> x^3 + y^4:",
            "f := unapply(x^3+y^4, x, y);\nf := proc (x, y) options operator, arrow; x^3+y^4 end proc",
            "(%i1) display2d:false$\n(%i2) f : x^3+y^4;\n(%o2) y^4+x^3",
            "f(x,y) := x^3+y^4$ /* cusp */",
            "(%i1) f: x^3+y^4;\n(f)\ty^4+x^3",
            "(12:01) gp > f = 'x^3 + 'y^4 \\\\ E6\n%1 = x^3 + y^4\ntime = 1 ms.",
            "? f(x,y) = x^3+y^4\n%1 = (x,y)->x^3+y^4",
        ],
    );
    all_read_as(
        "x2^4+x1^3",
        &[
            "x[[1]]^3+x[[2]]^4",
            "x__1^3+x__2^4",
            "{x_{{1}}}^{3}+{x}_{2}^{4}",
        ],
    );
    assert_reads(&[
        ("1.5*^2 x + 2*^-1", "150*x+1/5"),
        ("(%o1) 1.5b2*x", "150*x"),
        ("Subscript[\\[Alpha], 1]^2", "alpha1^2"),
        ("Out[1]= 12\\\n \n>    34 x", "1234*x"),
    ]);
}

#[test]
fn a_declaration_gives_the_variables_in_order() {
    for (text, expected) in [
        ("ring r=0,(z,y,x),dp; poly f=x2+y3;", "z y x"),
        ("y, x = symbols('y x')\nx**2+y", "y x"),
        ("var('z y')\nx*y*z", "x z y"),
        ("symbols('x:z')\nx", "x y z"),
        ("R = QQ[b,x_0..x_2]\nb", "b x0 x1 x2"),
        ("R, x = polynomial_ring(QQ, 3)\nx[1]^2", "x1 x2 x3"),
        ("Poly(x**2+y, y, x, domain='QQ')", "y x"),
        ("(y,x) ↦ x^2+y", "y x"),
        ("f = x^2+y in C[y,x]", "y x"),
        ("f(x_1,\\dots,x_3) = x_1", "x1 x2 x3"),
        ("f(x_1,...,x_n) = x_2+x_1", "x1 x2"),
        ("f \\in \\mathbb{C}[y^{\\pm 1},x,x^{-1}], f = x+y", "y x"),
        ("--vars=x,y | R = QQ[y,x,z]\nx+y", "x y"),
        ("--set=a=1 | R = QQ[y,a,x]\na*x+y", "y x"),
    ] {
        let variables = read(text).map(|f| f.variables().join(" "));
        assert_eq!(variables, Ok(expected.into()), "{text}");
    }
}

#[test]
fn a_local_ring_gets_a_note() {
    let is_noted = |text: &str| read(text).unwrap().notes().concat().contains("--local");
    for text in [
        "ring r=0,(x,y),Ds; poly f=x2+y3;",
        "ring r=0,(x,y),(c,ws(3,2)); poly f=x2+y3;",
        "R.<x,y> = PolynomialRing(QQ, order='negdegrevlex')\nx^2+y^3",
        "R = QQ[x,y,MonomialOrder=>{Weights=>{-1,-1}},Global=>false]\nx^2+y^3",
        "P<x,y> := LocalPolynomialRing(Rationals(),2); x^2+y^3;",
        "x^2+y^3 \\in \\mathbb{C}\\{x,y\\}",
        "x^2+y^3 in C[[x,y]]",
        "f:(\\mathbb{C}^2,0)\\to(\\mathbb{C},0), f = x^2+y^3",
    ] {
        assert!(is_noted(text), "{text}");
        assert!(!is_noted(&format!("--local | {text}")), "{text}");
    }
    assert!(!is_noted("ring r=0,(x,y),dp; poly f=x2+y3;"));
}

#[test]
fn other_rings_are_refused() {
    for text in [
        "ring r=32003,(x,y),dp; poly f=x2+y3;",
        "ring r=(7,a),(x,y),dp; poly f=x2+y3;",
        "ring r=(integer,7),(x,y),dp; poly f=x2+y3;",
        "ring r; poly f=x2+y3;",
        "R.<x,y> = GF(7)[]\nx^2+y^3",
        "R.<x,y> = PolynomialRing(Integers(5))\nx^2+y^3",
        "R = ZZ/101[x,y]\nx^2+y^3",
        "kk = ZZ/p; R = kk[x,y]; x^2+y^3",
        "P<x,y> := PolynomialRing(FiniteField(7),2); x^2+y^3;",
        "R, (x,y) = polynomial_ring(GF(2), [:x,:y])\nx^2+y^3",
        "Poly(x**2+y**3, x, y, modulus=7)",
        "Poly(x**2+y**3, x, y, domain='GF(7)')",
        "Expand[x^2+y^3, Modulus -> 7]",
        "Mod(1,7)*x^2+y^3",
        "f := x^2+y^3 mod 7;",
        "x^2+y^3 \\pmod{7}",
        "x^2+y^3 \\in \\mathbb{F}_p[x,y]",
        "x^2+y^3 ∈ 𝔽₇[x,y]",
        "x^2+y^3 in (Z/7Z)[x,y]",
        "x^2+y^3 (mod 7)",
        "ring r=p,(x,y),dp; poly f=x2+y3;",
        "x^2+y^3 \\in \\overline{\\mathbb{F}}_p[x,y]",
        "x^2+y^3 over F_7",
        "x^2+y^3 in characteristic 2",
    ] {
        let refusal = read(text).map_err(|error| (error.kind(), error.to_string()));
        assert!(
            matches!(&refusal, Err((NotPolynomial, words)) if words.contains("characteristic")),
            "{text}: {refusal:?}"
        );
    }
    assert_refuses(&[
        (
            "ring r=(0,a),x,dp; minpoly=a2+1; poly f=ax2;",
            NotPolynomial,
            "minpoly",
            "not rational",
        ),
        ("(%i1) x^2+%i*y", NotPolynomial, "%i", "not rational"),
        (
            "R = QQ[x,y]/(x^2)\ny^2",
            NotPolynomial,
            "R = QQ[x,y]/",
            "quotient",
        ),
        (
            "ring r=(0,a),(x,y),dp; poly f=x3+axy;",
            Syntax,
            "a",
            "--generic=a ",
        ),
        (
            "ring r=0,(x,y),dp; poly f=x2^3+x3*y;",
            Syntax,
            "x2",
            "not among",
        ),
    ]);
}

#[test]
fn two_candidates_are_both_shown() {
    assert_refuses(&[
        (
            "poly f=x2+y3;\npoly g=x2-y3;",
            Syntax,
            "x2-y3",
            "\"x2+y3\" and \"x2-y3\"",
        ),
        ("x^2+y^3, x*y", Syntax, "x*y", "\"x^2+y^3\" and \"x*y\""),
        ("$x^2$ and $y^3$", Syntax, "y^3", "\"x^2\" and \"y^3\""),
        (
            "R = QQ[x,y]\ng = x^2\nf = g+y^3",
            Syntax,
            "g+y^3",
            "written out",
        ),
        ("sage: x^2\nsage: -y^3", Syntax, "-y^3", "two polynomials"),
        ("f = x^3+a*x where a = 2", Syntax, "2", "--set"),
        ("ideal(x^3, y^4)", Syntax, "y^4", "\"x^3\" and \"y^4\""),
        ("[x^3,y^4,z]", Syntax, "y^4", "\"x^3\" and \"y^4\""),
        ("x^2+y^3\nz", Syntax, "z", "two polynomials"),
    ]);
}

#[test]
fn a_function_or_a_word_is_named() {
    assert_refuses(&[
        (
            "spectrum(x^3+y^4)",
            NotPolynomial,
            "spectrum",
            "does not know",
        ),
        (
            "--vars=x,y | spectrum(x^3+y^4)",
            NotPolynomial,
            "spectrum",
            "does not know",
        ),
        (
            "> poly f=x3+y4;\n> milnor(f);\n6",
            NotPolynomial,
            "milnor",
            "does not know",
        ),
        (
            "poly f=x3+y4; list L = sppairs(f);",
            NotPolynomial,
            "sppairs",
            "does not know",
        ),
        (
            "f = x^3+y^4\nf.milnor_number()",
            NotPolynomial,
            "milnor_number",
            "does not know",
        ),
        (
            "tjurina_number(x^3+y^4)",
            NotPolynomial,
            "tjurina_number",
            "does not know",
        ),
        (
            "GroebnerBasis[x^3+y^4]",
            NotPolynomial,
            "GroebnerBasis",
            "does not know",
        ),
        ("x^2+dim(y)", NotPolynomial, "dim", "does not know"),
        ("x^2+g(x,y)", NotPolynomial, "g", "does not know"),
        (
            "\\operatorname{Hess}(x^3+y^4)",
            NotPolynomial,
            "Hess",
            "does not know",
        ),
        ("x^3+y^4 cusp", Syntax, "cusp", "is a word"),
        ("x^3+y^4 singular", Syntax, "singular", "is a word"),
        ("foo^3+x^2", Syntax, "foo", "declare it"),
        ("x^3 plus y^4", NotPolynomial, "plus", "operation"),
        ("x[1,2]^2", Syntax, "x[1", "one short index"),
        ("pow(x,2,3)", Syntax, "pow(x,2,3)", "arguments"),
        ("Rational(1,2*x", Syntax, "Rational(", "never closed"),
    ]);
    assert_reads(&[
        ("xyz(x+1)", "x^2*y*z+x*y*z"),
        ("abc(a+1)", "a^2*b*c+a*b*c"),
        ("atxy+pqr", "a*t*x*y+p*q*r"),
        ("ax+by+at", "a*t+a*x+b*y"),
    ]);
    assert_reads(&[("--vars=O,Let,in | Let in + O(O+1)", "O^2+Let*in+O")]);
}
