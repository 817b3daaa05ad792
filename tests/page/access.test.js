// Access: axe-core, the keyboard, and a narrow screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { computed, linkTo } from "../support/chromium.js";
import { held, option, unfold, usePage } from "../support/page.js";
import { inputOf, ORDER_20, PAPER } from "../support/project.js";

const visit = usePage();

async function unfoldAll(page) {
  await computed(page);
  await option(page, "Variables");
  await unfold(page);
  await page.locator(".defined").first().click();
  await page.locator(".folded").first().click();
}

const STATES = {
  empty: ["", () => {}],
  running: [linkTo(PAPER[2]), held, { gated: true }],
  refused: [linkTo("x^2*y+x"), (page) => page.locator(".refusal").waitFor()],
  small: [`${linkTo(PAPER[0])}&critical=1`, computed],
  large: [`${linkTo(inputOf("dense-4"))}&critical=1`, unfoldAll],
  germ: ["#f=x^4+(y-1)^5+x*(y-1)^4&at=0,1&form=x*y", computed],
  torus: ["#f=x+y+1/(x*y)&laurent=1&operators=1&critical=1", computed],
  operators: [`${linkTo(ORDER_20)}&operators=1`, unfoldAll],
  suggested: [linkTo("x^3+y^3+z^3+a*x*y*z"), (page) => page.locator(".refusal").waitFor()],
  compact: [`${linkTo(PAPER[1])}&embed=1`, computed],
};

for (const [colorScheme, width] of [
  ["light", 1100],
  ["dark", 360],
]) {
  for (const [state, [fragment, reach, options]] of Object.entries(STATES)) {
    test(`${state}, ${colorScheme}, ${width} px: no serious violation, and no sideways scroll`, async (t) => {
      const page = await visit(t, fragment, {
        ...options,
        colorScheme,
        viewport: { width, height: 800 },
      });
      await reach(page);
      await page.evaluate(() =>
        Promise.all([document.fonts.ready, ...document.getAnimations().map((a) => a.finished)]),
      );
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() =>
        globalThis.axe.run({ resultTypes: ["violations"] }),
      );
      const serious = violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      assert.deepEqual(serious, []);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    });
  }
}

test("Tab reaches every control", async (t) => {
  const page = await visit(t, linkTo("x^6+y^6+x^2*y^2+x"));
  await computed(page);
  await option(page, "Variables");
  await unfold(page);
  const count = await page.evaluate(() => {
    // Within a group of radio buttons, the arrow keys move.
    const unreached = new Set(
      document.querySelectorAll(
        "#app :is(a, button, input, textarea, summary, .scroller):not([type=radio]:not(:checked))",
      ),
    );
    addEventListener("focusin", (event) => unreached.delete(event.target));
    globalThis.unreached = unreached;
    unreached.delete(document.querySelector("button"));
    document.querySelector("button").focus();
    return unreached.size;
  });
  assert.ok(count > 50);
  for (let step = 0; step < count; step++) await page.keyboard.press("Tab");
  assert.deepEqual(
    await page.evaluate(() => [...globalThis.unreached].map((e) => e.outerHTML)),
    [],
  );
});

test("formulas are MathML in the bundled font, whose MATH table stretches brackets", async (t) => {
  const page = await visit(t, linkTo(PAPER[1]));
  await computed(page);
  const loaded = await page.evaluate(async () => {
    await document.fonts.ready;
    return [...document.fonts]
      .filter((font) => font.status === "loaded")
      .map((font) => font.family);
  });
  assert.match(loaded.join(), /STIX Two Math/);
  const matrix = page.getByRole("group", { name: "Matrix A0" });
  const height = async (selector) => (await matrix.locator(selector).last().boundingBox()).height;
  assert.ok((await height("math > mrow > mo")) > 0.9 * (await height("mtable")));
});
