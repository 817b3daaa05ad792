//! The forms that are rewritten wherever they stand, a row for each. `pattern` gives the notation.

use super::{
    pattern::Table,
    rewrite::{
        Action::{self, Comment, Join, Keep, Leave, Put, Refuse, Vulgar},
        Call,
    },
};
use crate::{
    api::ErrorKind::{NotPolynomial, Syntax},
    parse::notes::Choice,
};

const MANY: usize = usize::MAX;

/// The first pass: what is not mathematics, and the many spellings of one sign. It leaves `;` where
/// a statement must end, and a line break where one may.
#[rustfmt::skip]
pub(super) static MARKUP: Table<Action> = Table::new(&[
    // Prompts, and the labels of outputs.
    ("«start»‹sage:|julia>|>>>|magma>|maple>|?|‹(«digits»:«digits») |›gp >›", Put(";▸")),
    ("«start»‹i«digits» :¬⟨=⟩|In [«digits»]:‹=|›|(%i«digits»)›", Put(";▸")),
    ("«start»>", Put("▸")),
    ("«start»‹....:|...:|«python»...|.⟨«gap»⟩›", Put(" ")),
    ("«start»‹o«digits» =|%«digits» =|Out[«digits»]‹//«word»|› ‹=|:››", Put(";◂")),
    ("«start»‹(%o«digits»)‹ /R/|›|«maxima»(«word»)\t›", Put(";◂")),
    ("«start»o«digits» : ‹\\frac{ZZ}|ZZ/|GF›", CHARACTERISTIC),
    ("«start»o«digits» :«gap»«rest»", Put(";")),
    ("«start»```‹«letters»«end»|›", Put("\n")),
    ("‹LIB|load|needsPackage|loadPackage|needs|Attach› \"«string»\"", Put("load()")),
    // Comments.
    ("(*⟪*⟫)", Keep),
    ("(*", Comment("*)")),
    ("/*", Comment("*/")),
    ("«macaulay2»-*", Comment("*-")),
    ("#=⟨«white»⟩", Comment("=#")),
    ("«spaced»#¬⟨«digits»|^⟩|#«comment»", Comment("\n")),
    ("«fresh»//|«singular»«spaced»//|«spaced»//«comment»|//⟨«capital»‹«letters»|›⟩«prose»", Comment("\n")),
    ("«spaced»--‹«comment»|«macaulay2»›|«fresh»--«end»", Comment("\n")),
    ("%‹i|pi|e|phi|gamma›", IRRATIONAL),
    ("«fresh»%⟨«gap»|%⟩|%«comment»|«latex»%¬⟨«maxima»|«pari»|«digits»|]|)⟩", Comment("\n")),
    ("\\\\‹«pari»|«prose»¬⟨«rest»=⟩›", Comment("\n")),
    // A line that goes on in the next.
    ("\\\\‹[‹-|›⟪«digits»|.⟫‹pt|mm|cm|ex|em›]|›|\\‹newline|cr›|<br ‹/|›>", Put("\n")),
    ("«glued»\\\n‹ \n>|› ⟨«word»⟩", Join),
    ("«complete»\\ \n", Put(" ")),
    ("\\ \n", Put("\n")),
    // Delimiters and quotes.
    ("$.⟦«digits»⟧", Put("x_①")),
    ("\\[¬⟨Times|Rule⟩«capital»«letters»]", Keep),
    ("«maxima»$", Put(";")),
    ("$|\\‹[¬⟨Times]|Rule]⟩|]|(|)›|`|\"|<math«tagged»>|</math>|«start»:⟨<math⟩", Put("\n")),
    ("«wiki»''‹'|›|<‹/|›‹i|em|var|b›>", Put("")),
    ("¬⟨«glued»⟩'|«quoted»'⟨«over»| ‹)|]›⟩", Put("\n")),
    // The layout of LaTeX.
    ("\\begin{‹matrix|pmatrix|bmatrix|vmatrix|Bmatrix|Vmatrix|smallmatrix|cases›}", Refuse(
        Syntax, "begins a matrix or a list of cases", "Give one polynomial, written out.")),
    ("\\begin{‹array|alignat|alignedat›‹*|›}{«inside»}|\\‹begin|end›{«inside»}", Put("\n")),
    ("\\‹label|tag|hspace|vspace|phantom|hphantom|vphantom|color|textcolor|cite›‹*|› {«inside»}", Put(" ")),
    ("\\‹eqno|leqno|tag› ‹(«inside»)|{«inside»}|«digits»›", Put(" ")),
    ("«glued»\\left( ⟦«digits»⟧ \\right)", Put("{①}")),
    ("\\‹left|right|big|Big|bigg|Bigg|bigl|Bigl|biggl|Biggl|bigr|Bigr|biggr|Biggr›‹.|›", Put("")),
    ("\\‹displaystyle|textstyle|scriptstyle|nonumber|notag|ensuremath|boxed|limits|!›", Put("")),
    ("\\‹quad|qquad|hfill›", Put("\t")),
    ("\\‹,|;|:|>|«gap»|enspace|thinspace|allowbreak›|~|&nbsp;", Put(" ")),
    ("‹^|_›{ }", Keep),
    ("{ }", Put("")),
    ("\\‹{|lbrace›", Put("{")),
    ("\\‹}|rbrace›", Put("}")),
    // Fonts.
    ("\\‹mathbb|mathbf|Bbb› ‹{F}|F›_|\\‹mathbb|mathbf|Bbb› ‹{Z}|Z› /|\\‹Z|ZZ› /|\\‹F|FF›_", CHARACTERISTIC),
    ("«font» {", Action::Call(&Call { parts: ["", ",", ""], arguments: (1, MANY) })),
    ("«font»«gap»|«font»|\\‹rm|bf|it|cal›", Put("")),
    ("\\⟦C|CC|Q|QQ|R|RR|Z|ZZ|K|kk|A|AA⟧", Put("①")),
    ("\\‹bC|Complex|Bbbk›", Put("C")),
    ("<sup>⟦«tagged»⟧</sup>", Put("^{①}")),
    ("<sub>⟦«tagged»⟧</sub>", Put("_{①}")),
    // Signs.
    ("\\‹mapsto|longmapsto›|¦-‹-|›>|⟼", Put("↦")),
    ("\\‹to|rightarrow|longrightarrow›|-‹-|›>|⟶|\\[Rule]", Put("→")),
    ("\\‹coloneqq|coloneq|triangleq|defeq|colonequals›|≔|≜|≝|\\‹colon|vcentcolon› =|: =|\
      \\‹stackrel|overset›{«inside»}{=}|\\mathrel{‹:|\\mathop:›}=", Put(":=")),
    ("\\eqqcolon|≕", Put("=:")),
    ("\\equiv|≡", Put("=")),
    ("\\‹cdot|times|ast|cdotp›|\\[Times]", Put("*")),
    ("\\div", Put("/")),
    ("\\‹dfrac|tfrac|cfrac|nicefrac|sfrac›", Put("\\frac")),
    ("\\colon|∶", Put(":")),
    ("\\mid|∣", Put("|")),
    ("\\‹in|subset|subseteq›|⊂|⊆|∊", Put("∈")),
    ("\\ni", Put("∋")),
    ("\\‹ne|neq|le|leq|ge|geq|leqslant|geqslant|notin|not =|not \\in›|!=|<=|≤|≥|∉", Put("≠")),
    ("\\‹pm|mp›|∓", Put("±")),
    ("\\‹dots|ldots|cdots|dotsc|dotsb›|⋯|. . .|* * *", Put("…")),
    ("&minus;", Put("-")),
    ("‹sympy|sp|sym|smp|Oscar›.⟨«initial»⟩", Put("")),
    // The invisible operators of MathML: application, times, comma and plus.
    ("\u{2061}|\u{2062} ⟨(⟩", Put("")),
    ("\u{2062}", Put("*")),
    ("\u{2063}", Put(",")),
    ("\u{2064}", Put("+")),
]);

