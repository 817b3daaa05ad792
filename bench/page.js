// In Chromium: the longest main-thread task on large results, and one worker against two.

import { computed, launch, linkTo } from "../tests/support/chromium.js";
import {
  corpus,
  DENSE_DEGREE_10,
  DIST,
  LARGE_GERM,
  MU_1000,
  ORDER_20,
  ROOT,
} from "../tests/support/project.js";
import { serve } from "../tests/support/server.js";

const PAIRS = 31;
const browser = await launch();

/**
 * The longest task in milliseconds, from loading the page to paging through the result and
 * exporting it. Chromium reports none under 50 ms.
 * @param {string} url
 */
async function longestTask(url) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(300_000);
  let longest = 0;
  await page.exposeFunction("report", (/** @type {number} */ duration) => {
    longest = Math.max(longest, duration);
  });
  await page.addInitScript(`new PerformanceObserver((list) => {
    for (const task of list.getEntries()) report(task.duration);
  }).observe({ type: "longtask", buffered: true })`);
  await page.goto(url);
  await computed(page);
  await page.getByText("are being found").waitFor({ state: "detached" });
  for (const fold of await page.locator(".sections summary").all()) await fold.click();
  for (const last of await page.locator(".pages > :last-child").all()) await last.click();
  for (const noun of ["summands", "factors", "terms"]) {
    const more = page.getByRole("button", { name: `more ${noun}` }).first();
    if (await more.count()) await more.click();
  }
  for (const part of await page.locator(".convention input, figure.matrix svg").all()) {
    await part.click();
  }
  for (const copy of await page.locator("#operator, :has(+ #degrees)").locator(".action").all()) {
    await copy.getByRole("button").click();
    await copy.getByText("Copied").waitFor();
  }
  const download = page.waitForEvent("download");
  await page.locator('[aria-label="Download JSON"]').click();
  await download;
  await page.waitForTimeout(300);
  await page.close();
  return longest;
}

/** @param {import("../tests/support/project.js").Case} entry */
function linked({ name, input, flags = [] }) {
  const parameters = flags.map((flag) => {
    const [option, value = "1"] = flag.slice(2).split("=");
    return `&${option}=${encodeURIComponent(value)}`;
  });
  return [name, linkTo(input) + parameters.join("")];
}

const site = await serve(DIST);
console.log(`Chromium ${browser.version()}\n\nLongest main-thread task (at most 200 ms)`);
for (const [name, fragment] of Object.entries({
  "mu = 1000": linkTo(MU_1000),
  "dense, degree 10": `${linkTo(DENSE_DEGREE_10)}&critical=1`,
  "germ, mu = 132": `${linkTo(LARGE_GERM)}&local=1`,
  "operator, order 20": `${linkTo(ORDER_20)}&operators=1`,
  ...Object.fromEntries([...corpus("periods-large"), ...corpus("pairing-large")].map(linked)),
})) {
  const longest = await longestTask(site.url + fragment);
  console.log(`  ${name.padEnd(46)}${longest ? `${longest.toFixed(0)} ms` : "under 50 ms"}`);
}
site.close();

const checkout = await serve(ROOT);
const page = await browser.newPage();
await page.goto(`${checkout.url}lib/brieskorn.js`);
/** @param {number} threads */
const time = (threads) =>
  page.evaluate(
    async ({ polynomial, threads }) => {
      const { goodBasis } = await import(location.href);
      const start = performance.now();
      await goodBasis(polynomial, { threads });
      return performance.now() - start;
    },
    { polynomial: DENSE_DEGREE_10, threads },
  );
// The median over pairs of runs, so that a change in the machine's speed falls on both.
const ratios = [];
for (let pair = 0; pair < PAIRS; pair++) ratios.push((await time(1)) / (await time(2)));
const median = ratios.sort((a, b) => a - b)[(PAIRS - 1) / 2] ?? NaN;
console.log("\nOne worker / two, dense degree 10 (at least 1.5)");
console.log(`  median of ${PAIRS} pairs  ${median.toFixed(2)}`);
checkout.close();
await browser.close();
