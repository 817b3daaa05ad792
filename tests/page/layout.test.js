// The answer comes first, and the rest is within reach.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import { button, input, section, texts, usePage } from "../support/page.js";

const visit = usePage();
const viewport = { width: 1280, height: 800 };

async function show(t, fragment, options = { viewport }) {
  const page = await visit(t, fragment, options);
  await computed(page);
  await page.evaluate(() => document.fonts.ready);
  return page;
}

async function assertInView(locator) {
  const { y, height } = await locator.boundingBox();
  assert.ok(y >= 0 && y + height <= viewport.height, `${locator} is at ${y}`);
}

for (const fragment of [
  "#f=x^5+x^2*y^2+y^5",
  "#f=x^5+x^2*y^2+y^5&local=1",
  "#f=x+y+1/(x*y)&laurent=1&operators=1",
]) {
  test(`the first screen of ${fragment} has f, the question, the numbers and the plot`, async (t) => {
    const page = await show(t, fragment);
    for (const part of ["#reading .read", "#answered", ".facts", "figure.spectrum"]) {
      await assertInView(page.locator(part));
    }
  });
}

test("the first screen of periods has the operator and its Riemann symbol", async (t) => {
  const page = await show(t, "#f=x^5+y^5+z^5+u^5+v^5-5*a*x*y*z*u*v&family=a");
  for (const part of ["#answered", "#operator", ".riemann"]) await assertInView(page.locator(part));
});

test("a result with μ = 16 takes at most 3,100 pixels", async (t) => {
  const page = await show(t, "#f=x^5+x^2*y^2+y^5");
  const height = await page.evaluate(() => document.documentElement.scrollHeight);
  assert.ok(height <= 3100, `${height}`);
});

for (const width of [1280, 360]) {
  test(`the bar stays in view, and leads to each section, at ${width} px`, async (t) => {
    const fragment = "#f=x^3+y^4+x*y&operators=1";
    const page = await show(t, fragment, { viewport: { ...viewport, width } });
    const bar = page.getByRole("navigation", { name: "Sections" });
    const titles = await texts(page.locator(".sections h2"));
    assert.deepEqual(await texts(bar.getByRole("button")), ["Input", ...titles]);
    for (const title of titles) {
      await button(bar, title).press("Enter");
      assert.deepEqual(await texts(page.locator("h2:focus")), [title]);
      const heading = section(page, title).locator("h2");
      await assertInView(bar);
      await assertInView(heading);
      const [above, below] = [await bar.boundingBox(), await heading.boundingBox()];
      assert.ok(above.y + above.height <= below.y, `the bar covers ${title}`);
    }
    await button(bar, "Input").click();
    await assertInView(input(page));
  });
}
