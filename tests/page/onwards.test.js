// No dead ends: the ways on from a refusal and from a run that was cut short.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  hashOf,
  held,
  input,
  openGate,
  section,
  summary,
  text,
  texts,
  usePage,
} from "../support/page.js";
import { PAPER } from "../support/project.js";

const visit = usePage();

for (const [polynomial, asked, label, then, shown] of [
  ["(1+x+y)^3/(x*y)", "&laurent=1", "Periods", "&periods=1", /^Periods.*order 2/s],
  ["(x+y+1/(x*y))^2", "&laurent=1", "Periods", "&periods=1", /^Periods.*order/s],
  ["x+y+1/(x*y)", "", "Periods", "&periods=1", /^Periods.*order 2/s],
  ["x^3+y^3+z^3-3*psi*x*y*z", "", "Family in psi", "&family=psi", /functions of ψ/],
  ["x+y+t/(x*y)+1", "&laurent=1", "Family in t", "&family=t", /functions of t/],
  ["x^2*y+x", "", "μ and τ only", "&milnor=1", /μ=0.*τ=0/s],
  ["x^100+y^100", "", "μ and τ only", "&milnor=1", /μ=9801.*τ=9801/s],
  ["x^100+y^100", "&local=1", "μ and τ only", "&local=1&milnor=1", /^Local.*τ=9801/s],
]) {
  test(`${polynomial}${asked} offers "${label}"`, async (t) => {
    const page = await visit(t, linkTo(polynomial) + asked);
    await button(page, label).waitFor();
    assert.doesNotMatch(await text(page.locator("main")), /--[a-z]/);
    await button(page, label).click();
    await page.locator("#summary", { hasText: /^Periods|τ/ }).waitFor();
    await computed(page);
    assert.match(await summary(page), shown);
    assert.equal(hashOf(page), `#f=${polynomial}${then}`);
  });
}

test("μ and τ lead on to the spectrum", async (t) => {
  const page = await visit(t, "#f=x^3+y^5&milnor=1");
  await button(page, "Compute the spectrum too").click();
  await section(page, "Spectrum").waitFor();
  assert.equal(hashOf(page), "#f=x^3+y^5");
});

test("a limit is raised from its refusal, and the link and the history keep it", async (t) => {
  const page = await visit(t, "#f=x^3+y^5&limit=milnor=5&limit=degree=77");
  await button(page, "Raise it to 50").click();
  await computed(page);
  const link = "#f=x^3+y^5&limit=degree=77&limit=milnor=50";
  assert.equal(hashOf(page), link);
  await page.goto(page.url().split("#")[0]);
  await section(page, "History").getByRole("link").click();
  await computed(page);
  assert.equal(hashOf(page), link);
});

test("a limit that is none is refused", async (t) => {
  for (const limit of ["size=3", "milnor", "milnor=-1"]) {
    const page = await visit(t, `#f=x^2&limit=${limit}`);
    await page.getByRole("alert").getByText("A limit is a name and a whole number").waitFor();
  }
});

test("a cancelled run says so above what it left, marks that, and runs again", async (t) => {
  const page = await visit(t, linkTo(PAPER[0]), { gated: true });
  await held(page);
  await input(page).press("Escape");
  assert.match(await text(page.locator("#ending")), /cancelled.*partial.*not been verified/s);
  assert.deepEqual(await texts(page.locator(".partial h2")), ["Spectrum", "Monodromy"]);
  assert.equal(await button(page, "Pin to compare").count(), 0);
  await openGate(page);
  await button(page, "Run it again").click();
  await computed(page);
  assert.equal(await page.locator("#ending, .partial").count(), 0);
});

test("cancelled periods have no result", async (t) => {
  const page = await visit(t, "#f=x+1/x&periods=1", { gated: true });
  await held(page);
  await input(page).press("Escape");
  assert.match(await text(page.locator("#ending")), /cancelled.*no result/s);
});

test("a step that fails keeps the verified result from before it, and says so", async (t) => {
  const page = await visit(t, "#f=x^3*y^2+x^2+x*y");
  await button(page, "Add the potential").click();
  await page.getByText("No potential.").waitFor();
  assert.match(await text(page.locator("#ending")), /failed.*verified result from before/s);
  assert.equal(await page.locator(".partial").count(), 0);
  assert.equal(await page.locator("#degrees").count(), 0);
});
