//! What the parser reads, what it says about its choices, and what it refuses.

use brieskorn_core::{Error, ErrorKind, Limit, Options, Polynomial, parse};

/// `"x,y | text"` declares variables.
fn read(case: &str) -> Result<Polynomial, Error> {
    let mut options = Options::default();
    let (names, text) = case.split_once(" | ").unwrap_or(("", case));
    if !names.is_empty() {
        options.variables = Some(names.split(',').map(String::from).collect());
    }
    parse(text, &options)
}

fn limit_of(text: &str) -> Option<Limit> {
    read(text).unwrap_err().limit()
}

#[test]
fn reads_what_people_paste() {
    for (text, expected) in [
        ("_[1]=x2y-3/2y3", "x^2*y-3/2*y^3"),
        ("sage: f = x**2 - 2^-1*y", "x^2-1/2*y"),
        ("o3 = x_(1)^2+x_2", "x1^2+x2"),
        ("\\[Alpha]^2 + 2. y", "alpha^2+2*y"),
        ("julia> 3//4*x^2 + x//2", "3/4*x^2+1/2*x"),
        (
            "\\[ f_{0} = \\tfrac12 x^{10} + \\varphi\\,\\Gamma . \\]",
            "1/2*x^10+Gamma*phi",
        ),
        ("$$f &= \\left\\{x+1\\right\\}^2 \\\\ &- x$$", "x^2+x+1"),
        ("\\frac{x}{2}^2\\frac{1}{\\frac{1}{3}}", "3/4*x^2"),
        ("𝑥²⋅𝑦 − ３𝜃ˆ2", "x^2*y-3*theta^2"),
        ("10⁻²x¹²", "1/100*x^12"),
        ("2.5e-1x + 1E2", "1/4*x+100"),
        ("x,e | 2e3+x", "2*e^3+x"),
        ("e1,e2 | 2e1+3e2", "2*e1+3*e2"),
        ("-x^2 - -2^2 + (-1)^99999999999999999999999", "-x^2+3"),
        ("x/-2*y + x/2/3 + x^2/4", "1/4*x^2-1/2*x*y+1/6*x"),
        ("(x-x)^99999999999999999999 + y^0 + x/(y-y+2)", "1/2*x+1"),
        ("(x/2-2/3)^3", "1/8*x^3-1/2*x^2+2/3*x-8/27"),
        ("x/6+x/10+x/15-x/3+y", "y"),
        ("(x2+y2)*(x3+y3)", "x^5+x^3*y^2+x^2*y^3+y^5"),
        ("x2*(y+1)*x3", "x2*x3*y+x2*x3"),
        ("x2*-x3", "-x2*x3"),
        ("x_01+x_1", "x01+x1"),
        ("x1+x_1", "2*x1"),
        ("x,y | x2y+xy", "x^2*y+x*y"),
        ("x2,y | x2+yx2", "x2*y+x2"),
        ("x_1,β | x(1)+\\beta", "x1+beta"),
        ("a,b,ab | ab+ba", "a*b+ab"),
        ("x_bar,a1b | x_bar^2+a1b", "x_bar^2+a1b"),
        ("sin,pi | sin*pi", "sin*pi"),
        ("f = x^2+y = 0;", "x^2+y"),
        ("poly f = 0;", "0"),
        ("poly\tf = x +\\\ty", "x+y"),
        ("X = x^2 +\ty", "x^2+y"),
        ("xy == 0", "x*y"),
        ("h = theta^2+\\frac12", "theta^2+1/2"),
        ("foo,bar | f = foo^2+bar", "foo^2+bar"),
    ] {
        assert_eq!(
            read(text).map(|f| f.to_string()),
            Ok(expected.into()),
            "{text}"
        );
    }
}

#[test]
fn variables_are_declared_or_in_natural_order() {
    for (text, expected) in [
        ("x10^2+x2+x1+a+X", "a X x1 x2 x10"),
        ("y^2+x-x", "x y"),
        ("f(y,x,z) = x^2+y^2", "y x z"),
        ("f[y_, x_] := x y", "y x"),
        ("x,y | f(y,x) = x", "x y"),
    ] {
        assert_eq!(
            read(text).unwrap().variables().join(" "),
            expected,
            "{text}"
        );
    }
}

