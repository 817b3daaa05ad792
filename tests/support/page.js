// The built page in Chromium, for tests. Every visit also checks that the page throws nothing and
// asks no other site for anything.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, before } from "node:test";
import { computed, launch } from "./chromium.js";
import { DIST } from "./project.js";
import { serve } from "./server.js";

/** Only a failing test waits this long, however loaded the machine. */
const PATIENCE = 120_000;

export const HISTORY = "brieskorn.history.v1";

/**
 * Runs in the page. While `gate.closed`, final results are held back on their way from the workers,
 * so a run stays unfinished however fast the engine is. `gate.open()` delivers them.
 */
function installGate(closed) {
  const held = [];
  const gate = {
    closed,
    held,
    open() {
      gate.closed = false;
      for (const deliver of held.splice(0)) deliver();
    },
  };
  globalThis.gate = gate;
  globalThis.Worker = class extends Worker {
    set onmessage(listener) {
      super.onmessage = (event) => {
        if (gate.closed && event.data.value?.verification) held.push(() => listener(event));
        else listener(event);
      };
    }
  };
}

/**
 * Runs in the page. Once Yew has worked for 16 ms by `Date.now`, it leaves the rest to a timer, and
 * the document lags behind the events. Here the test decides that, not the machine's load: the clock
 * stands still, so each event is drawn before the next task, except from `lag.begin()` to `lag.end()`.
 */
function installLag() {
  const startTimer = setTimeout;
  let now = Date.now();
  let postponed;
  Date.now = () => {
    if (postponed) now += 1000;
    return now;
  };
  globalThis.setTimeout = (callback, delay, ...rest) => {
    if (!postponed || delay !== 0) return startTimer(callback, delay, ...rest);
    postponed.push(callback);
    return 0;
  };
  globalThis.lag = {
    begin() {
      postponed = [];
    },
    end() {
      const callbacks = postponed;
      postponed = undefined;
      for (const callback of callbacks) callback();
      return callbacks.length;
    },
  };
}

/** Starts a browser and a server for the calling test file. Gives the function that visits. */
export function usePage() {
  let browser;
  let site;
  before(async () => {
    browser = await launch();
    site = await serve(DIST, { base: "/some/path/" });
  });
  after(async () => {
    site?.close();
    await browser?.close();
  });

  /** `history` is stored, and `prepare(context)` runs, before the page loads. The rest is Playwright's. */
  return async (
    t,
    fragment = "",
    { gated = false, history, prepare, url = site.url, ...options } = {},
  ) => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const localStorage = history ? [{ name: HISTORY, value: history }] : [];
    const storageState = { origins: [{ origin: new URL(url).origin, localStorage }] };
    const context = await browser.newContext({
      serviceWorkers: "block",
      permissions,
      storageState,
      ...options,
    });
    context.setDefaultTimeout(PATIENCE);
    const complaints = [];
    context.on("weberror", (error) => complaints.push(String(error.error())));
    context.on("console", (line) => {
      if (line.text().includes("Content Security Policy")) complaints.push(line.text());
    });
    context.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(url).origin) complaints.push(request.url());
    });
    t.after(async () => {
      await context.close();
      assert.deepEqual(complaints, []);
    });
    await context.addInitScript(installGate, gated);
    await context.addInitScript(installLag);
    await prepare?.(context);
    const page = await context.newPage();
    await page.goto(url + fragment);
    await input(page).waitFor();
    return page;
  };
}

export const input = (page) => page.getByRole("textbox", { name: "Polynomial", exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const section = (page, name) => page.getByRole("region", { name, exact: true });

export const place = (page, name) => page.getByRole("radio", { name, exact: true });
export const summary = (page) => text(page.locator("#summary"));

/** The link in the address bar, decoded. */
export const hashOf = (page) => decodeURIComponent(new URL(page.url()).hash);

/** A field or a switch of the options, which are unfolded for it. */
export async function option(page, name) {
  const folded = page.getByRole("button", { name: /^Options/, expanded: false });
  if (await folded.count()) await folded.click();
  return page.locator("#options").getByLabel(name, { exact: true });
}

/** Unfolds all detail. */
export const unfold = (page) =>
  page.locator("details").evaluateAll((all) => all.map((one) => one.toggleAttribute("open", true)));

/** Waits until the gate holds this many results. */
export const held = (page, count = 1) =>
  page.waitForFunction((count) => globalThis.gate.held.length === count, count);
export const openGate = (page) => page.evaluate(() => globalThis.gate.open());

/** Acts while the page draws the first event and no other, and then lets it catch up. */
export async function whileLagging(page, act) {
  await page.evaluate(() => globalThis.lag.begin());
  await act();
  assert.notEqual(await page.evaluate(() => globalThis.lag.end()), 0, "the page did not lag");
}

export async function submit(page, polynomial) {
  await input(page).fill(polynomial);
  await input(page).press("Enter");
}

export async function compute(page, polynomial) {
  await submit(page, polynomial);
  await computed(page);
}

/** The text of each match, without the buttons that copy, and with its MathML written as `a/b`, `a^b` and `a_b`. */
export const texts = (locator) =>
  locator.evaluateAll((elements) => {
    const joints = { mfrac: "/", msup: "^", msub: "_", msubsup: "_^" };
    const flat = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll("−", "-");
      if (node.matches?.(".copy")) return "";
      const joint = (index) => joints[node.localName]?.[index - 1] ?? "";
      return [...node.childNodes].map((child, index) => joint(index) + flat(child)).join("");
    };
    return elements.map((element) => flat(element).trim());
  });

export const text = async (locator) => (await texts(locator)).join("\n");

/** The rows of a table's body, folded away or not, each as the texts of its cells. */
export async function rows(page, name) {
  const table = page.getByRole("table", { name, exact: true, includeHidden: true });
  const all = await table.locator("tbody tr").all();
  return Promise.all(all.map((row) => texts(row.locator("th, td"))));
}

/** The same, with each row as one text. */
export const table = async (page, name) =>
  (await rows(page, name)).map((row) => row.join(" ").trim());

/** The spectral numbers that are shown, each as `value:multiplicity`. */
export const spectrum = async (page) =>
  (await texts(page.locator(".values li:not([aria-hidden])"))).map((item) =>
    item.replace(" with multiplicity ", ":"),
  );

/** Presses a button that copies, and gives the clipboard. */
export async function copied(page, name) {
  await button(page, name).click();
  await button(page, name).locator("..").getByText("Copied").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Presses a button that saves a file. */
export async function saved(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}
