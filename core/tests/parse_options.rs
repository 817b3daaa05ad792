//! Reading under the options `laurent`, `set` and `generic`.

#[path = "support/reading.rs"]
mod reading;

use brieskorn_core::{
    ErrorKind::{NotIsolated, NotPolynomial, Syntax},
    Options, good_basis,
};
use reading::{assert_reads, assert_refuses, read};

#[test]
fn laurent_polynomials_are_read_as_people_write_them() {
    assert_reads(&[
        ("--laurent | x^-1", "x^-1"),
        ("--laurent | x^-1*y", "x^-1*y"),
        ("--laurent | x^-1y^-1", "x^-1*y^-1"),
        ("--laurent | x^-2 y - 1", "-1+x^-2*y"),
        ("--laurent | -x^{-1}y^{-12}", "-x^-1*y^-12"),
        ("--laurent | x**(-2)+2x**-3", "x^-2+2*x^-3"),
        ("--laurent | x⁻¹y⁻²³", "x^-1*y^-23"),
        ("--laurent | \\frac{1}{xy}", "x^-1*y^-1"),
        ("--laurent | \\frac{1}{2x}y", "1/2*x^-1*y"),
        ("--laurent | 1/x*y", "x^-1*y"),
        ("--laurent | 1/x/y^2", "x^-1*y^-2"),
        ("--laurent | 1/x2+1//y", "y^-1+x^-2"),
        ("--laurent | (1+x)^2/(x*y)", "x*y^-1+2*y^-1+x^-1*y^-1"),
        ("--laurent | (-2x/y)^-3", "-1/8*x^-3*y^3"),
        ("--laurent | 1/(x+x)+1/(1/y)", "y+1/2*x^-1"),
        ("--laurent | (x+1/x)^2", "x^2+2+x^-2"),
        ("--laurent | 1/2 x", "1/2*x"),
    ]);
}

#[test]
fn what_cannot_divide_is_refused() {
    assert_refuses(&[
        ("--laurent | x+1/(1+x)", NotPolynomial, "(1+x)", "is a sum"),
        ("--laurent | (x+y)^-2", NotPolynomial, "(x+y)", "is a sum"),
        (
            "--laurent | \\frac{1}{x+y}",
            NotPolynomial,
            "{x+y}",
            "is a sum",
        ),
        ("--laurent | 1/(x-x)", NotPolynomial, "(x-x)", "is zero"),
        ("--laurent | x^(-1/2)", NotPolynomial, "(-1/2)", "whole"),
        ("--laurent | x+1/xy", Syntax, "1/xy", "1/(x*y) and (1/x)*y"),
        ("--laurent | x+1/2x", Syntax, "1/2x", "1/(2*x) and (1/2)*x"),
        (
            "--laurent | (1+x)^2/x^2y^-1+z",
            Syntax,
            "(1+x)^2/x^2y^-1",
            "/(x^2*y^-1) and",
        ),
        ("--laurent | x^-1/x y", Syntax, "x^-1/x y", "(x^-1/x)*y"),
        ("x+1/xy", NotPolynomial, "x", "--laurent"),
        ("x+y^-1", NotPolynomial, "y^-1", "--laurent"),
        ("x+\\frac{1}{xy}", NotPolynomial, "{xy}", "--laurent"),
    ]);
}

#[test]
fn a_value_is_put_in_before_expansion() {
    assert_reads(&[
        ("--set=a=-3 --set=b=1/2 | y^2-x^3-a*x-b", "-x^3+y^2+3*x-1/2"),
        ("--set=a=-2 | x3+a2y-a^3", "x^3+4*y+8"),
        ("--set=a=0 | x+a y+a2", "x"),
        ("--set=n=3 | x^n+y^{n+1}/(n-1)", "1/2*y^4+x^3"),
        ("--set=λ=0.5 | \\lambda x+lambday", "1/2*x+1/2*y"),
        ("--set=lam=2 | lam*x+lamy", "2*x+2*y"),
        (
            "--set=a_1=2 --set=a2=3 | x3+a1*x+a_{2}y+a2",
            "x^3+2*x+3*y+3",
        ),
        ("--set=c_top=2 | c_top*x", "2*x"),
        ("--set=i=2 --set=e=3 | i*x+2e2", "2*x+18"),
        ("--vars=y,x --set=t=2 | txy", "2*y*x"),
        ("--set=t=2 | f(x,t) = x^2+t", "x^2+2"),
    ]);
    assert_eq!(read("--set=a=1 | a*x").unwrap().variables(), ["x"]);
}