#[test]
fn equality_ignores_the_spelling() {
    assert_eq!(read("x2+y"), read("y+x^2"));
    assert_ne!(read("x^2+y"), read("y,x | x^2+y"));
}

#[test]
fn each_choice_is_told_once() {
    for (text, note) in [
        ("x2+y3", "\"x2\" was read as x^2"),
        ("x1+x2", "\"x1\" was read as a variable"),
        ("xy+xz", "\"xy\" was read as the product x*y"),
        ("mu^2", "the Greek letter"),
        ("e^2", "not as Euler's number"),
        ("x(2)", "the variable x2"),
        ("0.33*x", "an exact fraction"),
        ("2e3*x", "scientific notation"),
        ("$x^23$", "one exponent"),
        ("u(x)", "not as a function"),
        ("x 2 + y 2", "lost its height"),
        ("x/2y", "the first factor alone"),
        ("x^3+y^4 (2)", "\"(2)\" was read as the number"),
        ("x*(x+y) [12] + 1", "\"[12]\" was read as a factor"),
        ("2\\frac{x}{2}", "not of a mixed number"),
        ("x^3+y^4 // 6", "not as the start of a comment"),
        ("x^2 = 0", "f is its left side"),
        ("w = x^2", "the name of the polynomial"),
    ] {
        let f = read(text).unwrap();
        assert!(
            matches!(f.notes(), [only] if only.contains(note)),
            "{text}: {:?}",
            f.notes()
        );
    }
    assert!(read("2x^23 y - 1/2*(x+y_1)^2").unwrap().notes().is_empty());
}

#[test]
fn refusals_point_at_their_cause() {
    use ErrorKind::{NotPolynomial, Syntax};
    for (case, kind, place) in [
        ("y^2 = x^3", Syntax, "="),
        ("y = x^3", Syntax, "="),
        ("Y = X^3", Syntax, "="),
        ("Y² = X³+X", Syntax, "="),
        ("w² = x³+y⁵", Syntax, "="),
        ("x^3+y^4 & z", Syntax, "z"),
        ("x^3+y^4\tz", Syntax, "z"),
        ("x^3+y^4 \\qquad z", Syntax, "z"),
        ("\\phi^2+\\varphi^3", Syntax, "\\varphi"),
        ("α+ϑ²+θ³", Syntax, "ϑ"),
        ("a = a^2+b", Syntax, "="),
        ("xy = 1", Syntax, "="),
        ("uv = u^2+v^3", Syntax, "="),
        ("mu = mu^2+v^3", Syntax, "="),
        ("u,v | u = v^3", Syntax, "="),
        ("f(x,y) = x+z", Syntax, "z"),
        ("f(x,x) = x", Syntax, "x"),
        ("x2+x_2", Syntax, "x2"),
        ("2e2+e", Syntax, "2e2"),
        ("x^2e3", Syntax, "^2e3"),
        ("x(1)(2)", Syntax, "x(1)(2)"),
        ("x_{1,2}", Syntax, "_"),
        ("x^2+y^2\nx^3", Syntax, "x^3"),
        ("(x^2\nx^3)", Syntax, "x"),
        ("x^2 -- y", Syntax, "--"),
        ("x^2 --\ty", Syntax, "--"),
        ("x.5", Syntax, "."),
        ("x+...", Syntax, "..."),
        ("x2 3", Syntax, "x2 3"),
        ("x²^3", Syntax, "²^"),
        ("x^-2^3", Syntax, "^-2^"),
        ("x/2//3", Syntax, "/2//"),
        ("α²+٣", Syntax, "٣"),
        ("x+х", Syntax, "х"),
        ("(x+y]", Syntax, "]"),
        ("\\frac{1}(x)", Syntax, "("),
        ("x+\\cdots", Syntax, "\\cdots"),
        ("x,y | x1+y", Syntax, "x1"),
        ("a,ab,bc,c | abc", Syntax, "abc"),
        ("x,x_1,x1 | x", Syntax, ""),
        ("x,2y | x", Syntax, ""),
        ("x, | x", Syntax, ""),
        ("x,y | x+sin(y)", NotPolynomial, "sin"),
        ("x,y | pi*x", NotPolynomial, "pi"),
        ("xcos(y)", NotPolynomial, "xcos"),
        ("\\sqrt{2}x", NotPolynomial, "\\sqrt"),
        ("π x", NotPolynomial, "π"),
        ("x^2/(x)", NotPolynomial, "(x)"),
        ("x^2.5", NotPolynomial, "2.5"),
        ("1+x⁻¹", NotPolynomial, "x⁻¹"),
        ("0^0", NotPolynomial, "0^0"),
    ] {
        let error = read(case).unwrap_err();
        let (text, span) = (case.rsplit(" | ").next().unwrap(), error.span().unwrap());
        let marked: String = text.chars().take(span.end).skip(span.start).collect();
        assert_eq!(
            (error.kind(), marked.as_str()),
            (kind, place),
            "{case}: {error}"
        );
        assert!(error.suggestion().is_some(), "{case}");
    }
}

