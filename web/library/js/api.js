// The public functions. They check their arguments, and leave the rest to a worker.

/** @import { Answer, Files, Format, Invariants, Milnor, MilnorOptions, ParseOptions, Periods, PeriodsOptions, FrobeniusQuestion as Question, Style } from "./brieskorn.js" */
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

const COUNT = integer(0, 2 ** 32 - 1);

/** @type {Fields[string]} */
const STRING = ["a string", isString];

/** The options of every question. @type {Fields} */
const COMMON = {
  variables: STRINGS,
  limits: ["an object", isObject],
  signal: ["an AbortSignal", (value) => typeof value?.addEventListener === "function"],
  set: [
    `a plain object whose values are ${RATIONALS}`,
    // A Map has no entries of its own, and would pass for an empty object.
    (value) =>
      Object.prototype.toString.call(value) === "[object Object]" &&
      Object.values(value).every(isRational),
  ],
  threads: integer(1, 256),
  onProgress: ["a function", (value) => typeof value === "function"],
};

/** Where f is taken. @type {Fields} */
const OF_SETTING = {
  local: FLAG,
  at: arrayOf(RATIONALS, isRational),
  laurent: FLAG,
  generic: STRINGS,
};

/** @type {Fields} */
const OF_BASIS = {
  ...OF_SETTING,
  invariantsOnly: FLAG,
  prove: FLAG,
  criticalValues: FLAG,
  precision: COUNT,
  forms: STRINGS,
  operators: FLAG,
  pairing: FLAG,
  potential: FLAG,
  order: COUNT,
};

/** @type {Fields} */
const OF_PERIODS = { series: COUNT, family: STRING, form: STRING, pole: COUNT };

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

/**
 * The part of a call that the core reads.
 * @template {Question | PeriodsOptions | MilnorOptions} O
 * @param {string} text @param {O} options
 * @param {Fields} fields The options of this question alone.
 * @param {(options: O) => object} own Gives those as the core reads them.
 */
function input(text, options, fields, own) {
  if (typeof text !== "string") throw new TypeError("The polynomial must be a string.");
  if (!isObject(options)) throw new TypeError("The options must be an object.");
  check(options, { ...COMMON, ...fields }, "option");
  check(options.limits ?? {}, LIMITS, "limit");
  const { variables, limits } = options;
  const set = Object.fromEntries(
    Object.entries(options.set ?? {}).map(([letter, value]) => [letter, String(value)]),
  );
  return { text, options: JSON.stringify({ variables, limits, set, ...own(options) }) };
}

/** Those `fields` of the options, as the core reads them. @param {Fields} fields */
const only = (fields) => (/** @type {Record<string, any>} */ options) => ({
  ...Object.fromEntries(Object.keys(fields).map((name) => [name, options[name]])),
  at: options.at?.map(String),
});

/** @param {string} text @param {Question} options */
const forBasis = (text, options) => input(text, options, OF_BASIS, only(OF_BASIS));

/** @param {string} text @param {MilnorOptions} options */
const forMilnor = (text, options) =>
  input(text, options, OF_SETTING, (given) => ({ ...only(OF_SETTING)(given), milnor: true }));

/** @param {string} text @param {PeriodsOptions} options */
const forPeriods = (text, options) =>
  input(text, options, OF_PERIODS, ({ series, family, form, pole }) => {
    const forms = form === undefined ? [] : [form];
    return { periods: family === undefined, series, family, forms, pole };
  });

/** @param {Platform} platform */
export function createApi(platform) {
  const pool = new Pool(platform);
  return {
    /** @param {string} text @param {Question} options */
    async goodBasis(text, options = {}) {
      return pool.call({ name: "solve", ...forBasis(text, options) }, options);
    },
    /** @param {string} text @param {PeriodsOptions} options */
    async periods(text, options = {}) {
      return pool.call({ name: "solve", ...forPeriods(text, options) }, options);
    },
    /** @param {string} text @param {MilnorOptions} options */
    async milnor(text, options = {}) {
      return pool.call({ name: "solve", ...forMilnor(text, options) }, options);
    },
    /** @param {string} text @param {ParseOptions} options */
    async parse(text, options = {}) {
      const fields = { ...OF_BASIS, periods: FLAG, family: STRING };
      return pool.call({ name: "parse", ...input(text, options, fields, only(fields)) }, options);
    },
    /** @param {string} text @param {ParseOptions} options */
    async tameness(text, options = {}) {
      return pool.call({ name: "tameness", ...forBasis(text, options) }, options);
    },
    /** @param {Invariants | Answer | Periods | Milnor} result @param {Format} format @param {Style} style */
    async exportResult(result, format, style = {}) {
      if (!isObject(result))
        throw new TypeError("The result must be one that goodBasis, periods or milnor gave.");
      if (typeof format !== "string") throw new TypeError("The format must be a string.");
      if (!isObject(style)) throw new TypeError("The style must be an object.");
      check(style, { shift: FLAG, factorials: FLAG }, "style");
      return pool.call({ name: "exportResult", result, format, style }, {});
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
