// A run in progress: the loop, early invariants, cancelling and replacing.

import assert from "node:assert/strict";
import { test } from "node:test";
import { goodBasis } from "brieskorn";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  compute,
  held,
  input,
  openGate,
  rows,
  saved,
  section,
  submit,
  summary,
  text,
  usePage,
} from "../support/page.js";
import { DENSE_DEGREE_10, native, PAPER } from "../support/project.js";

const visit = usePage();
const basisTable = (page) => page.getByRole("table", { name: "Elements of the good basis" });

test("the paper's third example: loop events come first, then the native binary's JSON", async (t) => {
  const events = [];
  await goodBasis(PAPER[2], { onProgress: (event) => events.push(event) });
  const rounds = events
    .filter((event) => event.type === "round")
    .map((r, i) => [`${i + 1}`, r.k, r.l, r.k0, `${r.rank} / 14`, `${r.generators}`]);

  const page = await visit(t, "", { gated: true });
  const assertRounds = async () => {
    const shown = await rows(page, "Rounds");
    assert.deepEqual(
      shown.map((row) => row.slice(0, -1)),
      rounds,
    );
    assert.equal(shown.at(-1).at(-1), "the Brieskorn lattice");
    await button(page, "Computation").click();
    await page.getByRole("img", { name: /path in the \(k, l\) plane/ }).waitFor();
  };
  await page.keyboard.type(PAPER[2]);
  await page.keyboard.press("Enter");
  await held(page);

  await assertRounds();
  assert.equal(await page.locator(".stages [aria-current]").count(), 1);
  assert.match(await text(section(page, "Spectrum")), /7\/15/);
  assert.match(await text(section(page, "Monodromy")), /semisimple/);
  assert.match(await summary(page), /final check is still to come/);
  assert.equal(await basisTable(page).count(), 0);

  await openGate(page);
  await computed(page);
  await assertRounds();
  assert.equal(await basisTable(page).locator("tbody tr").count(), 14);
  assert.equal((await saved(page, "Download JSON")).text, native(PAPER[2]));
});

for (const [how, cancel] of [
  ["the button", (page) => button(page, "Cancel").click()],
  ["Escape", (page) => input(page).press("Escape")],
]) {
  test(`cancelling by ${how} ends the worker, and keeps what is known as unverified`, async (t) => {
    const page = await visit(t, linkTo(PAPER[0]), { gated: true });
    await held(page);
    const ends = page.workers().map((worker) => worker.waitForEvent("close"));
    assert.notEqual(ends.length, 0);
    await cancel(page);
    await Promise.all(ends);
    await openGate(page);
    assert.equal(await text(page.getByRole("status")), "Cancelled.");
    assert.match(await summary(page), /μ=5.*Not verified/s);
    assert.match(await text(section(page, "Spectrum")), /3\/2/);
    assert.equal(await basisTable(page).or(section(page, "Export")).count(), 0);
    await compute(page, PAPER[2]);
    assert.match(await summary(page), /μ=14/);
  });
}

test("a new polynomial replaces a running one, whose late result never shows", async (t) => {
  const page = await visit(t, linkTo(PAPER[2]), { gated: true });
  await held(page);
  await submit(page, "x^3+y^5");
  assert.doesNotMatch(await text(page.locator("main")), /μ=14/);
  await held(page, 2);
  await page.evaluate(() => globalThis.gate.held.reverse());
  await openGate(page);
  await computed(page);
  assert.match(await summary(page), /μ=8/);
  assert.equal(await basisTable(page).locator("tbody tr").count(), 8);
});

test("results say whose they are once the input is edited", async (t) => {
  const page = await visit(t, linkTo("x^3+y^5"));
  await computed(page);
  assert.equal(await page.locator("#earlier").count(), 0);
  await input(page).fill("x^3+y^7");
  assert.equal(await text(page.locator("#earlier .polynomial")), "y^5+x^3");
});

test("a long run is shared among workers, and gives the native bytes", async (t) => {
  const prepare = (context) =>
    context.addInitScript(() =>
      Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }),
    );
  const page = await visit(t, linkTo(DENSE_DEGREE_10), { gated: true, prepare });
  await held(page);
  assert.match(await text(page.locator(".status")), /\d+ primes/);
  // The leader can finish before a slow helper has started.
  if (page.workers().length < 2) await page.waitForEvent("worker");
  assert.equal(page.workers().length, 2);
  assert.equal(await page.evaluate(() => crossOriginIsolated), false);
  await openGate(page);
  assert.ok((await saved(page, "Download JSON")).text === native(DENSE_DEGREE_10));
});
