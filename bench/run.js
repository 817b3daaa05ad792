// Singular, the native binary and the wasm library side by side. Prints Markdown.

import { availableParallelism, cpus } from "node:os";
import { corpus, DENSE_DEGREE_10 } from "../tests/support/project.js";
import {
  DEGENERATE_GERMS,
  GERMS,
  MANY_FORMS,
  MIRRORS,
  OPERATORS,
  POLYNOMIALS,
} from "./families.js";
import {
  command,
  commandSeconds,
  profile,
  singular,
  singularStandardBases,
  wasm,
} from "./measure.js";

/** The budgets of the large cases are shares of Singular's time on this case. */
const YARDSTICK = "weighted-26";

/** The stages, gathered into the columns of the tables. */
const SHARES = {
  Decide: ["tameness", "milnor-number"],
  "A(θ)": ["lattice", "division"],
  "Alg. 2–5": ["v-filtration", "spectrum", "opposite-filtration", "normal-form"],
  Frobenius: ["pairing", "potential"],
  Replays: ["primes"],
  Lift: ["reconstruction"],
  Check: ["verification"],
};

/** @param {(string | number)[]} cells */
const row = (cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string} title @param {string[]} columns */
function table(title, columns) {
  console.log(`\n${title}\n`);
  row(columns);
  row(columns.map((_, index) => (index ? "--:" : "---")));
}

/** @param {number} seconds */
const ms = (seconds) => (seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0);
/** @param {number} bytes */
const mib = (bytes) => (bytes / 2 ** 20).toFixed(0);
/** @param {number[]} values */
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** @param {number[]} values */
const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);

/** wasm against native, on the cases that take over 20 ms. @type {number[]} */
const slowdowns = [];
const OWN_COLUMNS = ["Native ms", "MiB", "wasm ms", "MiB", ...Object.keys(SHARES)];

/** @param {import("../tests/support/project.js").Case} entry */
function own(entry) {
  const { stages, peakBytes } = profile(entry);
  const runs = sum(stages.map(([, time]) => time)) > 1 ? 1 : 5;
  const seconds = commandSeconds(command(entry, 1), runs);
  const module = wasm(entry);
  if (seconds > 0.02) slowdowns.push(module.seconds / seconds);
  const shares = Object.values(SHARES).map((names) =>
    sum(stages.filter(([stage]) => names.includes(stage)).map(([, time]) => time)),
  );
  const percents = shares.map((share) => `${((100 * share) / sum(shares)).toFixed(0)}%`);
  const costs = [ms(seconds), mib(peakBytes), ms(module.seconds), mib(module.peakBytes)];
  return { seconds, runs, cells: [...costs, ...percents] };
}

const cores = availableParallelism();
console.log(`${cpus()[0]?.model}, ${cores} cores, Node ${process.version}`);

/** @typedef {import("../tests/support/project.js").Case} Case */

/** Singular's seconds and ours, by case. @type {Map<string, [number, number]>} */
const contests = new Map();

/** @param {string} title @param {string} file */
function besideSingular(title, file) {
  table(title, ["Case", "μ", "Singular ms", "MiB", "Ratio", ...OWN_COLUMNS]);
  return corpus(file)
    .filter((entry) => entry.versus)
    .map((entry) => {
      const isBrief = entry.versus === "bernstein";
      const peer = singular(entry);
      const { seconds, cells } = own(
        isBrief ? { ...entry, flags: ["--local", "--invariants"] } : entry,
      );
      const ratio = peer.seconds / seconds;
      contests.set(entry.name, [peer.seconds, seconds]);
      row([
        `${entry.name}${isBrief ? ", invariants" : ""}`,
        entry.milnorNumber,
        ms(peer.seconds),
        mib(peer.peakBytes),
        ratio.toFixed(0),
        ...cells,
      ]);
      return { ratio, isLong: peer.seconds > 1 };
    });
}

const polynomials = besideSingular("Polynomials beside Singular, on one thread", "tame");
const yardstick = contests.get(YARDSTICK)?.[0] ?? NaN;
const germs = besideSingular("Germs beside Singular, on one thread", "germs");

/** The highest share of its budget that a case takes. @param {string} title @param {Case[]} entries */
function beyondSingular(title, entries) {
  table(title, ["Case", "μ", "Budget ms", "All cores ms", ...OWN_COLUMNS]);
  const shares = entries.map((entry) => {
    const name = `${entry.name}${entry.flags?.includes("--invariants") ? ", invariants" : ""}`;
    const budget = yardstick * (entry.budget ?? NaN);
    const { runs, cells } = own(entry);
    const parallel = commandSeconds(command(entry, cores), runs);
    row([name, entry.milnorNumber, ms(budget), ms(parallel), ...cells]);
    return parallel / budget;
  });
  return Math.max(...shares);
}

const budgets = {
  "large polynomials": beyondSingular("Large polynomials", corpus("large")),
  "hard polynomials": beyondSingular("Hard polynomials", corpus("hard")),
  "large germs": beyondSingular("Large germs", corpus("germs-large")),
  "pairings and potentials": beyondSingular("Pairings and potentials", corpus("pairing-large")),
  "slow kinds": beyondSingular(
    "Slow kinds",
    corpus("slow").filter(({ flags }) => !flags?.includes("--milnor")),
  ),
  mirrors: beyondSingular("Mirrors", MIRRORS),
  forms: Math.max(
    ...corpus("forms")
      .filter((entry) => entry.milnorNumber)
      .map((entry) => commandSeconds(command(entry, cores)) / (0.05 * yardstick)),
  ),
};

