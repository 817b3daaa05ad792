/** A rational in lowest terms, such as `"-7/15"` or `"2"`. */
export type Rational = string;

/** The sizes past which a call is refused. */
export interface Limits {
  /** Bytes of input text. */
  text?: number;
  /** Depth of brackets. */
  nesting?: number;
  /** Number of variables. */
  variables?: number;
  /** Total degree. */
  degree?: number;
  /** Terms of the expanded polynomial, and of the series of a potential. */
  terms?: number;
  /** Decimal digits of a numerator or denominator of the polynomial. */
  digits?: number;
  /** The Milnor number μ. */
  milnor?: number;
  /** MiB of working memory. */
  memory?: number;
  /** Rounds of the k/l loop, where tameness is undecided. */
  rounds?: number;
}

export interface ReadOptions {
  /** All the variables, in order. By default those that occur, in natural order. */
  variables?: readonly string[] | undefined;
  limits?: Limits | undefined;
  /** Aborting stops the work at once, and the call rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

export interface Options extends ReadOptions {
  /** Leave out the basis and A₀, which take most of the time. */
  invariantsOnly?: boolean | undefined;
  /** Verify the result over Q, as well as modulo fresh primes. */
  prove?: boolean | undefined;
  /** Add the characteristic polynomial of A₀, split by multiplicity. */
  criticalValues?: boolean | undefined;
  /** The most workers that share a long run. By default the idle cores, up to 8. */
  threads?: number | undefined;
  /** Called for each event, in order. If it throws, the call stops and rejects with that. */
  onProgress?: ((event: Progress) => void) | undefined;
}

/** How a text is read, in any setting. */
export interface ParseOptions extends ReadOptions {
  /** Allow negative exponents. A variable that has one ranges over the torus. */
  laurent?: boolean | undefined;
  /** Values for letters, which are then no variables. A number must be an integer. */
  set?: Readonly<Record<string, Rational | number>> | undefined;
  /** Letters that are no variables, and take generic values. Implies `invariantsOnly`. */
  generic?: readonly string[] | undefined;
}

/** The options of any question. With `Options` alone, it is about a polynomial on the whole space. */
export interface Question extends Omit<Options, "onProgress">, ParseOptions {
  /** Ask about the germ at the origin. */
  local?: boolean | undefined;
  /** Ask about the germ at this point, in the order of the variables. A number must be an integer. */
  at?: readonly (Rational | number)[] | undefined;
  /** For a germ, the least power of θ modulo which the matrix of t is to hold. */
  precision?: number | undefined;
  /** Forms whose coordinates are wanted, each as its factor of the volume form. They may hold θ. */
  forms?: readonly string[] | undefined;
  /** Add the differential operators of the forms, or of 1 if there are none. Not for germs. */
  operators?: boolean | undefined;
  /** As in `Options`. */
  onProgress?: ((event: AnswerProgress) => void) | undefined;
}

/** A polynomial as it was read. */
export interface Reading {
  /** Expanded, with explicit `*` and `^`. */
  polynomial: string;
  variables: string[];
  /** The letters that take generic values, if any. */
  generic?: string[];
  /** The choices that were made, such as `x2` as x², each as a sentence. */
  notes: string[];
}

export interface TamenessResult {
  /** μ, the dimension of the Jacobian ring. */
  milnorNumber: number;
  /** With the verdict `undecided`, a result holds if f is tame. */
  tameness: {
    verdict: "tame" | "undecided";
    reason: "top-form" | "broughton" | "euler-characteristic";
  };
}

