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
  /** Terms of the expanded polynomial. */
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

/** A polynomial as it was read. */
export interface Reading {
  /** Expanded, with explicit `*` and `^`. */
  polynomial: string;
  variables: string[];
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
  /** f, expanded. */
  polynomial: string;
  variables: string[];
  /** The choices that were made in reading f, if any. */
  notes?: string[];
  /** The name of θ in `basis`. It differs from every variable. */
  parameter: string;
  /** `modular`: checked modulo fresh primes. `exact`: proved over Q. */
  verification: "modular" | "exact";
  /** The diagonal of A₁, ascending, in (0, n+1). */
  spectrum: Rational[];
  /** Ascending by (alpha, weight). */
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

/** The good basis, spectrum and monodromy at infinity of a tame polynomial. */
export function goodBasis(
  polynomial: string,
  options?: Options & { invariantsOnly?: false | undefined },
): Promise<Result>;
export function goodBasis(polynomial: string, options?: Options): Promise<Invariants>;

/** Reads a polynomial, and computes nothing. */
export function parse(polynomial: string, options?: ReadOptions): Promise<Reading>;

/** μ and the tameness verdict alone. A polynomial that is not tame is refused. */
export function tameness(polynomial: string, options?: ReadOptions): Promise<TamenessResult>;

/** A result as the command line writes it with `--format`. */
export function exportResult(result: Invariants | Result, format: Format): Promise<string>;
