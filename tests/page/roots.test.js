// The roots that the plot of critical values shows, on polynomials whose roots are planted.

import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "brieskorn";
import { roots } from "../../www/roots.js";

/** Each of `expected` is found once, to nine digits. */
async function assertRoots(factors, expected) {
  const found = await roots((await parse(factors.join("*"))).polynomial);
  assert.equal(found.length, expected.length);
  for (const [re, im] of expected) {
    const near = found.filter(([x, y]) => Math.hypot(x - re, y - im) <= 1e-9 * Math.hypot(re, im));
    assert.equal(near.length, 1, `${re} + ${im}i`);
  }
}

const upTo = (count) => Array.from({ length: count }, (_, k) => k + 1);

test("zero, a fraction and a conjugate pair", async () => {
  await assertRoots(["t"], [[0, 0]]);
  const planted = [
    [0, 0],
    [-2 / 3, 0],
    [1, 2],
    [1, -2],
  ];
  await assertRoots(["t", "(t+2/3)", "(t^2-2*t+5)"], planted);
});

test("1 to 60, which doubles cannot tell from the coefficients", async () => {
  await assertRoots(
    upTo(60).map((k) => `(t-${k})`),
    upTo(60).map((k) => [k, 0]),
  );
});

test("a tight cluster far from 0, and sizes from 10⁻⁴⁰ to 10⁴⁰", async () => {
  const factors = [...upTo(12).map((k) => `(t-10^6-${k})`), "(t-1/10^40)", "(t+10^40)"];
  await assertRoots(factors, [...upTo(12).map((k) => [1e6 + k, 0]), [1e-40, 0], [-1e40, 0]]);
});

test("a polynomial in a high power of t", async () => {
  const turn = (k) => (2 * Math.PI * k) / 1000;
  await assertRoots(
    ["(t^1000-2^1000)"],
    upTo(1000).map((k) => [2 * Math.cos(turn(k)), 2 * Math.sin(turn(k))]),
  );
});

test("roots that cannot be placed are not guessed, and the search can be stopped", async () => {
  assert.equal(await roots("t^501+t+1"), undefined);
  assert.equal(await roots(`t-1${"0".repeat(400)}`), undefined);
  await assert.rejects(roots("t^2+t+1", AbortSignal.abort()), { name: "AbortError" });
});
