// wasm and native give the same bytes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { exportResult, goodBasis } from "brieskorn";
import {
  corpus,
  DENSE_DEGREE_10,
  LARGE_GERM,
  MU_1000,
  native,
  ORDER_20,
  PAPER,
} from "../support/project.js";
import { BASIS_QUESTIONS } from "../support/questions.js";
import { endWorkers } from "../support/workers.js";

/** A diff of megabytes would help nobody. */
function assertNative(result, name, input, ...flags) {
  assert.ok(`${JSON.stringify(result)}\n` === native(input, "json", ...flags), `${name} differs`);
}

test("the tame corpus", async () => {
  for (const { name, input, variables } of corpus("tame")) {
    assertNative(await goodBasis(input, { variables }), name, input, "--vars", variables.join(","));
  }
});

test("each option", async () => {
  const flags = {
    invariantsOnly: "--invariants",
    prove: "--prove",
    criticalValues: "--critical-values",
  };
  for (const [option, flag] of Object.entries(flags)) {
    assertNative(await goodBasis(PAPER[2], { [option]: true }), option, PAPER[2], flag);
  }
});

for (const [name, { input, options, flags }] of Object.entries(BASIS_QUESTIONS)) {
  test(`${name}, in each export`, async () => {
    const result = await goodBasis(input, options);
    assertNative(result, name, input, ...flags);
    for (const format of ["text", "json", "latex", "singular", "sage", "macaulay2"]) {
      assert.equal(await exportResult(result, format), native(input, format, ...flags));
    }
  });
}

test("larger germs, Laurent polynomials and operators, on one worker and on three", async () => {
  for (const [input, options, ...flags] of [
    [LARGE_GERM, { local: true }, "--local"],
    ["x^4+y^5+x*y^4", { local: true, prove: true }, "--local", "--prove"],
    ["x^5+y^7+a*x^3*y^3", { local: true, generic: ["a"] }, "--local", "--generic=a"],
    ["x^3+y^4+x^-2+y^-3+x*y+1/(x*y)", { laurent: true }, "--laurent"],
    ["x+1/x+y^3+x*y", { laurent: true, prove: true }, "--laurent", "--prove"],
    [ORDER_20, { operators: true }, "--operators"],
  ]) {
    for (const threads of [1, 3]) {
      const result = await goodBasis(input, { ...options, threads });
      assertNative(result, `${input} on ${threads}`, input, ...flags);
    }
  }
});

test("μ = 1000", async () => {
  assertNative(await goodBasis(MU_1000), "μ = 1000", MU_1000);
});

test("a long run, on one worker and on three", async () => {
  for (const threads of [1, 3]) {
    await endWorkers();
    let started = 0;
    const count = () => started++;
    process.on("worker", count);
    const result = await goodBasis(DENSE_DEGREE_10, { threads });
    process.off("worker", count);
    assertNative(result, `${threads} threads`, DENSE_DEGREE_10);
    assert.equal(started, threads);
  }
  // The workers that are left serve again, in either role.
  assertNative(await goodBasis(DENSE_DEGREE_10, { threads: 2 }), "again", DENSE_DEGREE_10);
});