/** A result without the good basis. f has n+1 variables. */
export interface Invariants extends TamenessResult {
  schema: 1;
  /** A saved result may lack it. */
  setting?: "polynomial";
  /** f, expanded. */
  polynomial: string;
  variables: string[];
  /** The choices that were made in reading f, if any. */
  notes?: string[];
  /** The name of θ in `basis`. It differs from every variable. */
  parameter: string;
  /** `modular`: checked modulo fresh primes. `exact`: proved over Q. */
  verification: "modular" | "exact";
  /** The theorem that stood in for the basis, if any. `verification` then speaks of its hypotheses. */
  method?: "weights" | "thom-sebastiani";
  /** The diagonal of A₁, ascending, in (0, n+1); on a torus, with the ends. */
  spectrum: Rational[];
  /** Ascending by (alpha, weight). On a torus a weight can be −1. */
  spectralPairs: { alpha: Rational; weight: number; multiplicity: number }[];
  /** The monodromy's blocks, with eigenvalue exp(−2πi·exponent), ascending by (exponent, size). */
  jordanBlocks: { exponent: Rational; size: number; count: number }[];
  /** The Jordan chains of N, each through alpha, …, alpha + length − 1. */
  chains: { alpha: Rational; length: number; count: number }[];
  /** The non-zero Hodge numbers, ascending by (p, q). */
  hodgeNumbers: { p: number; q: number; count: number }[];
  /** The monodromy's characteristic polynomial, as powers of cyclotomic polynomials. */
  characteristicPolynomial: { order: number; multiplicity: number }[];
  /** On request: the characteristic polynomial of A₀, as powers of square-free polynomials in `t`. */
  criticalValues?: { polynomial: string; multiplicity: number }[];
}

/** A good basis, in which t has the matrix A₀ + θA₁. */
export interface Result extends Invariants {
  /** `basis[j]` belongs to `spectrum[j]`. */
  basis: string[];
  /** The non-zero entries of A₀, counted from 0, ascending by (column, row). */
  a0: [row: number, column: number, value: Rational][];
}

/**
 * A form g·(volume form). An operator is a list of expanded polynomials over Z, whose entry r
 * multiplies the r-th power of the derivation from the left.
 */
export interface Form {
  /** g, expanded. */
  form: string;
  /** With a basis: the non-zero coordinates, as polynomials in θ. For a germ, modulo its precision. */
  coordinates?: [index: number, coordinate: string][];
  /** The V-degree. `null` for the zero class, and for a germ past `precision` + `spectrum[0]`. */
  degree: Rational | null;
  /** With `operators`: the least one in `tau` = 1/θ and τ∂_τ that kills the class. */
  oscillatory?: string[];
  /** With `operators`: the least one in `t` and ∂ₜ that kills the periods. */
  picardFuchs?: string[];
  /** The last entry of `picardFuchs`, as the product of these. Only `critical` has critical values as roots. */
  singularities?: {
    constant: string;
    critical: { polynomial: string; multiplicity: number }[];
    apparent: string;
  };
}

type Basis = Pick<Result, "basis" | "a0">;

interface AnyAnswer extends Omit<Invariants, "setting" | "tameness">, Partial<Basis> {
  /** The letters in `polynomial` for whose generic values the result holds, if any. */
  generic?: string[];
  /** With `forms` or `operators`: one for each form, in their order. */
  forms?: Form[];
  /** With `pairing` or `potential`: the non-zero entries of η, like those of `a0`. The basis is then self-dual. */
  pairing?: [row: number, column: number, value: Rational][];
  /** With those and forms: row a, column b is K(form a, form b), a polynomial in θ. For a germ, modulo its precision. */
  formPairing?: string[][];
  /** With `potential`. */
  potential?: Potential;
}

/** The Frobenius potential of the basis. Each list has one entry for each basis element. */
export interface Potential {
  /** F has its terms up to this degree, and the unfolding and the primitive form theirs up to one less. */
  order: number;
  /** Whether F is known to have no further terms. */
  complete: boolean;
  /** The names of the flat coordinates. */
  coordinates: string[];
  /** F, by rising degree. */
  polynomial: string;
  /** The sᵢ of f + Σ sᵢφᵢ(x, 0). */
  unfolding: string[];
  /** The ζᵢ of Σ ζᵢφᵢ, which may hold θ. */
  primitiveForm: string[];
  /** Of the coordinates. */
  weights: Rational[];
  /** The coefficients of the Euler field E. */
  eulerField: string[];
  /** The d of EF = (3 − d)F, which holds up to quadratic terms. */
  charge: Rational;
}

