// The budgets for what a browser downloads.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { DIST, ROOT } from "../support/project.js";

test("the whole page is at most 2 MB, gzipped", (t) => {
  const paths = readdirSync(DIST, { recursive: true }).map((name) => join(DIST, name));
  const files = paths.filter((path) => statSync(path).isFile());
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 2_000_000, `${size} bytes`);
});

test("the library's wasm is at most 1.5 MB, gzipped", (t) => {
  const size = gzipSync(readFileSync(join(ROOT, "lib/engine.wasm"))).length;
  t.diagnostic(`${size} bytes`);
  assert.ok(size <= 1_500_000, `${size} bytes`);
});
