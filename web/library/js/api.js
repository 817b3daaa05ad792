// The public functions. They check their arguments, and leave the rest to a worker.

/** @import { Format, Invariants, Options, ReadOptions } from "./brieskorn.js" */
/** @import { Platform } from "./protocol.js" */
import { Pool } from "./pool.js";

/** @typedef {Record<string, [expected: string, test: (value: any) => boolean]>} Fields */

/** @param {unknown} value */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {number} least @param {number} most @returns {Fields[string]} */
const integer = (least, most) => [
  `an integer from ${least} to ${most}`,
  (value) => Number.isInteger(value) && value >= least && value <= most,
];

/** @type {Fields[string]} */
const FLAG = ["a boolean", (value) => typeof value === "boolean"];

/** @type {Fields} */
const LIMITS = Object.fromEntries(
  "text nesting variables degree terms digits milnor memory rounds"
    .split(" ")
    .map((name) => [name, integer(0, 2 ** 32 - 1)]),
);

/** @type {Fields} */
const OPTIONS = {
  variables: [
    "an array of strings",
    (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  ],
  limits: ["an object", isObject],
  signal: ["an AbortSignal", (value) => typeof value?.addEventListener === "function"],
  invariantsOnly: FLAG,
  prove: FLAG,
  criticalValues: FLAG,
  threads: integer(1, 256),
  onProgress: ["a function", (value) => typeof value === "function"],
};

/**
 * A misspelt option is an error: ignoring `proof: true` would pass off a result as proved.
 * @param {object} values @param {Fields} fields @param {string} noun
 */
function check(values, fields, noun) {
  for (const [name, value] of Object.entries(values)) {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
    if (!field) {
      throw new TypeError(`Unknown ${noun} "${name}". Known: ${Object.keys(fields).join(", ")}.`);
    }
    const [expected, test] = field;
    if (value !== undefined && !test(value)) {
      throw new TypeError(`The ${noun} "${name}" must be ${expected}.`);
    }
  }
}

/** The part of a call that the core reads. @param {string} text @param {Options} options */
function input(text, options) {
  if (typeof text !== "string") throw new TypeError("The polynomial must be a string.");
  if (!isObject(options)) throw new TypeError("The options must be an object.");
  check(options, OPTIONS, "option");
  const { variables, invariantsOnly, prove, criticalValues, limits } = options;
  check(limits ?? {}, LIMITS, "limit");
  return {
    text,
    options: JSON.stringify({ variables, invariantsOnly, prove, criticalValues, limits }),
  };
}

/** @param {Platform} platform */
export function createApi(platform) {
  const pool = new Pool(platform);
  return {
    /** @param {string} text @param {Options} options */
    async goodBasis(text, options = {}) {
      return pool.call({ name: "goodBasis", ...input(text, options) }, options);
    },
    /** @param {string} text @param {ReadOptions} options */
    async parse(text, options = {}) {
      return pool.call({ name: "parse", ...input(text, options) }, options);
    },
    /** @param {string} text @param {ReadOptions} options */
    async tameness(text, options = {}) {
      return pool.call({ name: "tameness", ...input(text, options) }, options);
    },
    /** @param {Invariants} result @param {Format} format */
    async exportResult(result, format) {
      if (!isObject(result)) throw new TypeError("The result must be one that goodBasis gave.");
      if (typeof format !== "string") throw new TypeError("The format must be a string.");
      return pool.call({ name: "exportResult", result, format }, {});
    },
  };
}
