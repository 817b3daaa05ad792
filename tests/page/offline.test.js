// The service worker: use offline, and the move from one release to the next.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { chromium } from "playwright-core";
import { computed, launchOptions, linkTo } from "../support/chromium.js";
import {
  button,
  compute,
  held,
  input,
  openGate,
  submit,
  summary,
  usePage,
} from "../support/page.js";
import { DIST, PAPER, ROOT } from "../support/project.js";
import { serve } from "../support/server.js";

const visit = usePage();
const folderOf = (dist) => readdirSync(dist).find((name) => name.startsWith("app-"));
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const cached = (page) =>
  page.evaluate(async () => (await caches.keys()).map((name) => name.split("/").at(-2)));

function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "brieskorn-"));
  t.after(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  return folder;
}

/** A site whose responses only the service worker may keep, and a first visit to it. */
async function firstVisit(t) {
  const site = await serve(DIST, {
    base: "/course/tools/",
    headers: { "Cache-Control": "no-store" },
  });
  t.after(site.close);
  const page = await visit(t, "", { url: site.url, serviceWorkers: "allow" });
  await controlled(page);
  return [site, page];
}

/** The build with one line more in its worker, sealed as Trunk would. */
function nextRelease(t) {
  const next = scratch(t);
  cpSync(DIST, next, { recursive: true });
  renameSync(join(next, folderOf(DIST)), join(next, "app"));
  rmSync(join(next, "service-worker.js"));
  const index = join(next, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replaceAll(folderOf(DIST), "app"));
  appendFileSync(join(next, "app/worker.js"), "self.isNext = true;\n");
  const env = { ...process.env, TRUNK_STAGING_DIR: next };
  execFileSync("node", [join(ROOT, "scripts/seal-release.js")], { env });
  return next;
}

const update = (page) =>
  page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

test("after one visit under a sub-path, it computes with the server stopped", async (t) => {
  const [site, page] = await firstVisit(t);
  site.close();
  await page.reload();
  await compute(page, "x^4+y^7+x*y");
  assert.match(await summary(page), /μ=18/);
  assert.equal(
    await page.evaluate(async () => (await document.fonts.load('1em "STIX Two Math"')).length),
    1,
  );
  assert.equal(await page.getByText("A new version is ready").isVisible(), false);

  const linked = await page.context().newPage();
  await linked.goto(`${site.url}index.html?from=mail${linkTo(PAPER[2])}`);
  await computed(linked);
  assert.match(await summary(linked), /μ=14/);
});

test("a new release waits, says so, replaces the old one whole, and spares other tabs", async (t) => {
  const [site, page] = await firstVisit(t);
  const runsNext = (tab) =>
    tab
      .workers()
      .at(-1)
      .evaluate(() => self.isNext === true);
  const other = await page.context().newPage();
  await other.goto(site.url);
  await other.waitForFunction(() => document.querySelector("textarea"));
  await page.evaluate(() => Object.assign(globalThis.gate, { closed: true }));
  await submit(page, PAPER[0]);
  await held(page);

  site.folder = nextRelease(t);
  const releases = [folderOf(DIST), folderOf(site.folder)];
  await update(page);
  await page.getByText("A new version is ready").waitFor();
  site.close();
  await openGate(page);
  await computed(page);
  assert.equal(await runsNext(page), false);

  await Promise.all([page.waitForEvent("load"), button(page, "Reload").click()]);
  await computed(page);
  assert.equal(await runsNext(page), true);
  assert.equal(await input(page).inputValue(), PAPER[0]);
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map((entry) => entry.name),
  );
  assert.deepEqual([...new Set(loaded.join().match(/app-\w+/g))], [releases[1]]);

  // The other tab has yet to load its worker, and gets that of its own release.
  await compute(other, PAPER[1]);
  assert.equal(await runsNext(other), false);
  assert.deepEqual(await cached(page), releases);

  // Each visit sweeps, once the browser has let go of the closed tab. The page asks for that well
  // after it has loaded, so a visit must last until then.
  await other.close();
  await page.addInitScript(() => {
    const { postMessage } = ServiceWorker.prototype;
    ServiceWorker.prototype.postMessage = function (message) {
      postMessage.call(this, message);
      globalThis.hasAskedToSweep = true;
    };
  });
  for (let visits = 0; visits < 100 && (await cached(page)).length > 1; visits++) {
    await page.reload();
    await page.waitForFunction(() => globalThis.hasAskedToSweep);
  }
  assert.deepEqual(await cached(page), [releases[1]]);
});

test("a release that is only half deployed is not taken", async (t) => {
  const [site, page] = await firstVisit(t);
  site.folder = nextRelease(t);
  rmSync(join(site.folder, folderOf(site.folder), "engine.wasm"));
  const state = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => {
      registration.onupdatefound = () => {
        registration.installing.onstatechange = (event) => resolve(event.target.state);
      };
    });
    await registration.update();
    return found;
  });
  assert.equal(state, "redundant");
  await page.reload();
  await compute(page, PAPER[0]);
  assert.equal(await page.getByText("A new version is ready").isVisible(), false);
});

test("Chromium finds it installable", async (t) => {
  const site = await serve(DIST, { base: "/course/tools/" });
  t.after(site.close);
  // The contexts of the other tests are private ones, which install nothing.
  const context = await chromium.launchPersistentContext("", launchOptions());
  t.after(() => context.close());
  const page = await context.newPage();
  await page.goto(site.url);
  const session = await context.newCDPSession(page);
  const manifest = await session.send("Page.getAppManifest");
  assert.deepEqual([manifest.errors, manifest.manifest.startUrl], [[], site.url]);
  assert.deepEqual(await session.send("Page.getInstallabilityErrors"), {
    installabilityErrors: [],
  });
});