/** The time of a case with further flags, over its time without. @param {Pick<Case, "input">} entry @param {string[]} flags */
const costOf = ({ input }, flags) =>
  commandSeconds(command({ input, flags }, 1)) / commandSeconds(command({ input }, 1));

const pairing = geometricMean(corpus("tame").map((entry) => costOf(entry, ["--pairing"])));
const forms = costOf({ input: "x^5+y^5+z^5+w^5+x*y*z*w" }, MANY_FORMS);

table("μ and τ beside Singular's standard bases", ["Germ", "Singular ms", "Native ms"]);
const milnor = DEGENERATE_GERMS.flatMap((input) => {
  const peer = singularStandardBases(input);
  const seconds = commandSeconds(command({ input, flags: ["--milnor", "--local"] }, 1), 3);
  row([input, ms(peer), ms(seconds)]);
  return peer > 0.1 ? [peer / seconds] : [];
});

table("Periods", ["Case", "Budget ms", "One thread ms", "Two ms", "wasm ms"]);
const periods = corpus("periods-large").map((entry) => {
  const budget = yardstick * (entry.budget ?? NaN);
  const [one = NaN, two = NaN] = [1, 2].map((threads) =>
    commandSeconds(command(entry, threads), 3),
  );
  const { seconds } = wasm(entry);
  row([entry.name, ms(budget), ms(one), ms(two), ms(seconds)]);
  return { share: two / budget, gain: one / two, slowdown: seconds / one };
});

/**
 * Prints a family's table. Gives the growth of time and of memory as a power of μ or of the size of
 * the output, fitted over all rows by least squares.
 * @param {import("./families.js").Family} family
 */
function growth({ title, members, flags, measure }) {
  table(title, ["d", "μ", "Order", "Output KB", "ms", "MiB"]);
  const rows = members.map(([d, input]) => {
    const found = profile({ input, flags });
    const seconds = commandSeconds(command({ input, flags }, 1), found.bytes > 1e6 ? 1 : 5);
    row([
      d,
      found.milnorNumber,
      found.order ?? "",
      (found.bytes / 1000).toFixed(0),
      ms(seconds),
      (found.peakBytes / 2 ** 20).toFixed(1),
    ]);
    return { ...found, seconds };
  });
  /** @param {"seconds" | "peakBytes"} cost */
  const exponent = (cost) => {
    const mean = sum(rows.map((found) => Math.log(found[measure]))) / rows.length;
    /** @param {typeof cost | typeof measure} key */
    const moment = (key) =>
      sum(rows.map((found) => (Math.log(found[measure]) - mean) * Math.log(found[key])));
    return (moment(cost) / moment(measure)).toFixed(1);
  };
  return { time: exponent("seconds"), memory: exponent("peakBytes") };
}

const families = { polynomial: growth(POLYNOMIALS), germ: growth(GERMS) };
const operators = growth(OPERATORS);

const alone = command({ input: DENSE_DEGREE_10 }, 1);

/**
 * The time of the dense curve on one thread over that of a command. It is the median over pairs of
 * runs, so that a change in the machine's speed falls on both.
 * @param {string} line
 */
function speedup(line) {
  const pair = () => commandSeconds(alone, 1) / commandSeconds(line, 1);
  return Array.from({ length: 31 }, pair).sort((a, b) => a - b)[15] ?? NaN;
}

const threaded = speedup(command({ input: DENSE_DEGREE_10 }, 2));
const ceiling = 2 * speedup(`sh -c "${alone} & ${alone}; wait"`);

table("Summary", ["Figure", "Measured"]);
for (const [name, cases] of Object.entries({ polynomials, germs })) {
  const ratios = cases.map(({ ratio }) => ratio);
  row([`Singular / native, ${name}, geometric mean`, geometricMean(ratios).toFixed(0)]);
  row(["The least of those", Math.min(...ratios).toFixed(0)]);
}
const long = polynomials.filter(({ isLong }) => isLong).map(({ ratio }) => ratio);
row(["Polynomials where Singular takes over a second", geometricMean(long).toFixed(0)]);
for (const [name, share] of Object.entries(budgets)) {
  row([`Highest share of a budget, ${name}`, share.toFixed(2)]);
}
row(["wasm / native, geometric mean of cases over 20 ms", geometricMean(slowdowns).toFixed(2)]);
row([
  `Singular / --milnor, ${milnor.length} germs: geometric mean`,
  geometricMean(milnor).toFixed(1),
]);
row(["The least of those", Math.min(...milnor).toFixed(1)]);
row(["With --pairing / without, geometric mean", pairing.toFixed(2)]);
row(["With 1000 forms / without", forms.toFixed(1)]);
row(["One thread / two, dense degree 10", threaded.toFixed(2)]);
row(["The same for two separate processes: the machine's best", ceiling.toFixed(2)]);
row([
  "Periods: highest share of a budget",
  Math.max(...periods.map(({ share }) => share)).toFixed(2),
]);
row(["Periods: wasm / native", geometricMean(periods.map(({ slowdown }) => slowdown)).toFixed(2)]);
row(["Periods: one thread / two", geometricMean(periods.map(({ gain }) => gain)).toFixed(2)]);
for (const [name, { time, memory }] of Object.entries(families)) {
  row([`Time of a ${name}'s invariants, as a power of μ`, time]);
  row(["Their memory, as a power of μ", memory]);
}
row(["Time of the operators, as a power of their size", operators.time]);
