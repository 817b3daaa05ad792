// The pairing and the potential.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed } from "../support/chromium.js";
import { button, copied, hashOf, section, table, text, texts, usePage } from "../support/page.js";
import { native } from "../support/project.js";

const visit = usePage();
const degrees = (page) => page.locator("#degrees > div");

test("a good basis offers its pairing, and then its potential", async (t) => {
  const page = await visit(t, "#f=x^4&form=x");
  await button(page, "Add the pairing").click();
  const eta = page.getByRole("group", { name: "Matrix of the pairing" });
  await eta.waitFor();
  assert.deepEqual(await texts(eta.locator("mtr")), ["001/4", "01/40", "1/400"]);
  assert.equal(await text(page.getByRole("list", { name: "Pairing of the forms" })), "K(x, x)=1/4");

  await button(page, "Add the potential").click();
  await degrees(page).first().waitFor();
  assert.equal(hashOf(page), "#f=x^4&form=x&pairing=1&potential=1");
  assert.deepEqual(await table(page, "Flat coordinates"), [
    "t_1 1 t_1 1",
    "t_2 3/4 3/4t_2 x",
    "t_3 1/2 1/2t_3 x^2",
  ]);
  assert.match(await text(section(page, "Potential")), /is a polynomial.*F_5=1\/3840t_3\^5/s);
  const { potential } = JSON.parse(native("x^4", "json", "--potential"));
  assert.equal(await copied(page, "Copy the potential"), potential.polynomial);

  const unfolding = page.getByText("The unfolding is");
  assert.equal(await unfolding.isVisible(), false);
  await page.getByText("Unfolding", { exact: true }).click();
  assert.match(await text(page.locator("details[open]")), /s_1=t_1\+1\/8t_3\^2/);
});

test("the order is raised, lowered and typed, and the link follows", async (t) => {
  const page = await visit(t, "#f=x+y+1/(x*y)&laurent=1&potential=1&order=7");
  const reach = async (order) => {
    await page.getByText(`Up to degree ${order},`).waitFor();
    assert.match(hashOf(page), new RegExp(`&order=${order}$`));
    return text(degrees(page).last());
  };
  await button(page, "Higher").click();
  assert.match(await reach(8), /\+12t_3\^8\/8!$/);
  await button(page, "Lower").click();
  assert.match(await reach(7), /^F_7=/);
  await page.getByRole("spinbutton", { name: "Order" }).fill("11");
  await page.keyboard.press("Enter");
  assert.match(await reach(11), /\+620t_3\^11\/11!$/);
  await page.getByLabel("Over factorials").uncheck();
  assert.match(await reach(11), /\+31\/1995840t_3\^11$/);
});

test("an order with too many terms offers the highest that fits", async (t) => {
  const page = await visit(t, "#f=x^3+y^3+z^3&potential=1&order=900&limit=terms=3000");
  await page
    .locator(".refusal")
    .getByRole("button", { name: /^Order \d+$/ })
    .click();
  await degrees(page).first().waitFor();
  await computed(page);
});

test("where there is no potential, the pairing is offered", async (t) => {
  const page = await visit(t, "#f=x^3*y^2+x^2+x*y&potential=1");
  await page.getByText("No potential.").waitFor();
  await button(page, "Pairing alone").click();
  await computed(page);
  assert.match(await text(section(page, "Pairing")), /self-dual/);
  assert.equal(await section(page, "Potential").count(), 0);
});
