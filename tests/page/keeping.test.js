// Exports, links, the history and the compact view.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  compute,
  copied,
  HISTORY,
  input,
  option,
  saved,
  section,
  text,
  texts,
  unfold,
  usePage,
} from "../support/page.js";
import { native, PAPER } from "../support/project.js";

const visit = usePage();
const recent = (page) => texts(section(page, "History").getByRole("link"));
const showsMu = (page, mu) =>
  page.locator(".facts dd", { hasText: new RegExp(`^μ=${mu}$`) }).waitFor();

test("each format copies and downloads as the command line writes it", async (t) => {
  const page = await visit(t, linkTo(PAPER[0]));
  const endings = { JSON: "json", LaTeX: "tex", Singular: "sing", Sage: "sage", Macaulay2: "m2" };
  for (const [title, ending] of Object.entries(endings)) {
    const text = native(PAPER[0], title.toLowerCase());
    assert.equal(await copied(page, `Copy ${title}`), text);
    assert.deepEqual(await saved(page, `Download ${title}`), { name: `brieskorn.${ending}`, text });
  }
});

test("each plot saves as an SVG document", async (t) => {
  const page = await visit(t, `${linkTo("x^6+y^6+x^2*y^2+x")}&critical=1`);
  await computed(page);
  await unfold(page);
  for (const plot of [
    "spectrum",
    "eigenvalues",
    "matrix",
    "critical-values",
    "newton-polygon",
    "loop",
  ]) {
    const file = await saved(page, `Save as SVG: ${plot}`);
    assert.equal(file.name, `brieskorn-${plot}.svg`);
    const paths = await page.evaluate((text) => {
      const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
      return svg instanceof SVGSVGElement ? svg.querySelectorAll("path[color]").length : 0;
    }, file.text);
    assert.ok(paths > 1, plot);
  }
});

test("a link carries the options, and gives the same page again", async (t) => {
  const fragment = "#f=x*%28x%5E2%2By%5E3%29%5E2%2Bx&vars=y,x&invariants=1&shift=1";
  const page = await visit(t);
  await (await option(page, "Variables")).fill("y x");
  await (await option(page, "Invariants only")).check();
  await compute(page, PAPER[2]);
  await page.getByLabel("Show α − 1").check();
  assert.equal(new URL(page.url()).hash, fragment);
  assert.equal(await copied(page, "Copy the link"), page.url());

  const again = await visit(t, fragment);
  await computed(again);
  for (const name of ["Spectrum", "Good basis"]) {
    assert.equal(await text(section(again, name)), await text(section(page, name)));
  }
});

test("a link written by hand keeps its plus signs, and a broken one is refused", async (t) => {
  await showsMu(await visit(t, "#f=x^3+y^5&later=1"), 8);
  const broken = await visit(t, "#f=x%5E2%2");
  await broken.locator(".refusal").waitFor();
  assert.equal(await input(broken).inputValue(), "x%5E2%2");
});

test("back and forward move between polynomials", async (t) => {
  const page = await visit(t);
  await compute(page, PAPER[0]);
  await compute(page, PAPER[2]);
  await compute(page, PAPER[2]);
  await page.goBack();
  await showsMu(page, 5);
  assert.equal(await input(page).inputValue(), PAPER[0]);
  await page.goBack();
  await page.locator("#summary").waitFor({ state: "detached" });
  assert.equal(await input(page).inputValue(), "");
  await page.goForward();
  await page.goForward();
  await showsMu(page, 14);
});

test("the history outlives a reload, and can be cleared", async (t) => {
  const page = await visit(t);
  for (const polynomial of ["x^2", "x^3", "x^2"]) await compute(page, polynomial);
  const stored = () => page.evaluate((key) => localStorage.getItem(key), HISTORY);
  assert.equal(await stored(), '["f=x%5E2","f=x%5E3"]');
  await page.reload();
  await computed(page);
  assert.deepEqual(await recent(page), ["x^2", "x^3"]);
  await section(page, "History").getByRole("link", { name: "x^3" }).click();
  await showsMu(page, 2);
  await computed(page);
  await button(page, "Clear the history").click();
  assert.deepEqual([await recent(page), await stored()], [[], null]);
});

test("the history holds an input once, however its variables were spaced", async (t) => {
  const page = await visit(t);
  for (const names of ["y, x", "y x", "y, x"]) {
    await (await option(page, "Variables")).fill(names);
    await compute(page, "x^2+y^3");
  }
  assert.deepEqual(await recent(page), ["x^2+y^3"]);
});

test("a corrupt history does no harm", async (t) => {
  for (const stored of ["{", "null", '{"length":9}', '[7,null,["f=x"],"f=","%"]']) {
    const page = await visit(t, linkTo("x^2"), { history: stored });
    await computed(page);
    assert.deepEqual(await recent(page), ["x^2"]);
  }
});

test("nor does forbidden storage", async (t) => {
  const forbid = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  const page = await visit(t, linkTo("x^2"), {
    prepare: (context) => context.addInitScript(forbid),
  });
  await computed(page);
  assert.deepEqual(await recent(page), []);
});

test("the snippet puts a live, compact example into another page", async (t) => {
  const page = await visit(t, `${linkTo(PAPER[0])}&shift=1`);
  const snippet = await copied(page, "Copy the snippet");
  const notes = await page.context().newPage();
  await notes.route("**/notes", (route) =>
    route.fulfill({ contentType: "text/html", body: snippet }),
  );
  await notes.goto(new URL("/notes", page.url()).href);
  const frame = notes.frameLocator("iframe");
  await computed(frame);
  assert.match(await text(section(frame, "Spectrum")), /-1\/2/);
  assert.equal(await section(frame, "Examples").count(), 0);
  assert.equal(await notes.evaluate(() => document.activeElement.localName), "body");
  assert.equal(await frame.getByRole("link").getAttribute("href"), page.url());

  const steps = () => notes.evaluate(() => history.length);
  const before = await steps();
  await compute(frame, "x^3+y^5");
  await showsMu(frame, 8);
  assert.equal(await steps(), before);
  await page.reload();
  await computed(page);
  assert.deepEqual(await recent(page), [PAPER[0]]);
});
