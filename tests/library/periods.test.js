// The function `periods`: the same bytes as the command line, its progress, and its refusals.

import assert from "node:assert/strict";
import { test } from "node:test";
import { exportResult, periods } from "brieskorn";
import { corpus, native, periodsOptions } from "../support/project.js";

const PLANE = "x+y+1/(x*y)";

function assertNative(result, { name, input, flags }, ...more) {
  const expected = native(input, "json", ...flags, ...more);
  assert.ok(`${JSON.stringify(result)}\n` === expected, `${name} differs`);
}

test("the corpus gives the same bytes as the command line", async () => {
  for (const entry of corpus("periods").filter(({ error }) => !error)) {
    const { input, variables, flags } = entry;
    const result = await periods(input, { variables, ...periodsOptions(flags) });
    assertNative(result, entry, `--vars=${variables}`);
  }
});

test("workers and threads do not change a result", async () => {
  const entry = corpus("periods-large").find(({ name }) => name.includes("Kite"));
  for (const threads of [1, 3]) {
    const result = await periods(entry.input, { threads, ...periodsOptions(entry.flags) });
    assertNative(result, entry, `--threads=${4 - threads}`);
  }
});

test("each export", async () => {
  const result = await periods(PLANE, { series: 7 });
  for (const format of ["text", "json", "latex", "singular", "sage", "macaulay2"]) {
    const expected = native(PLANE, format, "--periods", "--series=7");
    assert.equal(await exportResult(result, format), expected);
  }
});

test("progress comes by pole order, points and primes", async () => {
  const types = new Set();
  await periods(PLANE, { onProgress: ({ type }) => types.add(type) });
  assert.deepEqual([...types].sort(), ["points", "pole-order", "primes", "stage"]);
});

test("a run can be cancelled", async () => {
  const [{ input, flags }] = corpus("periods-large").slice(-1);
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await assert.rejects(periods(input, { ...options, ...periodsOptions(flags) }), {
    name: "AbortError",
  });
});

test("options that do not belong are refused", async () => {
  await assert.rejects(periods(PLANE, { local: true }), TypeError);
  await assert.rejects(periods(PLANE, { pole: 2 }), { kind: "syntax" });
  await assert.rejects(periods("x^2-a", { family: "a", form: "y" }), { kind: "syntax", form: 0 });
});
