// Singular, the native binary and the wasm library side by side. Prints Markdown.

import { availableParallelism, cpus } from "node:os";
import { corpus, DENSE_DEGREE_10 } from "../tests/support/project.js";
import { command, commandSeconds, profile, replay, singular, wasm } from "./measure.js";

/** The budgets of the large cases are shares of Singular's time on this case. */
const YARDSTICK = "weighted-26";

/** The stages, gathered into the columns of the tables. */
const SHARES = {
  Tameness: ["tameness"],
  Loop: ["lattice"],
  "Alg. 2–5": ["v-filtration", "spectrum", "opposite-filtration", "normal-form"],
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
  const seconds = commandSeconds(command(entry, 1));
  const { stages, peakBytes } = profile(entry);
  const module = wasm(entry);
  if (seconds > 0.02) slowdowns.push(module.seconds / seconds);
  const shares = Object.values(SHARES).map((names) =>
    sum(stages.filter(([stage]) => names.includes(stage)).map(([, time]) => time)),
  );
  const percents = shares.map((share) => `${((100 * share) / sum(shares)).toFixed(0)}%`);
  const costs = [ms(seconds), mib(peakBytes), ms(module.seconds), mib(module.peakBytes)];
  return { seconds, cells: [...costs, ...percents] };
}

const cores = availableParallelism();
console.log(`${cpus()[0]?.model}, ${cores} cores, Node ${process.version}`);

table("Beside Singular, on one thread", [
  "Case",
  "μ",
  "Singular ms",
  "MiB",
  "Ratio",
  ...OWN_COLUMNS,
]);
const ratios = [];
let yardstick = NaN;
for (const entry of corpus("tame").filter((entry) => entry.versus)) {
  const peer = singular(entry);
  const { seconds, cells } = own(entry);
  const ratio = peer.seconds / seconds;
  ratios.push(ratio);
  if (entry.name === YARDSTICK) yardstick = peer.seconds;
  row([
    entry.name,
    entry.milnorNumber,
    ms(peer.seconds),
    mib(peer.peakBytes),
    ratio.toFixed(0),
    ...cells,
  ]);
}

table("Beyond Singular", ["Case", "μ", "Budget ms", "All cores ms", ...OWN_COLUMNS]);
for (const entry of corpus("large")) {
  const name = entry.flags ? `${entry.name}, invariants` : entry.name;
  const parallel = commandSeconds(command(entry, cores));
  row([
    name,
    entry.milnorNumber,
    ms(yardstick * (entry.budget ?? NaN)),
    ms(parallel),
    ...own(entry).cells,
  ]);
}

table("Invariants of x^(d+1) + y^d + x^a·y^(a−1) + x²y³ + x, with a = ⌊0.45(d+1)⌋", [
  "d",
  "μ",
  "ms",
  "MiB",
]);
const family = [11, 15, 20, 26, 32].map((d) => {
  const a = Math.floor(0.45 * (d + 1));
  const entry = { input: `x^${d + 1}+y^${d}+x^${a}*y^${a - 1}+x^2*y^3+x`, flags: ["--invariants"] };
  const { milnorNumber, peakBytes } = profile(entry);
  const seconds = commandSeconds(command(entry, 1));
  row([d, milnorNumber, ms(seconds), (peakBytes / 2 ** 20).toFixed(1)]);
  return { milnorNumber, seconds, peakBytes };
});

/** The steepest growth between neighbours, as a power of μ. @param {"seconds" | "peakBytes"} cost */
function exponent(cost) {
  const slopes = family.slice(1).map((high, index) => {
    const low = family[index] ?? high;
    return Math.log(high[cost] / low[cost]) / Math.log(high.milnorNumber / low.milnorNumber);
  });
  return Math.max(...slopes).toFixed(1);
}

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
const { lanes, scalar } = replay(DENSE_DEGREE_10);

table("Summary", ["Figure", "Target", "Measured"]);
row(["Singular / native, geometric mean", "≥ 100", geometricMean(ratios).toFixed(0)]);
row(["Singular / native, least", "≥ 20", Math.min(...ratios).toFixed(0)]);
row([
  "wasm / native, geometric mean of cases over 20 ms",
  "≤ 2.5",
  geometricMean(slowdowns).toFixed(2),
]);
row(["One thread / two, dense degree 10", "≥ 1.7", threaded.toFixed(2)]);
row(["The same for two separate processes: the machine's best", "", ceiling.toFixed(2)]);
row(["Scalar replay / lanes, dense degree 10", "≥ 2", (scalar / lanes).toFixed(1)]);
row(["Time of the invariants, as a power of μ", "≤ 3", exponent("seconds")]);
row(["Their memory, as a power of μ", "≤ 2", exponent("peakBytes")]);
