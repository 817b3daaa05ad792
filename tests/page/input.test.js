// The input: reading as you type, errors, options and the gallery.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  compute,
  input,
  option,
  section,
  submit,
  summary,
  text,
  texts,
  usePage,
} from "../support/page.js";
import { PAPER } from "../support/project.js";

const visit = usePage();

test("the box has the focus, and the polynomial is typeset as it is typed", async (t) => {
  const page = await visit(t);
  await page.keyboard.type("x_1^3 - 0.5 alpha x_1");
  await page.locator("#reading mfrac").waitFor();
  await page.locator("#reading", { hasText: /αx1/ }).waitFor();
  assert.equal(await text(page.locator("#reading .read")), "f=x_1^3-1/2αx_1 in ℚ[α, x_1]");
  assert.equal(await section(page, "Spectrum").count(), 0);
});

test("a choice in reading is told", async (t) => {
  const page = await visit(t, linkTo("x2+y3"));
  await computed(page);
  assert.equal(await text(page.locator("#reading .polynomial")), "y^3+x^2");
  assert.match(await text(page.locator("#reading .aside")), /x2/);
});

test("Greek capitals are typeset as letters", async (t) => {
  const page = await visit(t, linkTo("Omega^2+Δ^3"));
  await computed(page);
  assert.equal(await text(page.locator("#reading .polynomial")), "Δ^3+Ω^2");
});

test("an error is underlined at its span, which counts characters", async (t) => {
  const page = await visit(t);
  await input(page).fill("x² + 𝑦³ + sin(x)");
  await page.getByRole("alert").getByText("Not a polynomial.").waitFor();
  assert.match(await text(page.locator(".underlay mark")), /^sin/);
  assert.equal(await input(page).getAttribute("aria-invalid"), "true");
  await input(page).fill("x² + y³");
  await page.locator("#reading math").first().waitFor();
  assert.equal(await page.locator(".underlay mark, .refusal").count(), 0);
});

test("markup stays text, in the input, the variables, a link and the history", async (t) => {
  const markup = `"><img src=x onerror="throw 1"><b>$x$ [tame]</b>`;
  const encoded = encodeURIComponent(markup);
  const page = await visit(t, `#f=${encoded}`, { history: JSON.stringify([`f=${encoded}`]) });
  const assertText = async () => {
    await page.locator(".refusal").waitFor();
    assert.equal(await page.locator("img, b").count(), 0);
  };
  await assertText();
  assert.equal(await input(page).inputValue(), markup);
  assert.equal(await text(page.locator(".entry .underlay")), markup);
  assert.equal(await text(section(page, "History").getByRole("link")), markup);
  await page.goto(`${page.url().split("#")[0]}#f=x^2&vars=${encoded}`);
  await page.waitForFunction(
    (markup) => document.querySelector("#variables").value === markup,
    markup,
  );
  await assertText();
  await submit(page, `x^2+${markup}`);
  await assertText();
});

test("the options reach the engine", async (t) => {
  const page = await visit(t);
  await (await option(page, "Variables")).fill("y, x");
  await (await option(page, "Prove over ℚ")).check();
  await compute(page, PAPER[0]);
  assert.equal(await text(page.locator(".ring")), "in ℚ[y, x]");
  assert.match(await summary(page), /proved over ℚ/);
  await (await option(page, "Prove over ℚ")).uncheck();
  await (await option(page, "Invariants only")).check();
  await computed(page);
  assert.match(await text(section(page, "Good basis")), /left out/);
  assert.match(page.url(), /&vars=y,x&invariants=1$/);
});

test("every example of the gallery runs, and bears out its remark", async (t) => {
  const page = await visit(t);
  const expected = [
    /μ=5.*largest Jordan block2/s,
    /μ=5.*largest Jordan block3/s,
    /μ=14.*semisimple/s,
    /μ=2.*Picard–Fuchs operator, of order 2/s,
    /for generic a.*μ=8/s,
    /Not tame.*λ=1/s,
    /μ=1000/,
    /μ=8.*E_8.*A_0=0/s,
    /Local.*μ=11/s,
    /\(s\+11\/20\).*Diamonds/s,
    /E_6.*is a polynomial.*F_13=/s,
    /germ at \(1, 0\).*A_2/s,
    /torus.*μ=3.*D\^3\+27τ\^3/s,
    /\+12t_3\^8\/8!.*\+620t_3\^11\/11!.*\+87304t_3\^14\/14!/s,
    /torus.*μ=4.*g=xy/s,
    /x on the torus and y on the line.*μ=4/s,
    /1\+24t\+2520t\^2\+369600t\^3/,
    /order 3.*1\+5t\+73t\^2\+1445t\^3/s,
    /order 4.*-a\^5\(D\+1\)\^4/s,
    /order 2.*a019∞/s,
  ];
  const links = await section(page, "Examples").getByRole("link").all();
  assert.equal(links.length, expected.length);
  for (const [index, link] of links.entries()) {
    await button(page, "Examples").click();
    await link.click();
    await page.getByText(/^Computed in|^Not tame\.$/).waitFor();
    const shown = await texts(page.locator(".refusal, main > div"));
    assert.match(shown.join(""), expected[index]);
  }
});
