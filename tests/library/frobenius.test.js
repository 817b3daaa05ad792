// The pairing and the potential: the same bytes as the command line, and their own events and error.

import assert from "node:assert/strict";
import { test } from "node:test";
import { BrieskornError, exportResult, goodBasis, NoPotentialError } from "brieskorn";
import { basisOptions, corpus, native } from "../support/project.js";

test("the corpus gives the same bytes as the command line, on any number of workers", async () => {
  const entries = [...corpus("pairing"), ...corpus("pairing-large")].filter(({ error }) => !error);
  for (const [index, { name, input, variables, flags }] of entries.entries()) {
    const threads = 1 + (index % 3);
    const result = await goodBasis(input, { variables, threads, ...basisOptions(flags) });
    const more = [`--threads=${4 - threads}`, `--vars=${result.variables}`];
    const expected = native(input, "json", ...flags, ...more);
    assert.ok(`${JSON.stringify(result)}\n` === expected, `${name} differs`);
  }
});

test("each export, over factorials too", async () => {
  const stages = new Set();
  const onProgress = ({ stage }) => stages.add(stage);
  const result = await goodBasis("x^4", { potential: true, forms: ["x"], onProgress });
  assert.ok(stages.has("pairing") && stages.has("potential"));
  for (const format of ["text", "json", "latex", "singular", "sage", "macaulay2"]) {
    const expected = native("x^4", format, "--potential", "--form=x", "--factorials");
    assert.equal(await exportResult(result, format, { factorials: true }), expected);
  }
  await assert.rejects(exportResult(result, "text", { factorial: true }), TypeError);
});

test("no potential is an error of a class of its own", async () => {
  const error = await goodBasis("x^3*y^2+x^2+x*y", { potential: true }).catch((error) => error);
  assert.ok(error instanceof NoPotentialError && !(error instanceof BrieskornError));
  assert.deepEqual([error.name, error.kind], ["NoPotentialError", "no-potential"]);
  assert.match(error.suggestion, /pairing/);
});
