// What the page shows of a result.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  compute,
  copied,
  input,
  rows,
  section,
  spectrum,
  summary,
  table,
  text,
  texts,
  unfold,
  usePage,
} from "../support/page.js";
import { inputOf, MU_1000, native, ORDER_20, PAPER } from "../support/project.js";

const visit = usePage();

async function show(t, polynomial) {
  const page = await visit(t, linkTo(polynomial));
  await computed(page);
  return [page, JSON.parse(native(polynomial))];
}

test("the summary, the spectrum and the monodromy of the paper's first example", async (t) => {
  const [page] = await show(t, PAPER[0]);
  assert.match(
    await summary(page),
    /^Global: on the whole space ℂ\^2.*μ=5.*f is tame: .*modulo fresh primes/s,
  );
  assert.deepEqual(await spectrum(page), ["1/2:1", "1:3", "3/2:1"]);
  assert.deepEqual(await table(page, "Spectral pairs"), ["1/2 2 1", "1 1 3", "3/2 0 1"]);
  assert.deepEqual(await table(page, "Hodge numbers"), ["p=0 1 0", "p=1 0 4"]);
  assert.deepEqual(await table(page, "Jordan blocks"), ["1 1 3", "-1 2 1"]);
  assert.equal(await text(page.locator("#characteristic")), "det(X-T)=Φ_1^3Φ_2^2");
  assert.match(await text(section(page, "Monodromy")), /T=exp\(-2πiA_1\)⋅exp\(-2πiN\)/);
  const arcs = await page.locator("figure.spectrum path.accent").getAttribute("d");
  assert.equal(arcs.match(/a/g).length, 1);
  await page
    .getByRole("img", { name: "polygon, with vertices (0, 0), (2, 0), (2, 2), (0, 2)." })
    .waitFor();

  await page.getByLabel("Show α − 1").check();
  assert.deepEqual(await spectrum(page), ["-1/2:1", "0:3", "1/2:1"]);
  assert.deepEqual(await table(page, "Spectral pairs"), ["-1/2 2 1", "0 1 3", "1/2 0 1"]);
  assert.match(await text(section(page, "Spectrum")), /lie in \(-1,1\), symmetric about 0/);
});

test("the Newton polygon leaves out inner and collinear exponents", async (t) => {
  const [page] = await show(t, PAPER[2]);
  await page.getByRole("img", { name: "polygon, with vertices (0, 0), (5, 0), (1, 6)." }).waitFor();
});

test("eigenvalues stand at exp(−2πiα), not at its conjugate", async (t) => {
  const [page] = await show(t, "x^4");
  assert.deepEqual(await table(page, "Jordan blocks"), ["-i 1 1", "-1 1 1", "i 1 1"]);
  assert.equal(await section(page, "Newton polygon").count(), 0);
  await compute(page, "x^3");
  assert.deepEqual(await table(page, "Jordan blocks"), ["exp(-2πi⋅1/3) 1 1", "exp(-2πi⋅2/3) 1 1"]);
});

test("the basis and the matrices are the result's, with N marked", async (t) => {
  const [page, result] = await show(t, PAPER[1]);
  const shown = (await rows(page, "Elements of the good basis")).map((row) => row.slice(1, 3));
  const typeset = (element) => element.replaceAll("*", "").replaceAll("theta", "θ");
  assert.deepEqual(
    shown,
    result.basis.map((element, j) => [result.spectrum[j], typeset(element)]),
  );

  const a0 = Array(25).fill("0");
  for (const [i, j, value] of result.a0) a0[5 * i + j] = value;
  const cells = (name, selector) => texts(page.getByRole("group", { name }).locator(selector));
  assert.deepEqual(await cells("Matrix A0", "mtd"), a0);
  // The spectrum is 1/2, 1, …, 5/2, so α rises by 1 in two steps.
  const inN = a0.filter((value, at) => value !== "0" && Math.floor(at / 5) === (at % 5) + 2);
  assert.equal(inN.length, 3);
  assert.deepEqual(await cells("Matrix A0", ".in-n"), inN);
});

test("long numbers fold, and copy in full", async (t) => {
  const [page, result] = await show(t, inputOf("dense-4"));
  const [row, column, value] = result.a0.findLast((entry) => entry[2].length > 60);
  await page.getByLabel("Row", { exact: true }).fill(`${row + 1}`);
  await page.getByLabel("Column", { exact: true }).fill(`${column + 1}`);
  const folded = page.locator("#entry").getByRole("button", { name: /^Number of \d+/ });
  assert.match(await text(folded.locator("math")), /^-?\d{4}…\d{4}/);
  await folded.click();
  assert.equal(await text(page.locator(".digits")), value);
  assert.equal(await copied(page, "Copy the number"), value);

  await page.getByRole("group", { name: "Pages of the good basis" }).getByText("Last").click();
  assert.equal(await copied(page, `Copy element ${result.milnorNumber}`), result.basis.at(-1));
});