/** The answer for a polynomial or a Laurent polynomial on the whole of its domain. */
export interface GlobalAnswer extends AnyAnswer, TamenessResult {
  /** `laurent` only where f has a negative exponent. */
  setting: "polynomial" | "laurent";
  /** For `laurent`: the variables that range over the torus. */
  torus?: string[];
}

/** The answer for a germ. Its polynomials are in the coordinates of f, not moved to the origin. */
export interface GermAnswer extends AnyAnswer {
  setting: "germ";
  point: Rational[];
  /** f at the point, or a polynomial in the generic letters. The result is for f less this. A saved result may lack it. */
  value?: string;
  /** τ. */
  tjurinaNumber: number;
  /** The roots of b(s)/(s+1), descending, where b is the Bernstein–Sato polynomial. */
  bernsteinRoots: { root: Rational; multiplicity: number }[];
  logCanonicalThreshold: Rational;
  /** Whether the germ is quasi-homogeneous in some coordinates. */
  quasiHomogeneous?: boolean;
  /** In two variables. */
  branches?: number;
  /** In two variables: δ. */
  delta?: number;
  /** In three or more variables. */
  geometricGenus?: number;
  /** The name of a simple singularity, such as `D5`. */
  simpleType?: string;
  /** With a basis or forms: t has the matrix A₀ + θA₁ modulo θ to this power. */
  precision?: number;
}

/** The result of any `Question`. */
export type Answer = GlobalAnswer | GermAnswer;

export type Stage =
  | "tameness"
  | "lattice"
  | "v-filtration"
  | "spectrum"
  | "opposite-filtration"
  | "normal-form"
  | "primes"
  | "reconstruction"
  | "verification"
  | "proof";

/** One round of the k/l loop. Degrees are Newton degrees, in which f has degree 1. */
export interface Round {
  /** The degree up to which forms were reduced. */
  k: Rational;
  /** The degree up to which relations were used. */
  l: Rational;
  /** The highest degree of a generator. */
  k0: Rational;
  rank: number;
  milnorNumber: number;
  generators: number;
  /** Why the loop goes on, or that it ends. */
  reason: "rank-too-low" | "rank-too-high" | "torsion" | "not-closed" | "mean-too-high" | "found";
}

/** A step of progress. The `invariants` come before the final check, which may still withhold them. */
export type Progress =
  | { type: "stage"; stage: Stage }
  | ({ type: "tameness" } & TamenessResult)
  | ({ type: "round" } & Round)
  | { type: "invariants"; result: Omit<Invariants, "verification"> & { verification: "pending" } }
  | { type: "primes"; used: number };

type Pending<A> = A extends unknown ? Omit<A, "verification"> & { verification: "pending" } : never;

/** The progress of any `Question`. A germ has `germ` in place of `tameness`, and no rounds. */
export type AnswerProgress =
  | Exclude<Progress, { type: "stage" | "invariants" }>
  | { type: "stage"; stage: Stage | "milnor-number" | "division" | "operators" }
  | { type: "germ"; milnorNumber: number }
  | { type: "invariants"; result: Pending<Answer> };

export type Format = "text" | "json" | "latex" | "singular" | "sage" | "macaulay2";

/** A refusal, or a fault. */
export class BrieskornError extends Error {
  private constructor();
  /** `worker`: a worker failed to load, died or ran out of memory. `internal`: a bug. */
  kind: "syntax" | "not-polynomial" | "not-isolated" | "not-tame" | "limit" | "worker" | "internal";
  /** What to try instead. */
  suggestion?: string;
  /** The place in the input, in code points from 0, the end excluded. */
  span?: { start: number; end: number };
  /** The index of the form in which `span` lies, if it does not lie in f. */
  form?: number;
  /** For `not-isolated`, `not-tame` and the limit `milnor`: f as it was read. */
  polynomial?: string;
  /** The variables of `polynomial`. */
  variables?: string[];
  /** The choices that were made in reading `polynomial`, if any. */
  notes?: string[];
  /** For `not-tame`: μ. */
  milnorNumber?: number;
  /** For `not-tame`: the signed count λ of cycles that vanish at infinity. */
  cyclesAtInfinity?: number;
  /** For `limit`: which one. */
  limit?: keyof Limits;
  /** For `limit`: where it stands. */
  value?: number;
}

