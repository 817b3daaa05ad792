// The command line for aarch64, with its NEON kernels, gives the same bytes as the native one.
// `make test-arm` builds it.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { test } from "node:test";
import { corpus, native, PAPER, ROOT } from "../support/project.js";
import { QUESTIONS } from "../support/questions.js";

const BINARY = join(ROOT, "target/arm/aarch64-unknown-linux-gnu/release/brieskorn");

/** Emulation is slow, so it gets so many cases of each corpus, up to this Milnor number. */
const CASES = 12;
const LARGEST = 40;

function assertSame(name, input, flags) {
  const emulated = ["-L", "/usr/aarch64-linux-gnu", BINARY];
  const run = spawnSync("qemu-aarch64", [...emulated, "--format", "json", ...flags, "-"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  assert.ifError(run.error);
  assert.equal(run.status, 0, `${name}: ${run.stdout}${run.stderr}`);
  // A diff of megabytes would help nobody.
  assert.ok(run.stdout === native(input, "json", ...flags), `${name} differs`);
}

for (const file of ["tame", "germs", "laurent", "forms"]) {
  test(`the corpus ${file}`, () => {
    const cases = corpus(file).filter((entry) => entry.milnorNumber <= LARGEST && !entry.error);
    assert.ok(cases.length >= CASES);
    for (let i = 0; i < CASES; i++) {
      const { name, input, variables, flags = [] } = cases[Math.floor((i * cases.length) / CASES)];
      assertSame(name, input, [...(variables ? ["--vars", variables.join(",")] : []), ...flags]);
    }
  });
}

test("periods", () => {
  for (const { name, input, flags } of corpus("periods").slice(0, 30))
    assertSame(name, input, flags);
});

test("each kind of question, and each option", () => {
  for (const [name, { input, flags }] of Object.entries(QUESTIONS)) assertSame(name, input, flags);
  for (const flag of ["--invariants", "--prove", "--critical-values"]) {
    assertSame(flag, PAPER[2], [flag]);
  }
});
