// A link and a history as the page of commit 70c4230 wrote them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import { compute, HISTORY, input, saved, section, text, texts, usePage } from "../support/page.js";
import { native, PAPER } from "../support/project.js";

const visit = usePage();

const LINK = "#f=x*%28x%5E2%2By%5E3%29%5E2%2Bx&vars=y,x&invariants=1&prove=1&critical=1&shift=1";
const STORED = ["f=x%5E3%2By%5E5&vars=y,x&prove=1", "f=poly%20f%20%3D%20x2%2By3%3B", "f=x%5E2"];

test("a link asks the same question, and keeps its spelling", async (t) => {
  const page = await visit(t, LINK);
  await computed(page);
  assert.equal(await input(page).inputValue(), PAPER[2]);
  const flags = ["--vars", "y,x", "--invariants", "--prove", "--critical-values"];
  assert.equal((await saved(page, "Download JSON")).text, native(PAPER[2], "json", ...flags));
  assert.match(await text(section(page, "Spectrum")), /-8\/15/);
  assert.equal(new URL(await page.getByLabel("Permanent link").inputValue()).hash, LINK);
});

test("so does the link of an iframe", async (t) => {
  const page = await visit(t, `${LINK}&embed=1`);
  await computed(page);
  assert.match(await text(section(page, "Spectrum")), /-8\/15/);
  assert.equal(await section(page, "Examples").count(), 0);
});

test("a history is in view as it was typed, opens with its options, and stays whole", async (t) => {
  const page = await visit(t, "", { history: JSON.stringify(STORED) });
  const links = section(page, "History").getByRole("link");
  assert.deepEqual(await texts(links), ["x^3+y^5", "poly f = x2+y3;", "x^2"]);
  await links.first().click();
  await computed(page);
  assert.equal(new URL(page.url()).hash, `#${STORED[0]}`);
  await compute(page, "x^4+y^2");
  const stored = await page.evaluate((key) => localStorage.getItem(key), HISTORY);
  assert.deepEqual(JSON.parse(stored).slice(1), STORED);
});