/// The second pass: what no polynomial over Q has. It is refused even inside a remark.
#[rustfmt::skip]
pub(super) static REFUSALS: Table<Action> = Table::new(&[
    // Other rings.
    ("ring «word»‹ ⟨;⟩|«stop»›", Refuse(NotPolynomial,
        "is Singular's default ring, of characteristic 32003", IN_ZERO)),
    ("ring «word» = ‹( |›‹¬⟨0|QQ|ZZ|RR|CC|real|complex|integer⟩«word»|‹integer|ZZ› , «digits»›", CHARACTERISTIC),
    ("‹GF|FF|fpField|FpField|FiniteField|GaloisField|finite_field|Zmod|IntegerModRing|ResidueClassRing|residue_ring|Mod›\
      ‹ («inside»)|[«inside»]| «digits»›", CHARACTERISTIC),
    ("Integers ( «digits» )|ZZ /«_»‹«word»|(«inside»)›|\\frac{ZZ}{«inside»}|Finite Field|Z / ‹«digits»|p› Z", CHARACTERISTIC),
    ("‹F}|F|Z›‹_{«inside»}|_«word»|«lowered»| /«word»›⟨ [⟩|over ‹F_|F«lowered»|Z /›", CHARACTERISTIC),
    ("‹modulus ‹=|:›|Modulus →|characteristic ‹=|›|char|mod|modulo|\\pmod|\\bmod|\\mod› ‹{|›¬⟨0⟩‹«digits»|p›", CHARACTERISTIC),
    ("minpoly|NumberField|QuadraticField|CyclotomicField|number_field|quadratic_field|\
      cyclotomic_field|RootOf|toField|ext<|.extension", IRRATIONAL),
    ("qring|.‹quotient|quotient_ring|quo›⟨(⟩|quo⟨<|(⟩", Refuse(NotPolynomial,
        "makes a quotient ring", "Give the polynomial in a polynomial ring.")),
    // Series.
    ("‹O|Order|BigO› ‹(«inside»)|[«inside»]›|«spaced»o(«inside»)|+ o(«inside»)|/T/|\
      h.o.t‹.|›|+ ‹hot|HOT›|higher‹-| ›‹order|degree›‹ terms|›|higher terms|‹( |›terms of higher", Refuse(
        NotPolynomial, "is an order term, which stands for terms that are not given",
        "Delete it, if the terms that are given are the polynomial that you mean.")),
]);

