// The checkout: its paths, its corpus and its native binary.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const RELEASE_BUILDS = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "release");

/** The examples of Schulze's paper, in its order. */
export const PAPER = /** @type {const} */ ([
  "x^2+y^2+x^2*y^2",
  "x+y+z+x^2*y^2*z^2",
  "x*(x^2+y^3)^2+x",
]);

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} input
 * @property {string[]} variables
 * @property {number} milnorNumber
 * @property {string[]} [flags]
 * @property {boolean | string} [versus] Whether it is timed beside Singular; for a germ, by which call.
 * @property {number} [budget] The time that it may take, in yardsticks.
 */

/** @param {string} file @returns {Case[]} */
export function corpus(file) {
  const lines = readFileSync(join(ROOT, "tests/corpus", `${file}.jsonl`), "utf8").trim();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** The input of a case of the corpus, such as `dense-3`. @param {string} name */
export function inputOf(name) {
  const found = [...corpus("tame"), ...corpus("large")].find((entry) => entry.name === name);
  if (!found) throw new Error(`The corpus has no case ${name}.`);
  return found.input;
}

export const MU_1000 = inputOf("large-4");
export const DENSE_DEGREE_10 = inputOf("large-7");
/** Its germ at the origin has μ = 132. */
export const LARGE_GERM = "x^12+y^13+x^5*y^8+x^8*y^5";
/** The operators of its form 1 have order 20. */
export const ORDER_20 = "x^5+y^6+x^2*y^2+x*y+x";
/** The operator of its series has order 10 and degree 59. */
export const LONG_PERIODS = "x^3+x+y^2+x*y+2/(x*y)+3/x";

/** What the release binary writes. @param {string} input @param {string} format @param {string[]} flags */
export function native(input, format = "json", ...flags) {
  const run = spawnSync(join(RELEASE_BUILDS, "brieskorn"), ["--format", format, ...flags, "-"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (run.error) throw run.error;
  return run.stdout;
}

/** The options of `periods` for these command-line flags. @param {string[]} flags */
export function periodsOptions(flags) {
  /** @param {string} name */
  const text = (name) =>
    flags.find((flag) => flag.startsWith(`--${name}=`))?.slice(name.length + 3);
  /** @param {string} name */
  const count = (name) => Number(text(name)) || undefined;
  const [letter, value = ""] = text("set")?.split("=") ?? [];
  const set = letter ? { [letter]: value } : {};
  return {
    family: text("family"),
    form: text("form"),
    pole: count("pole"),
    series: count("series"),
    set,
  };
}

/**
 * The library's options for the flags of a good basis.
 * @param {string[]} flags
 * @returns {import("../../web/library/js/brieskorn.js").FrobeniusQuestion}
 */
export function basisOptions(flags) {
  /** @param {string} name */
  const values = (name) =>
    flags
      .filter((flag) => flag.startsWith(`--${name}=`))
      .map((flag) => flag.slice(name.length + 3));
  const switches = ["local", "laurent", "operators", "pairing", "potential"];
  return {
    ...Object.fromEntries(switches.map((name) => [name, flags.includes(`--${name}`)])),
    invariantsOnly: flags.includes("--invariants"),
    forms: values("form"),
    order: values("order").map(Number)[0],
  };
}
