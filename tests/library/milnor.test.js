// The function `milnor`: the same bytes as the command line, in each export.

import assert from "node:assert/strict";
import { test } from "node:test";
import { exportResult, milnor } from "brieskorn";
import { corpus, native } from "../support/project.js";

test("the corpus gives the same bytes as the command line", async () => {
  const entries = corpus("slow").filter(({ flags }) => flags.includes("--milnor"));
  assert.equal(entries.length, 6);
  for (const { input, flags } of entries) {
    const result = await milnor(input, { local: flags.includes("--local") });
    for (const format of ["text", "json", "latex", "singular", "sage", "macaulay2"]) {
      assert.equal(await exportResult(result, format), native(input, format, ...flags));
    }
  }
});

test("options that do not belong are refused", async () => {
  await assert.rejects(milnor("x^2", { prove: true }), TypeError);
  await assert.rejects(milnor("x^2*y^2", { at: [0, "0"] }), { kind: "not-isolated" });
});