#[test]
fn each_limit_admits_its_value_and_refuses_the_next() {
    for (name, value, text, limit) in [
        ("text", 5, "x²+1", Limit::Text),
        ("nesting", 3, "((x)+((y)))", Limit::Nesting),
        ("variables", 3, "x+y+z", Limit::Variables),
        ("degree", 7, "(x^2*y)^2*z", Limit::Degree),
        ("terms", 10, "(x+y+1)^3", Limit::Terms),
        ("digits", 4, "x*99*101", Limit::Digits),
        ("digits", 4, "x/999+x/9/3/37/2", Limit::Digits),
        ("digits", 4, "0.001", Limit::Digits),
    ] {
        let mut options = Options::default();
        *options.limits.by_name(name).unwrap() = value;
        assert!(parse(text, &options).is_ok(), "{text}");
        *options.limits.by_name(name).unwrap() = value - 1;
        assert_eq!(
            parse(text, &options).unwrap_err().limit(),
            Some(limit),
            "{text}"
        );
    }
}

#[test]
fn explosions_are_refused() {
    assert_eq!(limit_of("x4294967297"), Some(Limit::Degree));
    assert_eq!(limit_of("1e-99999999999999999999999"), Some(Limit::Digits));
    assert_eq!(limit_of(&"(a+b+c+d+g+h+1)".repeat(99)), Some(Limit::Terms));
    // Small in the end, but not on the way.
    assert_eq!(limit_of("0*((x+1)^5000*(x-1)^5000)"), Some(Limit::Terms));
}

#[test]
fn large_real_input_is_read() {
    let terms = |text: &str| read(text).unwrap().to_string().split('+').count();
    assert_eq!(terms("(x+y)^1000"), 1001);
    assert_eq!(terms("(x+y+z+1)^60"), 39_711);
    let coefficient = "1234567890".repeat(1000);
    let long: Vec<String> = (0..100).map(|e| format!("{coefficient}*x^{e}")).collect();
    assert_eq!(terms(&long.join("+")), 100);
    let many: Vec<String> = (0..90_000)
        .map(|n| format!("2/3x^{}y^{}", n / 300, n % 300))
        .collect();
    assert_eq!(terms(&many.join("+")), 90_000);
}

#[test]
fn depth_needs_no_stack() {
    let deep = || {
        let mut options = Options::default();
        options.limits.nesting = usize::MAX;
        let text = format!("{}x{}", "-(1*".repeat(100_000), ")".repeat(100_000));
        parse(&text, &options).unwrap().to_string()
    };
    let thread = std::thread::Builder::new().stack_size(64 << 10).spawn(deep);
    assert_eq!(thread.unwrap().join().unwrap(), "x");
}