/** The refusal of a potential: μ is 0, or no form of least V-degree is a unit. It is no `BrieskornError`. */
export const NoPotentialError: abstract new () => NoPotentialError;
export interface NoPotentialError extends Omit<BrieskornError, "kind"> {
  kind: "no-potential";
}

/** A `Question` that may ask for the pairing or the potential. */
export interface FrobeniusQuestion extends Omit<Question, "onProgress"> {
  /** Make the basis self-dual, and add K. Saito's pairing of it and of the forms. */
  pairing?: boolean | undefined;
  /** Add the Frobenius potential too. */
  potential?: boolean | undefined;
  /** Of the potential, at least 3. By default the complete one if there is one and it fits, and otherwise 4. */
  order?: number | undefined;
  onProgress?: ((event: FrobeniusProgress) => void) | undefined;
}

/** Later versions may add others. */
export type FrobeniusProgress = AnswerProgress | { type: "stage"; stage: "pairing" | "potential" };

type SelfDual = Answer & Basis & Required<Pick<Answer, "pairing">>;

type Plain = { [Name in Exclude<keyof Question, keyof Options>]?: undefined };
type AtPoint = { local: true } | { at: readonly (Rational | number)[] };
type Everywhere = { local?: false | undefined; at?: undefined };
type WithBasis = { invariantsOnly?: false | undefined; generic?: undefined };

/** A self-dual good basis, with its pairing and its Frobenius potential. */
export function goodBasis(
  polynomial: string,
  options: FrobeniusQuestion & { potential: true },
): Promise<SelfDual & { potential: Potential }>;
export function goodBasis(
  polynomial: string,
  options: FrobeniusQuestion & { pairing: true },
): Promise<SelfDual>;
/** The good basis, spectrum and monodromy at infinity of a tame polynomial. */
export function goodBasis(
  polynomial: string,
  options?: Options & Plain & WithBasis,
): Promise<Result>;
export function goodBasis(polynomial: string, options?: Options & Plain): Promise<Invariants>;
/** The same for the germ at a point, with its Bernstein–Sato polynomial. */
export function goodBasis(
  polynomial: string,
  options: Question & AtPoint & WithBasis,
): Promise<GermAnswer & Basis & { precision: number }>;
export function goodBasis(polynomial: string, options: Question & AtPoint): Promise<GermAnswer>;
/** The same on the torus, with forms, or with parameters. */
export function goodBasis(
  polynomial: string,
  options: Question & Everywhere & WithBasis,
): Promise<GlobalAnswer & Basis>;
export function goodBasis(
  polynomial: string,
  options: Question & Everywhere,
): Promise<GlobalAnswer>;
/** A question whose setting is known only at run time: `setting` tells the answers apart. */
export function goodBasis(polynomial: string, options?: Question): Promise<Answer>;
export function goodBasis(polynomial: string, options?: FrobeniusQuestion): Promise<Answer>;
// Again, because `ReturnType` and `Parameters` see the last signature alone.
export function goodBasis(polynomial: string, options?: Options & Plain): Promise<Invariants>;

/** The options of `periods`. Without `family`, it gives the series of a Laurent polynomial. */
export interface PeriodsOptions
  extends Pick<Question, "variables" | "set" | "limits" | "signal" | "threads"> {
  /** The number of terms of the series; by default 20. */
  series?: number | undefined;
  /** The letter of a family, whose form is G/f^K. */
  family?: string | undefined;
  /** G; by default 1. */
  form?: string | undefined;
  /** K; by default 1, or the one that fits the degrees of homogeneous f and G. */
  pole?: number | undefined;
  onProgress?: ((progress: PeriodsProgress) => void) | undefined;
}

/** Later versions may add others. The count of primes starts anew with each stage that lifts. */
export type PeriodsProgress =
  | {
      type: "stage";
      stage: "relations" | "connection" | "operators" | "right-factor" | "singularities";
    }
  | { type: "pole-order"; order: number; columns: number }
  | { type: "points"; used: number }
  | { type: "primes"; used: number };

