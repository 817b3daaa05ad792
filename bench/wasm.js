// Times one polynomial in the wasm library, on one worker, and prints a line of JSON.

import { goodBasis, periods } from "brieskorn";

const [polynomial = "", json = "{}"] = process.argv.slice(2);
const options = JSON.parse(json);
const solve = () =>
  options.periods
    ? periods(polynomial, { ...options.periods, threads: 1 })
    : goodBasis(polynomial, { ...options, threads: 1 });

// The best of four, or of those that begin within three seconds. The first run also starts the
// worker and compiles the module.
let seconds = Infinity;
for (let repeat = 0; repeat < 4 && performance.now() < 3000; repeat++) {
  const start = performance.now();
  await solve();
  seconds = Math.min(seconds, (performance.now() - start) / 1000);
}
console.log(JSON.stringify({ seconds, peakBytes: process.resourceUsage().maxRSS * 1024 }));
