//! Which rings a text may declare: polynomials over Z, Q, R, C, the algebraic numbers, and rational
//! functions in parameters. A ring that is not known is refused, since it need not be one of those.

use super::{
    basics::*,
    declarations::Declaration,
    input::{Input, Parsed},
    phrases::{assignment, field, ring_constructor, structure_name, symbol, variable},
    rewrite::{Edit, Refusal},
    systems::System,
};
use crate::parse::source::Span;
use alloc::vec::Vec;

pub(super) const RULES: System = System {
    refusals: &[finite_field, residues, modulus, number_field],
    declarations: &[definition],
    ..System::EMPTY
};

/// `GF(7)`.
fn finite_field(input: &mut Input) -> Parsed<Edit> {
    const NAMES: &[&str] = &[
        "GF",
        "FF",
        "fpField",
        "FpField",
        "FiniteField",
        "GaloisField",
        "finite_field",
        "Zmod",
        "IntegerModRing",
        "ResidueClassRing",
        "residue_ring",
        "Mod",
    ];
    let size = alt(((" ", parentheses).take(), brackets, (" ", digits).take()));
    let index = alt((
        preceded("_", alt((braces, word))),
        lowered_digits,
        preceded(" /", word),
    ));
    input.read(alt((
        (any_of(NAMES), size).void(),
        "Finite Field".void(),
        (any_of(&["F}", "F", "Z"]), index, peek(" [")).void(),
        ("over ", alt(("F_", preceded("F", lowered_digits), "Z /"))).void(),
    )))?;
    Ok(Edit::Refuse(Refusal::CHARACTERISTIC))
}

/// `ZZ/101`, `Integers(7)`, `Z/pZ`.
fn residues(input: &mut Input) -> Parsed<Edit> {
    input.read(alt((
        (any_of(&["Integers ( ", "IntegerRing ( "]), digits, " )").void(),
        ("ZZ /", space, alt((word, parentheses))).void(),
        ("\\frac{ZZ}", braces).void(),
        ("Z / ", alt((digits, "p")), " Z").void(),
    )))?;
    Ok(Edit::Refuse(Refusal::CHARACTERISTIC))
}

/// `modulus=7`, `mod p`.
fn modulus(input: &mut Input) -> Parsed<Edit> {
    const WORDS: &[&str] = &[
        "modulus =",
        "modulus :",
        "Modulus →",
        "characteristic =",
        "characteristic",
        "char",
        "mod",
        "modulo",
        "\\pmod",
        "\\bmod",
        "\\mod",
    ];
    input.read((any_of(WORDS), " ", opt("{"), not("0"), alt((digits, "p"))))?;
    Ok(Edit::Refuse(Refusal::CHARACTERISTIC))
}

fn number_field(input: &mut Input) -> Parsed<Edit> {
    const NAMES: &[&str] = &[
        "NumberField",
        "QuadraticField",
        "CyclotomicField",
        "number_field",
        "quadratic_field",
        "cyclotomic_field",
        "RootOf",
        "toField",
    ];
    input.read(any_of(NAMES).value(Edit::Refuse(Refusal::IRRATIONAL)))
}

/// `K := Rationals()`, `def A = nc_algebra(1, D)`: a ring that gets a name and no variables.
fn definition(input: &mut Input) -> Parsed<Declaration> {
    let name = input.read(preceded(opt(any_of(&["def ", "ring "])), assignment))?;
    let start = alt((
        terminated(any_of(NUMBERS), (not(letter), statement_end))
            .verify(|name: &Span| name.range().len() > 1),
        any_of(&[
            "frac",
            "Frac",
            "fraction_field",
            "Rationals(",
            "Integers(",
            "algebraic_closure",
        ]),
        terminated(structure_name, (" ", alt(("(", word)))),
        terminated(word, ".fraction_field()"),
        terminated(field, " <|"),
    ));
    let construction = input.read(preceded(peek(start), rest))?;
    Ok(Declaration::Coefficients { name, construction })
}

const NUMBERS: &[&str] = &[
    "QQ", "ZZ", "RR", "CC", "AA", "QQbar", "QQBar", "RDF", "CDF", "Q", "Z", "R", "C",
];

/// With an argument, some of these are finite.
const CONSTANTS: &[&str] = &[
    "Rationals",
    "RationalField",
    "rational_field",
    "Integers",
    "IntegerRing",
    "AlgebraicField",
    "AlgebraicRealField",
    "AlgebraicClosure",
    "QQBarField",
];

/// Their arguments are precisions.
const APPROXIMATE: &[&str] = &["RealField", "ComplexField"];

/// Besides those of [`ring_constructor`]: the first argument of each is a ring.
const CONSTRUCTORS: &[&str] = &[
    "PolynomialAlgebra",
    "AffineSpace",
    "ProjectiveSpace",
    "gens",
    "polygens",
    "frac",
    "Frac",
    "FractionField",
    "FieldOfFractions",
    "fraction_field",
    "FunctionField",
    "RationalFunctionField",
    "rational_function_field",
    "AlgebraicClosure",
    "algebraic_closure",
];

/// They order, grade or store the monomials, and leave their product as it is.
const OPTIONS: &[&str] = &[
    "MonomialOrder",
    "MonomialSize",
    "Degrees",
    "DegreeRank",
    "Heft",
    "Join",
    "Weights",
    "Global",
    "Local",
    "Inverses",
    "Variables",
    "VariableBaseName",
    "SkewCommutative => false",
    "name",
    "names",
    "n",
    "order",
    "sparse",
    "implementation",
    "default_prec",
    "num_gens",
    "ordering",
    "internal_ordering",
    "weights",
    "cached",
    "model",
];

