// What the page shows of germs, Laurent polynomials and forms.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import {
  compute,
  copied,
  rows,
  section,
  spectrum,
  summary,
  table,
  text,
  texts,
  usePage,
} from "../support/page.js";
import { native } from "../support/project.js";

const visit = usePage();

async function show(t, fragment) {
  const page = await visit(t, fragment);
  await computed(page);
  return page;
}

const facts = async (page) => (await texts(page.locator(".facts > div"))).join("; ");
const polygon = async (page) =>
  (await page.locator("figure.newton-polygon svg").getAttribute("aria-label")).split(
    "vertices ",
  )[1];
const group = (page, name) => page.getByRole("group", { name });
const typeset = (polynomial) => polynomial.replaceAll("*", "").replaceAll("theta", "θ");

test("a cusp: its numbers, b(s) with the factor s + 1, and the relation modulo θ^K", async (t) => {
  const page = await show(t, "#f=x^2+y^3&local=1&precision=7");
  assert.equal(
    await facts(page),
    "Milnor numberμ=2; Tjurina numberτ=2; typeA_2; log can. threshold5/6; branches1; deltaδ=1; " +
      "quasi-homogeneousyes",
  );
  assert.equal(await text(page.locator("#b-function")), "b(s)=(s+1)(s+5/6)(s+7/6)");
  assert.equal(await copied(page, "Copy b(s)"), "(s+1)*(s+5/6)*(s+7/6)");
  assert.match(await text(page.locator(".relation")), /≡.* modulo θ\^7H″$/);
  assert.doesNotMatch(await text(page.locator(".sections, #summary")), /O\(|infinity|tame/);
  assert.equal(await section(page, "Critical values").count(), 0);
});

test("the root −1 joins that factor, and a smooth point has no other", async (t) => {
  const page = await show(t, "#f=x*y&local=1");
  assert.equal(await text(page.locator("#b-function")), "b(s)=(s+1)^2");
  await compute(page, "x+y^2");
  assert.equal(await text(page.locator("#b-function")), "b(s)=(s+1)");
  assert.match(await summary(page), /μ=0.*smooth/s);
});

test("a shifted root is marked, in b(s) and on the axis", async (t) => {
  const page = await show(t, "#f=x^4+y^5+x*y^4&local=1");
  assert.deepEqual(await texts(page.locator(".shifted")), ["(s+11/20)"]);
  const plot = page.locator("figure.bernstein-roots");
  const [mark, axis] = await Promise.all(
    ["path.accent", "path.plain[stroke]"].map((part) => plot.locator(part).boundingBox()),
  );
  const place = (2 * (mark.x + mark.width / 2 - axis.x)) / axis.width;
  assert.ok(Math.abs(place - 11 / 20) < 0.01, `${place}`);
});

test("the Newton polygon of a germ is that around its point", async (t) => {
  for (const [fragment, vertices] of [
    ["#f=7+x^5+x^2*y^2+y^5+x^4*y^4+x^7&local=1", "(0, 5), (2, 2), (5, 0)."],
    ["#f=x^2*y+y^4&local=1", "(0, 4), (2, 1)."],
    ["#f=x*y&local=1", "(1, 1)."],
    ["#f=(y+1/2)^2-x*(x-1)^3&at=1,-1/2", "(0, 2), (3, 0)."],
  ]) {
    assert.equal(await polygon(await show(t, fragment)), vertices);
  }
});

test("on a torus: negative exponents, the spectrum's ends and the weight −1", async (t) => {
  const page = await show(t, "#f=x+y+1/(x*y)&laurent=1");
  assert.equal(await text(page.locator("#reading .read")), "f=x+y+x^-1y^-1 in ℚ[x^±1, y^±1]");
  assert.deepEqual(await spectrum(page), ["0:1", "1:1", "2:1"]);
  assert.match(await text(section(page, "Spectrum")), /lie in \[0,2\]/);
  assert.deepEqual(await table(page, "Spectral pairs"), ["0 3 1", "1 1 1", "2 -1 1"]);
  assert.deepEqual(await table(page, "Hodge numbers"), ["p=0 1 0 0", "p=1 0 1 0", "p=2 0 0 1"]);
  assert.deepEqual(await table(page, "Jordan blocks"), ["1 3 1"]);
  assert.equal(await polygon(page), "(-1, -1), (1, 0), (0, 1).");
  const { basis } = JSON.parse(native("x+y+1/(x*y)", "json", "--laurent"));
  const shown = await rows(page, "Elements of the good basis");
  assert.deepEqual(
    shown.map((row) => row[2]),
    basis.map(typeset),
  );

  await page.getByLabel("Show α − 1").check();
  const outside = await page.locator("figure svg").evaluateAll((plots) =>
    plots.flatMap((svg) => {
      const [{ x, y, width, height }, frame] = [svg.getBBox(), svg.viewBox.baseVal];
      const fits = x >= 0 && y >= -2 && x + width <= frame.width && y + height <= frame.height + 2;
      return fits ? [] : [svg.ariaLabel];
    }),
  );
  assert.deepEqual(outside, []);
});

test("the operators of an elliptic family, with the leading coefficient in factors", async (t) => {
  const page = await show(t, "#f=y^2-x^3+3*x&operators=1");
  const operator = (kind) => text(group(page, `The ${kind} operator`).locator(".summand"));
  assert.equal(await operator("Picard–Fuchs"), "(36t^2-144)∂_t^2\n+72t∂_t\n+5");
  assert.equal(await operator("oscillatory"), "36D^2\n+36D\n+(-144τ^2+5)");
  const factors = await texts(group(page, "Factors of the leading").locator(".factor"));
  assert.deepEqual(factors, ["a constant36", "critical values(t^2-4)"]);
  const plain = await copied(page, "Copy the Picard–Fuchs operator");
  assert.equal(plain, "(36*t^2-144)*Dt^2+72*t*Dt+5");
});

test("coordinates and degrees: of a class, of zero, and past a germ's precision", async (t) => {
  const forms = (page) => texts(section(page, "Forms").getByRole("listitem"));
  // In this lattice 3x² = 0 and 3x³ = θ.
  assert.deepEqual(await forms(await show(t, "#f=x^3&form=x^3-x&form=x^2")), [
    "g=x^3-x has V-degree 4/3[g]=1/3θφ_1-φ_2",
    "g=x^2 is the zero class[g]=0",
  ]);
  assert.deepEqual(
    await forms(await show(t, "#f=x^3&local=1&precision=3&form=x^3-x&form=theta^5")),
    [
      "g=x^3-x has V-degree 2/3[g]≡1/3θφ_1-φ_2modulo θ^3",
      "g=θ^5 has V-degree at least 10/3[g]≡0modulo θ^3",
    ],
  );
});

test("a proof says which parts it leaves modular", async (t) => {
  const page = await show(t, "#f=x^3-3*x&prove=1&operators=1&critical=1");
  assert.match(
    await summary(page),
    /proved over ℚ, and its critical values and the factors.*modulo/,
  );
});

for (const [method, words] of Object.entries({
  weights: /follow from the weights.*hypotheses/s,
  "thom-sebastiani": /follows from Thom–Sebastiani.*hypotheses/s,
})) {
  test(`a result by the method ${method} says so`, async (t) => {
    // When the engine takes a short cut is its own affair, so the result is labelled on its way.
    const label = (method) => {
      globalThis.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          this.addEventListener("message", ({ data }) => {
            if (data.value?.spectrum) data.value.method = method;
          });
        }
      };
    };
    const prepare = (context) => context.addInitScript(label, method);
    const page = await visit(t, "#f=x^3+y^4&invariants=1", { prepare });
    await computed(page);
    assert.match(await summary(page), words);
  });
}
