// The public functions. They check their arguments, and leave the rest to a worker.

/** @import { Answer, Files, Format, Invariants, ParseOptions, Question } from "./brieskorn.js" */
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

/** @param {unknown} value */
const isString = (value) => typeof value === "string";

/** No other number will do: 0.1 is not 1/10. @param {unknown} value */
const isRational = (value) => isString(value) || Number.isSafeInteger(value);

/** @param {string} items @param {(item: unknown) => boolean} test @returns {Fields[string]} */
const arrayOf = (items, test) => [
  `an array of ${items}`,
  (value) => Array.isArray(value) && Array.from(value).every(test),
];

const STRINGS = arrayOf("strings", isString);
const RATIONALS = 'strings such as "1/2", or integers';

/** @type {Fields[string]} */
const PLACE = ["a URL or a string", (value) => isString(value) || value instanceof URL];

/** @type {Fields} */
const LIMITS = Object.fromEntries(
  "text nesting variables degree terms digits milnor memory rounds"
    .split(" ")
    .map((name) => [name, integer(0, 2 ** 32 - 1)]),
);

/** @type {Fields} */
const OPTIONS = {
  variables: STRINGS,
  limits: ["an object", isObject],
  signal: ["an AbortSignal", (value) => typeof value?.addEventListener === "function"],
  invariantsOnly: FLAG,
  prove: FLAG,
  criticalValues: FLAG,
  local: FLAG,
  at: arrayOf(RATIONALS, isRational),
  precision: integer(0, 2 ** 32 - 1),
  laurent: FLAG,
  forms: STRINGS,
  operators: FLAG,
  set: [
    `a plain object whose values are ${RATIONALS}`,
    // A Map has no entries of its own, and would pass for an empty object.
    (value) =>
      Object.prototype.toString.call(value) === "[object Object]" &&
      Object.values(value).every(isRational),
  ],
  generic: STRINGS,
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

/** The part of a call that the core reads. @param {string} text @param {Question} options */
function input(text, options) {
  if (typeof text !== "string") throw new TypeError("The polynomial must be a string.");
  if (!isObject(options)) throw new TypeError("The options must be an object.");
  check(options, OPTIONS, "option");
  check(options.limits ?? {}, LIMITS, "limit");
  const { variables, limits, invariantsOnly, prove, criticalValues } = options;
  const { local, precision, laurent, forms, operators, generic } = options;
  const at = options.at?.map(String);
  const set = Object.fromEntries(
    Object.entries(options.set ?? {}).map(([letter, value]) => [letter, String(value)]),
  );
  const reading = { variables, limits, laurent, set, generic };
  const asking = { invariantsOnly, prove, criticalValues, local, at, precision, forms, operators };
  return { text, options: JSON.stringify({ ...reading, ...asking }) };
}

/** @param {Platform} platform */
export function createApi(platform) {
  const pool = new Pool(platform);
  return {
    /** @param {string} text @param {Question} options */
    async goodBasis(text, options = {}) {
      return pool.call({ name: "goodBasis", ...input(text, options) }, options);
    },
    /** @param {string} text @param {ParseOptions} options */
    async parse(text, options = {}) {
      return pool.call({ name: "parse", ...input(text, options) }, options);
    },
    /** @param {string} text @param {ParseOptions} options */
    async tameness(text, options = {}) {
      return pool.call({ name: "tameness", ...input(text, options) }, options);
    },
    /** @param {Invariants | Answer} result @param {Format} format */
    async exportResult(result, format) {
      if (!isObject(result)) throw new TypeError("The result must be one that goodBasis gave.");
      if (typeof format !== "string") throw new TypeError("The format must be a string.");
      return pool.call({ name: "exportResult", result, format }, {});
    },
    /** @param {Files} files */
    locate(files) {
      if (!isObject(files) || files instanceof URL) {
        throw new TypeError("The files must be an object such as { worker, wasm }.");
      }
      check(files, { worker: PLACE, wasm: PLACE }, "file");
      pool.locate({ ...files });
    },
  };
}