/// The place and the cause of a refusal.
pub(super) type Objection = (Span, Refusal);

/// What a construction that is accepted rests on.
#[derive(Default)]
pub(super) struct Findings {
    /// Names that only the text could define. Some are numbers unless it does.
    pub names: Vec<Span>,
    /// It has polynomials or rational functions, and not only numbers.
    pub has_variables: bool,
    /// Those that a Weyl algebra names.
    pub operators: Vec<Span>,
    /// It is a Weyl algebra with the operators dx, dy, ….
    pub has_default_operators: bool,
}

/// Whether a name means numbers, unless the text defines it.
pub(super) fn is_numbers(input: Input, name: Span) -> bool {
    input.within(name).sees((any_of(NUMBERS), text_end))
}

/// No one nests rings deeper than this.
const DEEPEST: usize = 8;

impl Findings {
    /// Takes in the construction that `input` holds.
    pub fn check(&mut self, mut input: Input, depth: usize) -> Result<(), Objection> {
        input.attempt(space);
        let whole = input
            .clone()
            .attempt(up_to(if depth == 0 { ";\n" } else { "," }))
            .unwrap_or_default();
        if depth > DEEPEST {
            return Err((whole, Refusal::RING));
        }
        self.base(&mut input, depth)
            .unwrap_or(Err((whole, Refusal::RING)))?;
        loop {
            if let Some(list) = input.attempt(preceded(" ", alt((brackets, braces)))) {
                self.has_variables = true;
                self.options(input.within(list))?;
                // Only the last list has the variables, which may have any names.
                if input.sees((" ", group)) || depth > 0 {
                    require_rational(input.within(list))?;
                }
            } else if input.attempt(".fraction_field()").is_none() {
                let is_whole = input.sees((space, alt((text_end.void(), statement_end))));
                return is_whole.then_some(()).ok_or((whole, Refusal::RING));
            }
        }
    }

    /// What stands before any brackets of variables. `None` if it is nothing known.
    fn base(&mut self, input: &mut Input, depth: usize) -> Option<Result<(), Objection>> {
        let argument = || preceded(" ", alt((parentheses, preceded(peek(word), item))));
        let approximate = (any_of(&["RR", "CC"]), "_", digits).void();
        let numbers = alt((
            (any_of(CONSTANTS), " ( )").void(),
            (any_of(APPROXIMATE), " ", parentheses).void(),
            approximate,
        ));
        if input.attempt(numbers).is_some() {
            return Some(Ok(()));
        }
        if let Some(inner) = input.attempt(parentheses) {
            return Some(self.check(input.within(inner), depth + 1));
        }
        if let Some(inner) =
            input.attempt(preceded(any_of(&["makeWA", "makeWeylAlgebra"]), argument()))
        {
            self.has_default_operators = true;
            return Some(self.check(input.within(inner), depth));
        }
        // SymPy's have the variables first.
        let is_sympy = input.sees(any_of(&["ring", "xring"]));
        if let Some(inner) = input.attempt(preceded(
            alt((ring_constructor, any_of(CONSTRUCTORS))),
            argument(),
        )) {
            let mut arguments = input.within(inner);
            if is_sympy {
                arguments.attempt((alt((("\n", up_to("\n"), "\n").take(), item)), " ,"))?;
            }
            self.has_variables = true;
            return Some(
                self.options(arguments)
                    .and_then(|()| self.check(arguments, depth + 1)),
            );
        }
        let name = input.attempt(preceded(peek(initial), word))?;
        // An index, as in Q_5, changes the meaning of a name.
        if input.within(name).sees((any_of(NUMBERS), "_")) {
            return None;
        }
        self.names.push(name);
        let Some(parameters) = input.attempt(preceded(" ", parentheses)) else {
            return Some(Ok(()));
        };
        let is_field = input.within(name).sees((field, text_end));
        is_field.then(|| require_rational(input.within(parameters)))
    }

    /// Refuses the options in a list that are not known to be harmless.
    fn options(&mut self, mut list: Input) -> Result<(), Objection> {
        while let Some(entry) =
            list.attempt(preceded((not(text_end), space), terminated(item, opt(","))))
        {
            let mut entry_input = list.within(entry);
            if entry_input.attempt("WeylAlgebra => ").is_some() {
                let pair = (variable, any_of(&[" => ", " , "]));
                let mut pairs = preceded(
                    (many(any_of(&["{ ", " }", " , ", "( ", " )"])), pair),
                    variable,
                );
                while let Some(operator) = entry_input.attempt(pairs.by_ref()) {
                    self.operators.push(operator);
                }
                if !entry_input.sees((many(any_of(&[" }", " )"])), text_end)) {
                    return Err((entry, Refusal::OPTION));
                }
            } else if entry_input.sees((word, " ="))
                && !entry_input.sees((any_of(OPTIONS), not(word)))
                // Oscar's `:x => 1:3` has a colon, or quotes.
                && !entry_input.sees((word, " => ", digits, " :"))
            {
                return Err((entry, Refusal::OPTION));
            }
            if entry.range().is_empty() && !list.before().ends_with(&[',']) {
                break;
            }
        }
        Ok(())
    }
}

/// Refuses a list of parameters with a number in it, as in Q(i) or `QQ[sqrt(2)]`.
fn require_rational(list: Input) -> Result<(), Objection> {
    const IRRATIONAL: &[&str] = &["i", "I", "sqrt", "\\sqrt", "√", "zeta", "\\zeta", "ζ"];
    let number = alt((
        terminated(any_of(IRRATIONAL), not(symbol)),
        preceded(not(glued), digits).verify(|_| list.sees((space, digits))),
    ));
    list.search(number)
        .map_or(Ok(()), |place| Err((place, Refusal::IRRATIONAL)))
}
