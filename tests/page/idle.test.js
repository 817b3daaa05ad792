// An idle page holds no Web Lock, so the back/forward cache takes it, and any page around it.

import assert from "node:assert/strict";
import { once } from "node:events";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { computed, launchOptions, linkTo } from "../support/chromium.js";
import { compute, held, openGate, summary, usePage } from "../support/page.js";
import { DIST, PAPER } from "../support/project.js";
import { serve } from "../support/server.js";

const visit = usePage();

/** Waits until this many locks are held and asked for. A lock comes free a moment after the work. */
async function assertLocks(page, expected) {
  const count = () =>
    page.evaluate(async () => {
      const { held, pending } = await navigator.locks.query();
      return held.length + pending.length;
    });
  for (let tries = 0; tries < 600 && (await count()) !== expected; tries++) {
    await page.waitForTimeout(50);
  }
  assert.equal(await count(), expected);
}

test("a worker's lock is held and watched during a run, and not after it", async (t) => {
  const page = await visit(t, linkTo(PAPER[0]), { gated: true, serviceWorkers: "allow" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await held(page);
  await assertLocks(page, 2);
  await openGate(page);
  await computed(page);
  await assertLocks(page, 0);
});

test("a worker that was ended while idle fails one call, and hangs none", async (t) => {
  const page = await visit(t, linkTo(PAPER[0]));
  await computed(page);
  for (const worker of page.workers()) {
    const closed = once(worker, "close");
    worker.evaluate(() => setTimeout(() => close())).catch(() => {});
    await closed;
  }
  await page.evaluate((link) => Object.assign(location, { hash: link }), linkTo(PAPER[1]));
  await page.getByRole("alert").getByText("The worker stopped").waitFor();
  await compute(page, PAPER[2]);
  assert.match(await summary(page), /μ=14/);
});

test("Back restores the page as it was, and its worker goes on working", async (t) => {
  const site = await serve(DIST);
  t.after(site.close);
  const ignoreDefaultArgs = ["--disable-back-forward-cache"];
  const browser = await chromium.launch({ ...launchOptions(), ignoreDefaultArgs });
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(site.url + linkTo(PAPER[0]));
  await computed(page);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await assertLocks(page, 0);

  // Playwright loses sight of a restored page, so this asks the browser itself.
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, awaitPromise: true })).result.value;
  await session.send("Page.enable");
  await page.goto(`${site.url}icons/icon.svg`);
  const navigated = once(session, "Page.frameNavigated");
  await evaluate("history.back()");
  assert.equal((await navigated)[0].type, "BackForwardCacheRestore");
  const library = `new URL("brieskorn.js", document.querySelector("script").src)`;
  const call = `import(${library}).then((l) => l.goodBasis("x^4")).then((r) => r.milnorNumber)`;
  assert.equal(await evaluate(call), 3);
});
