// Every question in Firefox, by WebDriver BiDi: the one named by $FIREFOX, else Debian's.

import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import puppeteer from "puppeteer-core";
import { linkTo, pathOf } from "../support/chromium.js";
import { DIST, native } from "../support/project.js";
import { QUESTIONS } from "../support/questions.js";
import { serve } from "../support/server.js";

let browser;
let site;
before(async () => {
  const executablePath = pathOf(process.env.FIREFOX ?? "firefox-esr");
  browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  site = await serve(DIST);
});
after(async () => {
  site?.close();
  await browser?.close();
});

async function visit(t, fragment) {
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(site.url + fragment);
  await page.waitForSelector('[aria-label="Download JSON"]');
  return page;
}

/** What a button would save. */
function saved(page, name) {
  return page.$eval(`[aria-label="${name}"]`, (button) => {
    const file = new Promise((resolve) => {
      URL.createObjectURL = (blob) => {
        resolve(blob.text());
        return "#";
      };
    });
    HTMLAnchorElement.prototype.click = () => {};
    button.click();
    return file;
  });
}

for (const [name, { input, link, flags }] of Object.entries(QUESTIONS)) {
  test(`${name}: the native bytes, typeset within the window`, async (t) => {
    const page = await visit(t, linkTo(input) + link);
    assert.equal(await saved(page, "Download JSON"), native(input, "json", ...flags));
    const { raised, fits } = await page.$eval("#reading msup", (power) => {
      const [base, exponent] = [...power.children].map((part) => part.getBoundingClientRect());
      const { scrollWidth, clientWidth } = document.documentElement;
      return { raised: exponent.bottom < base.bottom, fits: scrollWidth <= clientWidth };
    });
    assert.ok(raised && fits);
  });
}

test("a result is pinned, and compared with one that is typed", async (t) => {
  const page = await visit(t, "#f=x^4+y^5&local=1");
  await page.click(".convention button");
  await page.waitForSelector("#pinned");
  await page.keyboard.press("End");
  await page.keyboard.type("+x^2*y^3");
  await page.keyboard.press("Enter");
  await page.waitForSelector(".differences");
  const cells = await page.$$eval(".differs", (all) => all.map((cell) => cell.textContent));
  assert.deepEqual(cells, ["12", "11", "s+31/20", "s+11/20"]);
});
