// Each question, by keyboard and by link; and the suggestions that lead from one to another.

import assert from "node:assert/strict";
import { test } from "node:test";
import { computed, linkTo } from "../support/chromium.js";
import {
  button,
  hashOf,
  input,
  place,
  saved,
  section,
  summary,
  text,
  texts,
  usePage,
} from "../support/page.js";
import { DIST, native } from "../support/project.js";
import { QUESTIONS } from "../support/questions.js";
import { serve } from "../support/server.js";

const visit = usePage();

async function assertAnswers(page, { input, flags, shown }) {
  await computed(page);
  assert.match(await summary(page), shown);
  assert.equal((await saved(page, "Download JSON")).text, native(input, "json", ...flags));
}

async function ask(page, { input, keys }) {
  for (const step of [input, ...keys, ["Enter"]]) {
    if (typeof step === "string") await page.keyboard.type(step);
    else for (const key of step) await page.keyboard.press(key);
  }
}

for (const [name, question] of Object.entries(QUESTIONS)) {
  const fragment = linkTo(question.input) + question.link;

  test(`${name}: by keyboard, by link, from the history and in a frame`, async (t) => {
    const page = await visit(t);
    await ask(page, question);
    await assertAnswers(page, question);
    assert.equal(hashOf(page), decodeURIComponent(fragment));

    const linked = await visit(t, fragment);
    await assertAnswers(linked, question);
    await linked.goto(linked.url().split("#")[0]);
    await section(linked, "History").getByRole("link", { name: question.input }).click();
    await assertAnswers(linked, question);

    const compact = await visit(t, `${fragment}&embed=1`);
    await computed(compact);
    assert.match(await summary(compact), question.shown);
    for (const title of ["Spectrum", "Bernstein–Sato", "Picard–Fuchs", "Series", "Potential"]) {
      assert.equal(await section(compact, title).count(), await section(page, title).count());
    }
  });
}

test("each of them offline, by keyboard and by link", async (t) => {
  const site = await serve(DIST, { headers: { "Cache-Control": "no-store" } });
  t.after(site.close);
  const first = await visit(t, "", { url: site.url, serviceWorkers: "allow" });
  await first.waitForFunction(() => navigator.serviceWorker.controller);
  site.close();
  for (const question of Object.values(QUESTIONS)) {
    for (const fragment of ["", linkTo(question.input) + question.link]) {
      const page = await first.context().newPage();
      await page.goto(site.url + fragment);
      await input(page).waitFor();
      if (!fragment) await ask(page, question);
      await assertAnswers(page, question);
      await page.close();
    }
  }
});

for (const [fragment, label, added, shown] of [
  ["#f=x^5+x^2*y^2+y^5", "At a point", "&local=1", /^Local.*μ=11/s],
  ["#f=(x^2+y^3)*(x-1)^2", "At a point", "&local=1", /^Local.*μ=2/s],
  ["#f=ring r=0,(x,y),ds; poly f=x2+y3;", "At a point", "&local=1", /^Local.*μ=2/s],
  ["#f=x+y+1/(x*y)", "On the torus", "&laurent=1", /torus.*μ=3/s],
  ["#f=x^3+y^3+z^3+a*x*y*z", "Generic a", "&generic=a", /generic a.*μ=8/s],
  ["#f=x^3+y^3+z^3+a*x*y*z", "a = 2", "&set=a=2", /with a = 2.*μ=8/s],
  ["#f=y^2-x^3-a*x-b", "Generic a, b", "&generic=a,b", /generic a, b.*μ=2/s],
  ["#f=x^3+y^3+t*x*y&vars=x,y", "Generic t", "&generic=t", /generic t.*μ=4/s],
]) {
  test(`${fragment} suggests "${label}", and one click takes it up`, async (t) => {
    const page = await visit(t, fragment);
    await button(page, label).waitFor();
    assert.doesNotMatch(await text(page.locator("main")), /--[a-z]/);
    await button(page, label).click();
    await page.locator("#summary", { hasText: /μ/ }).waitFor();
    await computed(page);
    assert.match(await summary(page), shown);
    assert.equal(hashOf(page), fragment + added);
  });
}

test("another setting applies at once, and options that have no meaning there wait", async (t) => {
  const page = await visit(t, "#f=x^3+y^4+x*y&operators=1&critical=1");
  await computed(page);
  await place(page, "At a point").check();
  await page.getByText("the germ at the origin").waitFor();
  assert.equal(hashOf(page), "#f=x^3+y^4+x*y&local=1");
  await place(page, "Whole space").check();
  await section(page, "Picard–Fuchs").waitFor();
  await button(page, "Options: operators").waitFor();
  assert.equal(hashOf(page), "#f=x^3+y^4+x*y&operators=1&critical=1");
});

test("the suggested germ is that at the origin, whatever point was typed before", async (t) => {
  const page = await visit(t, "#f=x^5+x^2*y^2+y^5&at=1,1");
  await computed(page);
  await place(page, "Whole space").check();
  await button(page, "At a point").click();
  await page.locator("#answered", { hasText: "the germ at the origin" }).waitFor();
});

test("the history tells one text's questions apart", async (t) => {
  const page = await visit(t, "#f=x^2+y^3");
  await computed(page);
  await place(page, "At a point").check();
  await section(page, "History").getByText("at the origin").waitFor();
  const entries = await texts(section(page, "History").getByRole("listitem"));
  assert.deepEqual(entries, ["x^2+y^3 at the origin", "x^2+y^3"]);
});

test("a fault in a form is underlined in that form", async (t) => {
  const page = await visit(t, "#f=x^3+y^4&form=x²&form=1+sin(y)");
  await page.locator("#options mark").waitFor();
  assert.match(await text(page.locator("mark")), /^sin/);
  assert.match(await text(page.getByRole("alert")), /form 2/);
  assert.equal(await input(page).getAttribute("aria-invalid"), null);
});

for (const [fields, message] of [
  ["&local=1&precision=many", /precision must be a whole number/],
  ["&set=a=1&set=a=2", /two values/],
  ["&set=a", /no rational/],
  ["&at=0,,0,0", /point|coordinate/],
]) {
  test(`${fields} is refused, and not passed over`, async (t) => {
    const page = await visit(t, `#f=x^3+a*y^4${fields}`);
    await page.locator(".refusal").waitFor();
    assert.match(await text(page.getByRole("alert")), message);
  });
}

test("markup stays text in a form, a point and a parameter", async (t) => {
  const markup = `"><img src=x onerror="throw 1"><b>$x$ [tame]</b>`;
  for (const [field, id, value] of [
    ["form=", "form-list", markup],
    ["at=", "point", markup],
    ["set=a=", "parameters", `a=${markup}`],
    ["generic=", "parameters", markup],
  ]) {
    const link = `f=x^2+a*y^3&${field}${encodeURIComponent(markup)}`;
    const page = await visit(t, `#${link}`, { history: JSON.stringify([link]) });
    await page.locator(".refusal").waitFor();
    assert.equal(await page.locator(`#${id}`).inputValue(), value);
    assert.equal(await page.locator("img, b, .refusal .defined, .recent .defined").count(), 0);
  }
});