#[test]
fn generic_letters_follow_the_variables() {
    let f = read("--generic=t,α --set=b=2 | y^2+\\alpha x/t+b").unwrap();
    assert_eq!(f.variables(), ["x", "y"]);
    assert_eq!(f.generic(), ["t", "alpha"]);
    assert_eq!(f.to_string(), "y^2+x*t^-1*alpha+2");
    assert_reads(&[("--laurent --generic=q | x+q/(x*y)", "x+x^-1*y^-1*q")]);
}

#[test]
fn faults_in_the_parameters_are_named() {
    assert_refuses(&[
        ("--set=a=1 | x^2", Syntax, "", "a does not occur"),
        ("--generic=a,b | a*x^2", Syntax, "", "b does not occur"),
        ("--generic=a --set=a=1 | a*x", Syntax, "", "named twice"),
        ("--generic=α,alpha | α*x", Syntax, "", "named twice"),
        (
            "--vars=x,a --generic=a | a*x",
            Syntax,
            "",
            "also as a parameter",
        ),
        ("--set=a=b | a*x", Syntax, "", "no rational"),
        ("--set=a=1/0 | a*x", Syntax, "", "no rational"),
        ("--set=a=b=2 | a*x", Syntax, "", "no rational"),
        ("--set=a= | a*x", Syntax, "", "no rational"),
        ("--generic=2a | a*x", Syntax, "", "cannot be the name"),
        ("--set=a=0 | x/a", NotPolynomial, "a", "is zero"),
        ("--generic=a | x/(a+1)", NotPolynomial, "(a+1)", "--set=a="),
        ("--generic=n | x^n", NotPolynomial, "n", "--set=n="),
        ("--generic=a | x/2a", Syntax, "x/2a", "two readings"),
    ]);
}

#[test]
fn a_letter_that_looks_like_a_parameter_is_told() {
    for (text, option) in [
        ("y^2-x^3-a*x-b", Some("--generic=a,b ")),
        ("y^2-x(x-1)(x-λ)", Some("--generic=lambda ")),
        ("x^3+y^3+a^2*x+a^3", Some("--generic=a ")),
        ("x1^3+x2^3+t1*x1+t2*x2", Some("--generic=t1,t2 ")),
        ("p^3+q^3+a*p*q", Some("--generic=a ")),
        ("--laurent | x+y+q/(x*y)", Some("--generic=q ")),
        ("--generic=b | x^3+a*x+b", Some("--generic=b,a ")),
        ("x^2+y^3+t^5+x*t", None),
        ("a^2*b+b^3", None),
        ("x*y+u*v", None),
        ("--laurent | x+t+1/(x*t)", None),
        ("--vars=a,x | x^3+a*x", None),
    ] {
        let f = read(text).unwrap();
        let note = f.notes().iter().find(|note| note.contains("parameter"));
        assert_eq!(note.is_some(), option.is_some(), "{text}");
        if let Some((note, option)) = note.zip(option) {
            assert!(note.contains(option) && note.contains("--set="), "{note}");
        }
    }
    assert_refuses(&[
        ("--vars=x,y | x^3+bxy+a", Syntax, "b", "--generic=a,b "),
        ("f(x) = x^3+lam*x", Syntax, "lam", "--generic=lam "),
        ("x^2/a^2+y^2", NotPolynomial, "a^2", "--generic=a "),
        ("x^n+y^2", NotPolynomial, "n", "--set=n="),
    ]);
}

#[test]
fn a_refusal_of_the_polynomial_names_the_parameter() {
    let f = read("x^3+y^3+z^3+a*x*y*z").unwrap();
    let error = good_basis(&f, &Options::default(), &()).unwrap_err();
    assert_eq!(error.kind(), NotIsolated);
    assert!(error.suggestion().unwrap().contains("--generic=a "));
}
