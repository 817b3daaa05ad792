// Periods: the operator, its Riemann symbol, the series and the singular points.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  copied,
  held,
  openGate,
  section,
  table,
  text,
  texts,
  usePage,
} from "../support/page.js";
import { LONG_PERIODS, native } from "../support/project.js";

const visit = usePage();

test("the mirror of projective space, as papers have it", async (t) => {
  const page = await visit(t, "#f=x+y+z+1/(x*y*z)&periods=1&series=9");
  await computed(page);
  assert.deepEqual((await texts(page.locator(".sections h2"))).slice(0, 3), [
    "Picard–Fuchs",
    "Series",
    "Singular points",
  ]);
  assert.match(await text(page.locator("#operator")), /^L=D\^3-256t\^4\(D\+1\)\(D\+2\)\(D\+3\)$/);
  const heads = await texts(page.locator(".riemann thead th"));
  assert.deepEqual(heads, ["t", "0", "-1/4", "1/4", "p_1=0", "∞"]);
  assert.deepEqual(await table(page, "Riemann symbol"), [
    "exponents 0 0 0 0 1",
    "0 1/2 1/2 1/2 2",
    "0 1 1 1 3",
  ]);
  assert.equal(await text(page.locator(".named")), "p_1=16t^2+1");
  assert.match(await text(page.locator("#terms")), /^1\+24t\^4\+2520t\^8\+O\(t\^9\)/);
  const points = section(page, "Singular points");
  assert.match(await text(points), /monodromy: 5\..*defect is 0\./s);
  // 0 and the fourth roots of 1/256 make a cross.
  const { width, height } = await points.locator("path.plain").boundingBox();
  assert.ok(width > 100 && Math.abs(width - height) < 2);
});

test("progress streams from the worker, and nothing shows before it is verified", async (t) => {
  const page = await visit(t, `${linkTo(LONG_PERIODS)}&periods=1`, { gated: true });
  await held(page);
  assert.match(await text(page.locator(".status")), /\d+ primes so far/);
  assert.ok((await page.locator(".stages li").count()) > 2);
  assert.equal(await section(page, "Picard–Fuchs").count(), 0);
  await openGate(page);
  await section(page, "Picard–Fuchs").waitFor();
});

test("a long operator shows its beginning, unfolds, and is copied whole", async (t) => {
  const page = await visit(t, `${linkTo(LONG_PERIODS)}&periods=1`);
  await computed(page);
  const summands = page.locator("#operator .summand");
  assert.equal(await summands.count(), 4);
  const { picardFuchs } = JSON.parse(native(LONG_PERIODS, "json", "--periods"));
  await page.getByText("The operator in ∂").click();
  const whole = await copied(page, "Copy the operator in the derivative");
  assert.ok(picardFuchs.every((entry) => whole.includes(entry)));
  await button(page, "56 more summands").click();
  assert.equal(await summands.count(), 60);
  assert.match(await text(section(page, "Singular points")), /13\. Not shown are 47 more/);
});

test("an exact form has the operator 1", async (t) => {
  const page = await visit(t, "#f=x^2+y^2+a&family=a&form=x&pole=2");
  await computed(page);
  assert.match(await text(section(page, "Picard–Fuchs")), /exact.*operator is 1/s);
});

for (const [fields, message] of [
  ["&periods=1&series=few", /number of terms must be a whole number/],
  ["&family=a&form=x&form=y", /one numerator/],
  ["&family=b", /\bb\b/],
]) {
  test(`${fields} is refused, and not passed over`, async (t) => {
    const page = await visit(t, `#f=x^3+y^3+a*x*y+1${fields}`);
    await page.locator(".refusal").waitFor();
    assert.match(await text(page.getByRole("alert")), message);
  });
}
