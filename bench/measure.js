// One measurement of each contestant. Each runs in a process of its own, and none beside another.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { basisOptions, periodsOptions, RELEASE_BUILDS, ROOT } from "../tests/support/project.js";

/** @typedef {Pick<import("../tests/support/project.js").Case, "input" | "flags">} Input */
/** @typedef {{ seconds: number, peakBytes: number }} Cost */

/** @param {string} program @param {string[]} args @param {string} [input] */
function output(program, args, input) {
  return execFileSync(program, args, { input, encoding: "utf8" });
}

/**
 * The time inside one call of Singular, and the most that it allocated. The call is `goodBasis()` of
 * gmspoly.lib, or for a germ the one of gmssing.lib that the case names.
 * @param {import("../tests/support/project.js").Case} entry
 * @returns {Cost}
 */
export function singular({ input, variables, versus }) {
  const [library, ordering, call] =
    typeof versus === "string" ? ["gmssing", "ds", versus] : ["gmspoly", "dp", "goodBasis"];
  const script = `LIB "${library}.lib"; ring R = 0, (${variables}), ${ordering}; poly f = ${input};
    int start = rtimer; def S = ${call}(f); "@", rtimer - start, memory(2); quit;`;
  const text = output("Singular", ["-q", "--no-rc", "--ticks-per-sec=1000000"], script);
  const [, ticks, bytes] = /^@ (\d+) (\d+)/m.exec(text) ?? [];
  if (!ticks || text.includes("   ? ")) throw new Error(`Singular failed on ${input}: ${text}`);
  return { seconds: Number(ticks) / 1e6, peakBytes: Number(bytes) };
}

/** Seconds for Singular's standard bases of a germ's two ideals, modulo 32003. @param {string} input */
export function singularStandardBases(input) {
  const script = `ring R = 32003, (${[...new Set(input.match(/[a-z]/g))].sort()}), ds; poly f = ${input};
    int start = rtimer; ideal J = std(jacob(f)); ideal T = std(jacob(f) + f); rtimer - start; quit;`;
  return Number(output("Singular", ["-q", "--no-rc", "--ticks-per-sec=1000000"], script)) / 1e6;
}

/** @param {Input} entry @param {number} threads */
export function command({ input, flags = [] }, threads) {
  const binary = join(RELEASE_BUILDS, "brieskorn");
  return `'${binary}' --format json --threads ${threads} ${flags.map((flag) => `'${flag}'`).join(" ")} -- '${input}'`;
}

/**
 * Seconds for a whole command: the best of `runs`. Node takes as long to start a process as a
 * small run takes, so hyperfine does it.
 * @param {string} line
 * @returns {number}
 */
export function commandSeconds(line, runs = 5) {
  const file = join(RELEASE_BUILDS, "timing.json");
  const args = ["--shell=none", `--runs=${runs}`, "--export-json", file, line];
  execFileSync("hyperfine", args, { stdio: "ignore" });
  return JSON.parse(readFileSync(file, "utf8")).results[0].min;
}

/** The library's options for the flags that the benchmarks use, as JSON. @param {string[]} flags */
function optionsOf(flags) {
  if (flags.some((flag) => /^--(periods|family)/.test(flag)))
    return JSON.stringify({ periods: periodsOptions(flags) });
  return JSON.stringify(basisOptions(flags));
}

const PROFILE = join(RELEASE_BUILDS, "examples/profile");

/**
 * @param {Input} entry
 * @returns {{ milnorNumber: number, stages: [stage: string, seconds: number][], peakBytes: number,
 *   bytes: number, order: number | null }}
 */
export function profile({ input, flags = [] }) {
  return JSON.parse(output(PROFILE, [input, optionsOf(flags)]));
}

/** @param {Input} entry @returns {Cost} */
export function wasm({ input, flags = [] }) {
  return JSON.parse(
    output(process.execPath, ["--", join(ROOT, "bench/wasm.js"), input, optionsOf(flags)]),
  );
}
