// Access: axe-core, the keyboard, and a narrow screen.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { computed, linkTo } from "../support/chromium.js";
import { held, option, unfold, usePage } from "../support/page.js";
import { inputOf, LONG_PERIODS, ORDER_20, PAPER } from "../support/project.js";

const visit = usePage();

async function unfoldDetail(page) {
  await computed(page);
  await option(page, "Variables");
  await unfold(page);
  await page.locator(".defined").first().click();
}

async function unfoldAll(page) {
  await unfoldDetail(page);
  await page.locator(".folded").first().click();
}

async function cancel(page) {
  await held(page);
  await page.keyboard.press("Escape");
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
  series: ["#f=x+y+z+1/(x*y*z)&periods=1", (page) => page.locator("figure").waitFor()],
  "long periods": [`${linkTo(LONG_PERIODS)}&periods=1`, unfoldAll],
  family: ["#f=x^3+y^3+z^3-3*a*x*y*z&family=a", computed],
  potential: ["#f=x+y+1/(x*y)&laurent=1&potential=1&order=23&form=x", unfoldDetail],
  pairing: ["#f=x^5+x^2*y^2+y^5&pairing=1&form=1&form=x*y", computed],
  milnor: ["#f=x^2*y+x&milnor=1", computed],
  comparison: [
    `#f=x^4+y^5+x^2*y^3&local=1&compare=${encodeURIComponent("f=x^4+y^6&local=1")}`,
    (page) => page.locator(".differences").waitFor(),
  ],
  cancelled: [linkTo(PAPER[2]), cancel, { gated: true }],
  limit: [linkTo("x^100+y^100"), (page) => page.locator(".refusal").waitFor()],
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

async function assertTabReachesAll(page) {
  await computed(page);
  await option(page, "Variables");
  await page.getByText("are being found").waitFor({ state: "detached" });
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
}

for (const fragment of [
  linkTo("x^6+y^6+x^2*y^2+x"),
  "#f=x^3+y^4&potential=1",
  "#f=x+y+1/(x*y)&periods=1",
]) {
  test(`Tab reaches every control of ${fragment}`, async (t) => {
    await assertTabReachesAll(await visit(t, fragment));
  });
}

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
