// result.json was saved from commit 70c4230, for `--critical-values "x2+y2+x2y2"`.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { exportResult, goodBasis } from "brieskorn";

const saved = JSON.parse(readFileSync(new URL("result.json", import.meta.url), "utf8"));

test("a saved result opens whole, as a polynomial's", async () => {
  const opened = JSON.parse(await exportResult(saved, "json"));
  assert.deepEqual(opened, { ...saved, setting: "polynomial" });
});

test("it exports to every format as a new result with the same basis does", async () => {
  const { basis, a0, notes, tameness } = saved;
  const fresh = await goodBasis("x2+y2+x2y2", { criticalValues: true });
  for (const format of ["text", "json", "latex", "singular", "sage", "macaulay2"]) {
    const expected = await exportResult({ ...fresh, basis, a0, notes, tameness }, format);
    assert.equal(await exportResult(saved, format), expected, format);
  }
});
