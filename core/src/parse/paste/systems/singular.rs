//! Singular. Its prompt `>` is in `terminal`.

use super::prelude::*;

pub(super) const MARKS: &[&str] = &["poly f", "\nring ", "> ring "];

pub(super) const RULES: System = System {
    markup: &[
        continuation,
        manual_output,
        library,
        block_comment,
        line_comment,
    ],
    refusals: &[default_ring, prime_characteristic, extension_or_quotient],
    declarations: &[ring],
    statements: &[setting, empty_polynomials],
    heads: &[typed_definition],
    ..System::EMPTY
};

/// The prompt `. ` inside a statement.
fn continuation(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, ".", peek(gap)).value(Edit::Put(" ")))
}

/// `==>`, with which the manual marks output.
fn manual_output(input: &mut Input) -> Parsed<Edit> {
    input.read((line_start, "==>").value(Edit::OUTPUT))
}

/// `LIB "sing.lib"`. The quotes would end the statement.
fn library(input: &mut Input) -> Parsed<Edit> {
    input.read(("LIB \"", up_to("\"\n"), "\"").value(Edit::Put("LIB()")))
}

fn block_comment(input: &mut Input) -> Parsed<Edit> {
    input.read("/*".value(Edit::Comment("*/")))
}

/// `// …`, where it is not Julia's division.
fn line_comment(input: &mut Input) -> Parsed<Edit> {
    let is_singular = input.dialects.singular;
    input.read(alt((
        (statement_start, "//").void(),
        (
            spaced,
            "//",
            alt((provided(is_singular).void(), comment_text)),
        )
            .void(),
        ("//", peek(capital), prose).void(),
    )))?;
    Ok(Edit::Comment("\n"))
}

/// `ring r;`
fn default_ring(input: &mut Input) -> Parsed<Edit> {
    input.read(("ring ", word, alt((terminated(" ", peek(";")), text_end))))?;
    Ok(Edit::Refuse(Refusal {
        fault: "is Singular's default ring, of characteristic 32003",
        ..Refusal::CHARACTERISTIC
    }))
}

/// `ring r = 32003`, `ring r = (integer, 4)`.
fn prime_characteristic(input: &mut Input) -> Parsed<Edit> {
    const IN_ZERO: &[&str] = &["0", "QQ", "ZZ", "RR", "CC", "real", "complex", "integer"];
    input.read(("ring ", word, " = ", opt("( ")))?;
    let modulus = (any_of(&["integer", "ZZ"]), " , ", digits).take();
    input.read(alt((preceded(not(any_of(IN_ZERO)), word), modulus)))?;
    Ok(Edit::Refuse(Refusal::CHARACTERISTIC))
}

fn extension_or_quotient(input: &mut Input) -> Parsed<Edit> {
    let refusal = alt((
        "minpoly".value(Refusal::IRRATIONAL),
        "qring".value(Refusal::QUOTIENT),
    ));
    input.read(refusal.map(Edit::Refuse))
}

/// `ring r = 0, (x,y), ds`. Its characteristic has been found to be 0.
fn ring(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(delimited("ring ", word, (" =", space, item, ",", space)))?;
    let variables = input.read(terminated(item, (",", space, rest)))?;
    Ok(Declaration::Ring(Ring {
        name: Some(name),
        variables,
        first_index: 1,
        construction: None,
    }))
}

/// `LIB`, `setring r`, `option(prot)`, `short = 0`.
fn setting(input: &mut Input) -> Parsed<Statement> {
    input.read(alt((
        (any_of(&["LIB", "option"]), parentheses).void(),
        ("setring", gap, peek(initial)).void(),
        (
            any_of(&["short", "printlevel", "echo", "timer"]),
            " = ",
            digits,
        )
            .void(),
    )))?;
    Ok(Statement::Setup)
}

/// `poly f, g;`
fn empty_polynomials(input: &mut Input) -> Parsed<Statement> {
    input.read(("poly", gap, symbols, peek(" ;")).value(Statement::Setup))
}

/// The word before a defined name: Singular's types, and the like in other languages.
pub(in crate::parse::paste) fn keyword(input: &mut Input) -> Parsed {
    const KEYWORDS: &[&str] = &[
        "poly", "ideal", "def", "list", "int", "number", "intvec", "matrix", "const", "local",
        "global", "let",
    ];
    input.read(terminated(any_of(KEYWORDS), gap))
}

/// `poly f =`.
fn typed_definition(input: &mut Input) -> Parsed<Head> {
    let (name, variables) = input.read(preceded(keyword, (name, preceded(" ", opt(group)))))?;
    input.read((alignment, alt((is, ":"))))?;
    Ok(Head::Definition { name, variables })
}

/// Whether a statement can only be Singular's. Its powers are then read as Singular reads them.
pub(in crate::parse::paste) fn is_own(input: &Input) -> bool {
    let declaration = (any_of(&["ring", "poly"]), gap, variable, " =").void();
    input.sees(alt(("LIB()".void(), declaration)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn transcripts_are_read() {
        assert_reads(&[
            (
                "LIB \"sing.lib\";\nring r=(0,a),(y,x),ds; // E6\npoly f=x3\n. +y4;",
                "y x: y^4+x^3",
            ),
            ("==> x3+xy6+y8", "x y: y^8+x*y^6+x^3"),
            ("poly f=x3-1y5;", "x y: -y^5+x^3"),
            ("x3-1y5", "x y: -y^5+x^3"),
            ("int a=7;\npoly f=x^a+y^3;", "x y: x^7+y^3"),
        ]);
    }

    #[test]
    fn a_power_of_a_short_monomial_has_two_readings_in_singular_alone() {
        assert_refuses(&[
            ("ring r=0,(x,y),ds; x^5+xy^2;", "(x*y)^2"),
            ("poly g=2x^3+y^4;", "(2*x)^3"),
            ("LIB \"sing.lib\"; f=y+3x2y**2", "3*x^2*y^2"),
            ("ring r=0,(x,y),ds; poly f=y+2x2^3;", "(2*x^2)^3"),
        ]);
        assert_reads(&[
            ("xy^2+2x^3", "x y: 2*x^3+x*y^2"),
            (
                "poly f=2*x^3+x*y^2+3x2y2+1x^4+xy^1;",
                "x y: x^4+3*x^2*y^2+2*x^3+x*y^2+x*y",
            ),
            ("ring r=0,(xy,z),dp; poly f=xy^2+z;", "xy z: xy^2+z"),
            ("# in the ring R = QQ[x,y]\nxy^2", "x y: x*y^2"),
        ]);
    }

    #[test]
    fn other_rings_and_commands_are_refused_by_name() {
        assert_refuses(&[
            (
                "ring r=0,(x,y),dp; def A=nc_algebra(-1,0); poly f=x2;",
                "nc_algebra",
            ),
            ("ring r=0,(x,d),dp; def D=Weyl(); poly f=x2;", "Weyl"),
            ("poly f=x2+y3;\nint m=milnor(f);", "milnor"),
            ("int a=7;\npoly f=a/2*x2;", "defines the number a"),
        ]);
    }
}
