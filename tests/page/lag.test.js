// Events that arrive while the document lags behind, as it does on a busy machine. None is lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  held,
  input,
  option,
  rows,
  section,
  summary,
  text,
  usePage,
  whileLagging,
} from "../support/page.js";
import { inputOf, PAPER } from "../support/project.js";

const visit = usePage();

for (const [how, compute] of [
  ["Enter", (page) => page.keyboard.press("Enter")],
  ["the button", (page) => page.getByRole("button", { name: "Compute" }).click()],
]) {
  test(`${how} computes all that was typed, not what was last drawn`, async (t) => {
    const page = await visit(t);
    await page.keyboard.type("x^3+y^");
    await whileLagging(page, async () => {
      await page.keyboard.type("55");
      await compute(page);
    });
    await computed(page);
    assert.equal(await input(page).inputValue(), "x^3+y^55");
    assert.match(await summary(page), /μ=108/);
  });
}

test("one field's edit does not undo another's", async (t) => {
  const page = await visit(t, linkTo("x^2+y^2"));
  await computed(page);
  await option(page, "Variables");
  await whileLagging(page, async () => {
    await page.getByLabel("Show α − 1").click();
    await input(page).fill("x^3+y^5");
    await (await option(page, "Variables")).fill("y x");
    await (await option(page, "Prove over ℚ")).click();
    await (await option(page, "Invariants only")).click();
  });
  assert.equal(await text(page.locator("#earlier .polynomial")), "x^2+y^2");
  await input(page).press("Enter");
  await computed(page);
  assert.equal(new URL(page.url()).hash, "#f=x%5E3%2By%5E5&vars=y,x&invariants=1&prove=1&shift=1");
});

test("nor does the column of an entry undo its row", async (t) => {
  const page = await visit(t, linkTo(inputOf("dense-4")));
  await computed(page);
  await whileLagging(page, async () => {
    await page.getByLabel("Show α − 1").click();
    await page.getByLabel("Row", { exact: true }).fill("7");
    await page.getByLabel("Column", { exact: true }).fill("9");
  });
  assert.match(await text(page.locator("#entry .read")), /^\(A_0\)_7,9=/);
});

test("progress is drawn in full once the page catches up", async (t) => {
  const page = await visit(t, "", { gated: true });
  await input(page).fill(PAPER[2]);
  // Enter must be the one event that is drawn, so the preview has to come before the lag.
  await page.locator("#reading .read").waitFor();
  await whileLagging(page, async () => {
    await input(page).press("Enter");
    await held(page);
    assert.deepEqual(await rows(page, "Rounds"), []);
  });
  assert.equal((await rows(page, "Rounds")).at(-1).at(-1), "the Brieskorn lattice");
  assert.match(await text(section(page, "Spectrum")), /7\/15/);
});