/// The third pass: the ways in which systems and papers spell arithmetic.
#[rustfmt::skip]
pub(super) static SPELLINGS: Table<Action> = Table::new(&[
    // The numbers of equations, and asides, at the end of a line.
    ("«spaced»«complete»‹«label»|[«digits»]›⟨‹.|,|›«end»⟩|«apart»«label»⟨«end»«white»¬⟨«stop»⟩⟩",
        Leave(Choice::Label, "the number of an equation or a reference, not as a factor")),
    ("«spaced»«complete»(‹«prose»|«claim»‹≠|∈|<|>››«inside»)⟨«over»⟩", Leave(Choice::Remark, "a remark")),
    // Indices.
    ("«glued»[[ ⟦«digits»⟧ ]]|«glued»__⟦«digits»⟧|_{{⟦«digits»⟧}}", Put("_①")),
    ("‹Subscript|Indexed›[ ⟦«variable»⟧ , ⟦«digits»⟧ ]|{ ⟦«variable»⟧ }_‹⟦«digits»⟧|{⟦«digits»⟧}›", Put("①_②")),
    ("«magma»‹P|R|S›.⟦«digits»⟧", Put("x_①")),
    ("«glued»^‹⟦«digits»⟧|{⟦«inside»⟧}›_‹⟦«digits»⟧|{ ⟦«digits»⟧ }›", Put("_{②}^{①}")),
    ("«glued»⟦«raised»⟧⟦«lowered»⟧", Put("②①")),
    // Numbers.
    ("¬⟨«glued»⟩«digits» ‹«vulgar»|\\frac‹{«digits»}{«digits»}|«digits»››", Refuse(Syntax,
        "could be a mixed number or a product", "Write + or * before the fraction.")),
    ("‹^|**|_› ‹-|›«digits»", Keep),
    ("«vulgar»", Vulgar),
    ("\\frac ⟦«letter»⟧⟨«digits»⟩", Put("\\frac{①}")),
    ("⟦«digits»‹.‹«digits»|›|›⟧‹*^|«maxima»b›⟦‹-|›«digits»⟧", Put("①e②")),
    ("/ S(⟦«digits»⟧)", Put("/{①}")),
    ("S.Half", Put("{1/2}")),
    ("S.One", Put("{1}")),
    ("«magma»«capital»⟪«word»⟫ !⟨ ‹(|«digits»|-›⟩|.‹expand|as_expr›()", Put("")),
    // Maps and calls.
    ("lambda«gap»⟦«variables»⟧ :¬⟨=|«end»⟩", Put("(①)↦")),
    ("proc (⟦«inside»⟧) ‹options operator, arrow;|›", Put("(①)↦")),
    ("end proc|, ‹use_unicode|num_columns|wrap_line|evaluate› = «word»", Put("")),
    ("‹Rational|Fraction|QQ|Divide›(|‹Rational|Divide›[", Action::Call(&Call { parts: ["{{", "}/{", "}}"], arguments: (1, 2) })),
    ("‹pow|Pow|power›(|Power[", Action::Call(&Call { parts: ["{{", "}^{", "}}"], arguments: (2, 2) })),
    ("Mul(|Times[", Action::Call(&Call { parts: ["{{", "}*{", "}}"], arguments: (1, MANY) })),
    ("Add(|Plus[", Action::Call(&Call { parts: ["{{", "}+{", "}}"], arguments: (1, MANY) })),
    ("«python»S(|⟨S(‹«digits»)/|\n›⟩S(|‹Integer|Float|ZZ|SR|sympify|parse_expr|expand|simplify|rat|ratsimp|ratexpand|\
      print|pprint|srepr|println|show|lprint|latex|tex|string|toString|sort›(|\
      ‹Expand|ExpandAll|Simplify|Print|InputForm|FullForm|OutputForm|TeXForm|TraditionalForm›[",
        Action::Call(&Call { parts: ["{", ",", "}"], arguments: (1, 1) })),
    ("= Symbol(«inside»)⟨«over»⟩", Keep),
    ("Symbol(«_»⟦«word»⟧«_»)", Put("{①}")),
]);

const IN_ZERO: &str = "Only characteristic 0 is supported: give the polynomial over Q.";

const CHARACTERISTIC: Action = Refuse(
    NotPolynomial,
    "asks for a characteristic other than 0",
    IN_ZERO,
);

const IRRATIONAL: Action = Refuse(
    NotPolynomial,
    "brings in a number that is not rational",
    "Use rational coefficients.",
);
