//! The statements that are not the polynomial, a row for each form. `pattern` gives the notation.

use super::pattern::Table;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// A command that says nothing about the polynomial. It runs to the end of its statement.
    Setup,
    /// The last capture lists all the variables, and one before it names the ring. Where one name
    /// comes with a count, the indices start from this number.
    Ring(u64),
    /// The capture lists further variables.
    Symbols,
    /// The same in Sage, which knows x from the start.
    SageSymbols,
    Quotient,
    /// Something that is said about the polynomial, and can be left out.
    Remark,
    /// A remark, if it comes after another or after the polynomial.
    Condition,
    /// A remark, if it comes straight after another.
    Mention,
    Label,
    /// A number in brackets that may be a label or a coefficient.
    Doubtful,
}

/// Tried where a statement begins.
#[rustfmt::skip]
pub(super) static STATEMENTS: Table<Role> = Table::new(&[
    // Rings: Singular, Magma, Sage, Oscar and SymPy, and then Macaulay2 and papers.
    ("ring ⟦«word»⟧ =«_»«item»,«_»⟦«item»⟧,«_»«rest»", Role::Ring(1)),
    ("«word» «is» «field» [«inside»] /", Role::Quotient),
    ("⟦«word»⟧ <⟦«tagged»⟧> :=«_»«rest»", Role::Ring(1)),
    ("⟦«word»⟧ :=«_»«constructor» («inside»)⟦⟧", Role::Ring(1)),
    ("⟦«word»⟧.<⟦«tagged»⟧> =«rest»", Role::Ring(0)),
    ("⟦«variables»⟧ = ‹«word»‹«group»|›.gens()|‹gens|polygens›«group»›", Role::Ring(0)),
    ("‹(|›⟦«word»⟧ , ⟦«variables»⟧‹,|›‹)|› = ⟨«constructor» (|«field»[⟩«rest»", Role::Ring(1)),
    ("‹⟦«word»⟧ = |›@«constructor» («item»⟦«inside»⟧)", Role::Ring(1)),
    ("‹⟦«word»⟧ = |›«constructor» («item»⟦«inside»⟧)«rest»", Role::Ring(0)),
    ("‹‹ring |›⟦«word»⟧ «is» |«member»«_»|use |›«field» ‹[«inside»]⟨[⟩|›\
      ⟦⟨‹[|{›‹ [|›«_»‹:|\\|›«initial»⟩«group»⟧⟨«over»|«prose»| («inside»)⟩", Role::Ring(0)),
    // Symbols.
    ("‹«variables» = |›‹SR.|›var(⟦«inside»⟧)", Role::SageSymbols),
    ("⟦«variables»⟧ = ‹symbols|Symbol|IndexedBase|polygen›«group»|symbols(⟦«inside»⟧)", Role::Symbols),
    ("‹from sympy.abc import|from abc import|@polyvar|@variables|@syms|@vars|syms› ⟦«rest»⟧", Role::Symbols),
    ("‹vars|variables› ‹«is»|:› ⟦«group»⟧|in ‹the |›variables«_»⟦«symbols»⟧⟨«over»⟩", Role::Symbols),
    // Imports and settings, and what systems print about rings.
    ("from «word»⟪.«word»⟫ import|‹import|using|use|setring›«gap»⟨«initial»⟩|<<", Role::Setup),
    ("‹restart|quit|exit|clearAll|clear›⟨«over»|()⟩", Role::Setup),
    ("‹load|with|kill|option|init_printing|init_session|needsPackage|loadPackage|interface|default|\
      reset›(«inside»)|‹Needs|Get|Clear|ClearAll|Remove›[«inside»]", Role::Setup),
    ("«word».inject_variables(|‹display2d|linel› : «word»|«letter» = \n«letter»⟨ ;⟩", Role::Setup),
    ("‹short|printlevel|echo|timer|time|printWidth› = «digits»|poly«gap»«symbols»⟨ ;⟩", Role::Setup),
    ("«word» «is» ‹QQ|ZZ|RR|CC|‹Rationals|RationalField|Integers|IntegerRing›()|\
      ‹frac|Frac|FractionField|fraction_field›«rest»|«word».fraction_field()›⟨«over»⟩", Role::Setup),
    ("‹(|›‹Multivariate|Univariate› ‹Laurent |›‹Polynomial|polynomial›|Polynomial ring of|Defining«gap»", Role::Setup),
    // What papers put around a formula.
    ("‹«name» :«_»|›⟨‹( |›«field»⟩«domain»‹→«_»‹(«inside»)|«space»›|∋›", Role::Remark),
    ("«name» :«_»«domain»→«_»«space»⟨«over»|«gap»¬⟨«sign»⟩⟩", Role::Remark),
    ("«member»«_»«term»‹ ‹\\setminus|∖|-⟨ {⟩› «term»|›|‹over|on›«_»‹«space»|(«inside»)«term»›", Role::Remark),
    ("«symbols»«white»⟨is|are|be|and|has|denotes⟩", Role::Remark),
    ("«label»‹«end»¬⟨«stop»|«_»+⟩|«gap»«apart»¬⟨+|-«gap»|*|/|^⟩| ⟨«prose»|«name» ‹«group»|›«between»‹«is»|:›⟩›", Role::Label),
    ("‹«label»|[«digits»]|(a)|(b)›⟨«gap»‹«word»|\\|(|{|-¬⟨«gap»⟩›⟩", Role::Doubtful),
    ("«claim»‹≠|<|>›«clause»|‹«label»|[«digits»]›⟨«over»⟩", Role::Condition),
    ("‹«symbols»|«digits»›⟨«over»⟩¬⟨«_»«sign»⟩", Role::Mention),
]);

/// Where a statement ends within its line, outside brackets.
#[rustfmt::skip]
pub(super) static BREAKS: Table<()> = Table::new(&[
    (";|∈|,¬⟨«digits»⟩|¬⟨«glued»⟩,|.«gap»⟨«capital»‹«letters»|›⟩«prose»|\t ⟨«symbols» ‹∈|≠›⟩", ()),
    ("«spaced»«complete»‹in|is|has|having|where|which|with|for|and|if|when|defines|such that›⟨«white»⟩", ()),
    ("«spaced»«complete»‹be⟨«prose»⟩|‹over|on›⟨«_»‹«field»|the›⟩›", ()),
]);

/// What shows, in a declaration or a remark, that the germ at the origin is meant.
#[rustfmt::skip]
pub(super) static LOCAL: Table<()> = Table::new(&[
    ("ds|Ds|ls|ws|Ws|rs|neglex|negdeglex|negdegrevlex|negwdeglex|negwdegrevlex|Global => false", ()),
    ("PowerSeriesRing|power_series_ring|LocalPolynomialRing|«field» ‹[ [«inside»] ]|{«inside»}›", ()),
    ("( «space» , 0 )|O_«term»|germ", ()),
]);

/// How many variables a ring has, where one name stands for all.
pub(super) static COUNT: Table<()> = Table::new(&[(", ⟦«digits»⟧ ⟨,|)⟩|1:⟦«digits»⟧", ())]);

/// A body that only shows an earlier result again. If there is a capture, that must be a name.
#[rustfmt::skip]
pub(super) static REFERENCES: Table<()> = Table::new(&[
    ("‹%‹o|›‹«digits»|›|_|oo|ans|Out[«digits»]›«stop»|«macaulay2»o«digits»«stop»", ()),
    ("«name» ‹‹(|[›«symbols»‹)|]›|›«stop»", ()),
]);
