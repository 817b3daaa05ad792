// Refusals, and workers that fail. After each, the next run works.

import assert from "node:assert/strict";
import { test } from "node:test";
import { linkTo } from "../support/chromium.js";
import {
  compute,
  held,
  input,
  openGate,
  section,
  summary,
  text,
  usePage,
} from "../support/page.js";
import { MU_1000, PAPER } from "../support/project.js";

const visit = usePage();

async function assertAlertThenRecovery(page, message, mend = () => {}) {
  await page.locator(".refusal").waitFor();
  assert.match(await text(page.getByRole("alert")), message);
  await mend();
  await compute(page, PAPER[2]);
  assert.match(await summary(page), /μ=14/);
  assert.equal(await text(page.getByRole("alert")), "");
}

for (const [polynomial, message] of [
  ["(x*y-1)^2+x^2", /Not tame.*μ=1.*λ=2/s],
  ["x^2*y^2", /Not isolated/],
  ["x^2+*y", /Not understood/],
  ["x^99999999", /Past a limit.*degree/s],
]) {
  test(`${polynomial} is refused beside the input, which is kept`, async (t) => {
    const page = await visit(t, linkTo(polynomial));
    await page.locator("form .refusal").waitFor();
    assert.equal(await input(page).inputValue(), polynomial);
    assert.equal(await section(page, "Spectrum").count(), 0);
    await assertAlertThenRecovery(page, message);
  });
}

for (const file of ["worker.js", "engine.wasm"]) {
  test(`${file} fails to load`, async (t) => {
    const prepare = (context) => context.route(`**/${file}`, (route) => route.abort());
    const page = await visit(t, linkTo(PAPER[0]), { prepare });
    await assertAlertThenRecovery(page, /could not be loaded/, () => page.context().unrouteAll());
  });
}

for (const [how, die] of [
  ["with an exception", () => setTimeout(() => reportError(new Error("struck")))],
  ["without a word", () => setTimeout(() => close())],
]) {
  test(`the worker dies ${how}`, async (t) => {
    const page = await visit(t, linkTo(PAPER[0]), { gated: true });
    await held(page);
    // The worker may be gone before it can confirm.
    page
      .workers()[0]
      .evaluate(die)
      .catch(() => {});
    await assertAlertThenRecovery(page, /The worker stopped/, async () => {
      assert.match(await summary(page), /μ=5.*Not verified/s);
      await openGate(page);
    });
  });
}

test("the worker runs out of memory", async (t) => {
  // Takes all the address space behind the allocator's back, so that its next request really fails.
  const exhaust = `WebAssembly.Instance = class extends WebAssembly.Instance {
    constructor(...args) {
      super(...args);
      const { memory } = this.exports;
      memory.grow(65536 - memory.buffer.byteLength / 65536);
    }
  };`;
  const prepare = (context) =>
    context.route("**/worker.js", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: exhaust + (await response.text()) });
    });
  const page = await visit(t, linkTo(MU_1000), { prepare });
  await assertAlertThenRecovery(page, /ran out of memory/, () => page.context().unrouteAll());
});
