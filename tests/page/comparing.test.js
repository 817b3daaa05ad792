// A pinned result beside the current one.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import { button, compute, copied, hashOf, section, table, text, usePage } from "../support/page.js";

const visit = usePage();
const beside = (fragment, pinned) => `${fragment}&compare=${encodeURIComponent(pinned)}`;

async function differences(page) {
  await page.locator(".differences").waitFor();
  return table(page, "Differences");
}

test("a family of constant μ: pinned, compared, linked and let go", async (t) => {
  const page = await visit(t, "#f=x^4+y^5&local=1");
  await button(page, "Pin to compare").click();
  assert.match(await text(section(page, "Comparison")), /y\^5\+x\^4 at the origin.*another/s);
  await compute(page, "x^4+y^5+x^2*y^3");
  const expected = [
    "Milnor number the same",
    "Tjurina number 12 11",
    "spectral numbers the same",
    "Jordan blocks of the monodromy the same",
    "factors of b(s) s+31/20 s+11/20",
  ];
  assert.deepEqual(await differences(page), expected);
  assert.equal(await page.locator("figure.comparison .accent").count(), 0);
  assert.match(await copied(page, "Copy the comparison"), /^factors of b\(s\)\ts\+31\/20\ts\+11/m);

  const linked = await visit(t, new URL(page.url()).hash);
  assert.deepEqual(await differences(linked), expected);
  await button(linked, "Unpin").click();
  assert.equal(await section(linked, "Comparison").count(), 0);
  assert.equal(hashOf(linked), "#f=x^4+y^5+x^2*y^3&local=1");
});

test("a germ beside a polynomial, in a frame: each side has what the other lacks", async (t) => {
  const page = await visit(t, beside("#f=x^4&embed=1", "f=x^2&local=1"));
  assert.deepEqual(await differences(page), [
    "Milnor number 1 3",
    "Tjurina number 1 germs only",
    "spectral numbers none 1/4, 3/4",
    "Jordan blocks of the monodromy none J_1(1/4), J_1(3/4)",
    "factors of b(s) s+1, s+1/2 germs only",
  ]);
  assert.notEqual(await page.locator("figure.comparison .accent").count(), 0);
});

test("a pinned link that is refused, or is markup, spares the result", async (t) => {
  for (const pinned of ["f=x^2*y^2", "f=<img src=x>&at=<b>1</b>"]) {
    const page = await visit(t, beside("#f=x^3", pinned));
    await section(page, "Comparison").getByText("It was refused.").waitFor();
    await computed(page);
    assert.equal(await page.locator("img, b").count(), 0);
  }
});