/** Some singular points of an operator that have the same exponents. */
export interface SingularPoint {
  /** A square-free polynomial with these roots, or `infinity`. A rational root stands alone. */
  at: string;
  /** Ascending. At infinity, e stands for a solution t^-e. */
  exponents: Rational[];
  /** The dimension of the solutions that are Laurent series there. */
  singleValued: number;
}

/** The operator of some periods. That its order is the least is not proved. */
interface PeriodsOperator {
  schema: 1;
  polynomial: string;
  variables: string[];
  /** The letter of the family or of the series; t below. */
  parameter: string;
  notes?: string[];
  /** Entry r multiplies D^r from the left, where D = t d/dt. An exact form has `["1"]`. */
  operator: string[];
  /** The same with d/dt for D. */
  picardFuchs: string[];
  /** 0, the other roots of the leading coefficient, and infinity. Empty for an exact form. */
  singularities: SingularPoint[];
  /** An exact form has none. */
  ramificationDefect?: number;
  verification: "modular";
}

export interface SeriesPeriods extends PeriodsOperator {
  setting: "periods";
  /** The constant terms of 1, f, f^2, and so on. */
  series: Rational[];
}

export interface FamilyPeriods extends PeriodsOperator {
  setting: "family";
  form: string;
  pole: number;
  /** The variables that have a negative exponent in f or G. */
  torus: string[];
}

export type Periods = SeriesPeriods | FamilyPeriods;

/** The Picard–Fuchs operator of a family, with its singular points. */
export function periods(
  polynomial: string,
  options: PeriodsOptions & { family: string },
): Promise<FamilyPeriods>;
/** The series of the constant terms of the powers of a Laurent polynomial, and its operator. */
export function periods(
  polynomial: string,
  options?: PeriodsOptions & { family?: undefined },
): Promise<SeriesPeriods>;
export function periods(polynomial: string, options?: PeriodsOptions): Promise<Periods>;

/** The options of `milnor`. */
export interface MilnorOptions extends ParseOptions, Pick<Question, "local" | "at" | "threads"> {
  onProgress?:
    | ((progress: { type: "stage"; stage: "milnor-number" | "verification" }) => void)
    | undefined;
}

/** μ and τ alone. The fields that an `Answer` has too mean the same. */
export interface Milnor {
  schema: 1;
  setting: Answer["setting"];
  polynomial: string;
  variables: string[];
  generic?: string[];
  torus?: string[];
  point?: Rational[];
  value?: string;
  notes: string[];
  milnorNumber: number;
  /** On the whole space, the sum over the singular points of f = 0. */
  tjurinaNumber: number;
  verification: "modular";
}

/** The Milnor and Tjurina numbers alone. f need not be tame, and the limit `milnor` does not hold. */
export function milnor(polynomial: string, options?: MilnorOptions): Promise<Milnor>;

/** Reads a polynomial, and computes nothing. With `periods` or `family`, it reads as `periods` does. */
export function parse(
  polynomial: string,
  options?: ParseOptions & { periods?: boolean | undefined; family?: string | undefined },
): Promise<Reading>;

/** μ and the tameness verdict alone. A polynomial that is not tame is refused. */
export function tameness(polynomial: string, options?: ParseOptions): Promise<TamenessResult>;

/** The conventions of an export for people. */
export interface Style {
  /** Show each spectral number as α − 1. */
  shift?: boolean | undefined;
  /** In text and LaTeX, show each term of a potential over the factorials of its exponents. */
  factorials?: boolean | undefined;
}

/** A result as the command line writes it with `--format`. */
export function exportResult(
  result: Answer | Periods | Milnor,
  format: Format,
  style?: Style,
): Promise<string>;
export function exportResult(result: Invariants | Result, format: Format): Promise<string>;

/** Where the package's two other files are. A string is an address in a browser, and a path in Node. */
export interface Files {
  /** The file `brieskorn/worker`. */
  worker?: string | URL | undefined;
  /** The file `brieskorn/engine.wasm`. */
  wasm?: string | URL | undefined;
}

/** Says where a bundler has put the files, for all later calls. By default they lie beside the module. */
export function locate(files: Files): void;