test("a large matrix is a picture whose entries can be inspected", async (t) => {
  const [page, { a0 }] = await show(t, MU_1000);
  const picture = page.getByRole("img", {
    name: `1000 by 1000 matrix A0 has ${a0.length} non-zero`,
  });
  const entry = () => text(page.locator("#entry .read"));
  const entries = a0.map(([i, j, value]) => `(A_0)_${i + 1},${j + 1}=${value}`);
  assert.equal(await entry(), entries[0]);
  await button(page, "Next non-zero").press("Enter");
  assert.equal(await entry(), entries[1]);

  // The picture is 240 wide, inside a margin of 8.
  const target = a0.at(-1);
  const scale = (await picture.boundingBox()).width / 256;
  const [y, x] = target.map((index) => (8 + 0.24 * index) * scale);
  await picture.click({ position: { x, y } });
  const [, row, column] = (await entry()).match(/_(\d+),(\d+)=/).map(Number);
  assert.ok(Math.abs(row - target[0]) < 20 && Math.abs(column - target[1]) < 20);
  assert.ok(a0.some(([i, j]) => i + 1 === row && j + 1 === column));
});

test("A0 is never clipped, and all of it can be listed", async (t) => {
  for (const [polynomial, width] of [
    [PAPER[1], 360],
    ["x^3+y^4+x*y+x", 1280],
    ["x^3+y^4+x*y+x", 600],
    ["x^4+y^4+x*y+x+y", 1280],
  ]) {
    const page = await visit(t, linkTo(polynomial), { viewport: { width, height: 800 } });
    await computed(page);
    await page.evaluate(() => document.fonts.ready);
    const whole = page.locator(".written .scroller, figure.matrix, .entries").first();
    assert.ok(await whole.evaluate((box) => box.scrollWidth <= box.clientWidth), polynomial);
  }
  const [page, { a0 }] = await show(t, ORDER_20);
  await page.getByText("All non-zero entries").click();
  const listed = await texts(page.locator(".entries li"));
  const next = page.getByRole("group", { name: "Pages of the entries" }).getByText("Next");
  while (listed.length < a0.length) {
    await next.click();
    listed.push(...(await texts(page.locator(".entries li"))));
  }
  const places = (entries) => entries.map((entry) => entry.split("=")[0]);
  assert.deepEqual(
    places(listed),
    a0.map(([i, j]) => `(A_0)_${i + 1},${j + 1}`),
  );
});

test("the critical values come on request", async (t) => {
  const [page] = await show(t, PAPER[0]);
  await button(page, "Find the critical values").click();
  await page.getByRole("table", { name: "Critical values by multiplicity" }).waitFor();
  assert.deepEqual(await table(page, "Critical values by multiplicity"), ["1 0", "4 -1"]);
  assert.match(page.url(), /&critical=1$/);
  const plot = page.locator("figure.critical-values");
  await plot.waitFor();
  assert.match(await text(plot), /×4.*approximate/s);
  // The multiple value −1 stands to the left of the simple value 0, at the same height.
  const [multiple, simple] = await Promise.all(
    ["accent", "plain"].map((ink) => plot.locator(`path.${ink}`).boundingBox()),
  );
  assert.ok(multiple.x + 100 < simple.x && Math.abs(multiple.y - simple.y) < 3);

  for (const [polynomial, values] of [
    ["x^2+3/4", "3/4"],
    ["x^3-3*x", "the roots of t^2-4"],
  ]) {
    const other = await visit(t, `${linkTo(polynomial)}&critical=1`);
    await computed(other);
    assert.deepEqual(await table(other, "Critical values by multiplicity"), [`1 ${values}`]);
  }
});

test("asking for the critical values spares what has been typed since", async (t) => {
  const [page] = await show(t, PAPER[0]);
  await input(page).fill("x^3+y^");
  // The error moves the button when it shows.
  await page.locator(".refusal").waitFor();
  await button(page, "Find the critical values").click();
  await page.getByRole("table", { name: "Critical values by multiplicity" }).waitFor();
  assert.equal(await input(page).inputValue(), "x^3+y^");
  assert.equal(await text(page.locator("#earlier .polynomial")), "x^2y^2+x^2+y^2");
});

test("an undecided polynomial says so, and μ = 0 is an answer", async (t) => {
  const [page, result] = await show(t, "x*y^3*z-3*x*y+y-z");
  assert.equal(result.tameness.verdict, "undecided");
  assert.match(await text(page.locator("#summary .caution")), /undecided.*holds if f is tame/s);
  await compute(page, "x+y^2");
  assert.match(await text(section(page, "Good basis")), /is empty/);
});

test("every term explains itself in place, and About cites the paper", async (t) => {
  const page = await visit(t);
  assert.match(await text(section(page, "About")), /Schulze, Good bases for tame polynomials/);
  for (const fragment of [
    `${linkTo(PAPER[0])}&prove=1`,
    linkTo(MU_1000),
    linkTo("x^2*y+x"),
    linkTo("x+y^2"),
    "#f=x^3+y^5&local=1&prove=1&form=x",
    "#f=x^2+y^3+z^7&local=1",
    "#f=x+y+1/(x*y)&laurent=1",
    "#f=x^4+x^2+x&operators=1",
    "#f=x+y+x*y+1/(x*y)&periods=1",
    "#f=x^3+y^3&potential=1",
  ]) {
    const page = await visit(t, fragment);
    await page.getByText(/^Computed in|^Not tame\.$/).waitFor();
    await unfold(page);
    const notes = await page.locator(".defined").evaluateAll(async (terms) => {
      const notes = [];
      for (const term of terms) {
        term.click();
        await new Promise((resolve) => setTimeout(resolve));
        notes.push(term.closest(".prose").querySelector("[role=note]")?.textContent ?? "");
      }
      return notes;
    });
    assert.ok(notes.length > 5);
    for (const note of notes) assert.match(note, /^[^$\\]{40,}\.$/);
  }
});
