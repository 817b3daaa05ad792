// Written against the types of commit 70c4230, and to compile strictly for ever: do not adapt it.

import {
  BrieskornError,
  exportResult,
  type Format,
  goodBasis,
  type Invariants,
  type Limits,
  type Options,
  type Progress,
  parse,
  type Reading,
  type ReadOptions,
  type Result,
  type Round,
  type Stage,
  type TamenessResult,
  tameness,
} from "brieskorn";

function describe(event: Progress): string {
  switch (event.type) {
    case "stage":
      return `${STAGES[event.stage]}`;
    case "tameness":
      return verdict(event);
    case "round":
      return `${REASONS[event.reason]}`;
    case "invariants":
      return event.result.tameness.verdict + (event.result.verification satisfies "pending");
    case "primes":
      return `${event.used}`;
    default:
      return event satisfies never;
  }
}

function verdict({ tameness: { verdict, reason } }: TamenessResult): string {
  const sure = { tame: "yes", undecided: "perhaps" }[verdict];
  switch (reason) {
    case "top-form":
    case "broughton":
    case "euler-characteristic":
      return sure;
    default:
      return reason satisfies never;
  }
}

function isTheUsers({ kind }: BrieskornError): boolean {
  switch (kind) {
    case "syntax":
    case "not-polynomial":
    case "not-isolated":
    case "not-tame":
    case "limit":
      return true;
    case "worker":
    case "internal":
      return false;
    default:
      return kind satisfies never;
  }
}

// A record over a union compiles only while the union has exactly these members.
const STAGES: Record<Stage, number> = {
  tameness: 0,
  lattice: 1,
  "v-filtration": 2,
  spectrum: 3,
  "opposite-filtration": 4,
  "normal-form": 5,
  primes: 6,
  reconstruction: 7,
  verification: 8,
  proof: 9,
};
const REASONS: Record<Round["reason"], number> = {
  "rank-too-low": 0,
  "rank-too-high": 1,
  torsion: 2,
  "not-closed": 3,
  "mean-too-high": 4,
  found: 5,
};
const ENDINGS: Record<Format, string> = {
  text: "txt",
  json: "json",
  latex: "tex",
  singular: "sing",
  sage: "sage",
  macaulay2: "m2",
};
const CHECKS: Record<Invariants["verification"], number> = { modular: 0, exact: 1 };
const limits: Required<Limits> = {
  text: 1000,
  nesting: 10,
  variables: 3,
  degree: 100,
  terms: 100,
  digits: 100,
  milnor: 100,
  memory: 100,
  rounds: 10,
};

const f = "x^2+y^2+x^2*y^2";
const reading: ReadOptions = { variables: ["x", "y"], limits, signal: AbortSignal.timeout(1000) };
const options: Options = { ...reading, prove: true, onProgress: describe };
const every: Required<Options> = {
  variables: undefined,
  limits,
  signal: undefined,
  invariantsOnly: true,
  prove: false,
  criticalValues: true,
  threads: 1,
  onProgress: describe,
};

try {
  const typed: Invariants = await goodBasis(f, options);
  const inferred: Awaited<ReturnType<typeof goodBasis>> = await goodBasis(f, every);
  const passedOn = (...all: Parameters<typeof goodBasis>): Promise<Invariants> => goodBasis(...all);
  const whole: Result = await goodBasis(f, {
    ...reading,
    onProgress(event) {
      describe(event);
    },
  });
  const later: (text: string) => Promise<Result> = goodBasis;
  const read: Reading = await parse(f, reading);
  const built: Reading = { polynomial: "x", variables: ["x"], notes: [] };
  const saved: Result = {
    schema: 1,
    polynomial: "x^2",
    variables: ["x"],
    parameter: "theta",
    milnorNumber: 1,
    tameness: { verdict: "tame", reason: "top-form" },
    verification: "modular",
    spectrum: ["1/2"],
    spectralPairs: [{ alpha: "1/2", weight: 0, multiplicity: 1 }],
    jordanBlocks: [{ exponent: "1/2", size: 1, count: 1 }],
    chains: [{ alpha: "1/2", length: 1, count: 1 }],
    hodgeNumbers: [{ p: 0, q: 0, count: 1 }],
    characteristicPolynomial: [{ order: 2, multiplicity: 1 }],
    basis: ["1"],
    a0: [],
  };
  console.log(verdict(inferred), verdict(await tameness(f, options)), CHECKS[typed.verification]);
  console.log(whole.basis[0], whole.a0[0]?.[2], read.notes, built, passedOn, later);
  console.log(await exportResult(saved, "sage"), await exportResult(typed, "latex"), ENDINGS);
} catch (error) {
  if (error instanceof BrieskornError && isTheUsers(error)) console.log(error.span?.start);
}
