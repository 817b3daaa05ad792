// The packed package, installed in an empty folder outside the checkout, running www/examples.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { promisify } from "node:util";
import { goodBasis, parse, tameness } from "brieskorn";
import * as esbuild from "esbuild";
import * as vite from "vite";
import webpack from "webpack";
import { launch } from "../support/chromium.js";
import { PAPER, ROOT } from "../support/project.js";
import { BASIS_QUESTIONS } from "../support/questions.js";
import { serve } from "../support/server.js";

const SPECTRUM = "1/2 1 3/2 2 5/2";
const EXAMPLES = join(ROOT, "www/examples");
const project = mkdtempSync(join(tmpdir(), "brieskorn-"));
const run = (command, args, cwd = project) =>
  execFileSync(command, args, { cwd, encoding: "utf8" });
let browser;

before(async () => {
  run("npm", ["pack", "--silent", "--ignore-scripts", "--pack-destination", project], ROOT);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  run("npm", ["install", "--offline", "--no-audit", "--no-fund", `./${tarball}`]);
  cpSync(EXAMPLES, project, { recursive: true });
  browser = await launch();
});

after(async () => {
  await browser?.close();
  rmSync(project, { recursive: true });
});

async function assertShowsSpectrum(url) {
  const page = await browser.newPage();
  const failure = new Promise((_, reject) => page.on("pageerror", reject));
  const visit = page.goto(url).then(() => page.getByText("5/2").waitFor({ timeout: 120_000 }));
  await Promise.race([failure, visit]);
  assert.equal(await page.locator("body").textContent(), SPECTRUM);
  await page.close();
}

test("it brings no other package", () => {
  const installed = readdirSync(join(project, "node_modules"));
  assert.deepEqual(
    installed.filter((name) => !name.startsWith(".")),
    ["brieskorn"],
  );
});

test("in Node", () => {
  assert.equal(run("node", ["node/main.js"]), `${SPECTRUM}\n`);
});

const viteConfig = { root: join(project, "vite"), configFile: false, logLevel: "error" };

test("in Vite's development server", async (t) => {
  const server = await vite.createServer({ ...viteConfig, server: { host: "127.0.0.1", port: 0 } });
  t.after(() => server.close());
  await server.listen();
  await assertShowsSpectrum(server.resolvedUrls.local[0]);
});

test("in a Vite build", async (t) => {
  await vite.build(viteConfig);
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  const site = await serve(join(project, "vite/dist"), {
    headers: { "Content-Security-Policy": policy },
  });
  t.after(site.close);
  await assertShowsSpectrum(site.url);
});

test("bundled by esbuild, with the documented command", async (t) => {
  mkdirSync(join(project, "node_modules/.bin"));
  symlinkSync(join(ROOT, "node_modules/.bin/esbuild"), join(project, "node_modules/.bin/esbuild"));
  run("sh", ["build.sh"], join(project, "esbuild"));
  const site = await serve(join(project, "esbuild"));
  t.after(site.close);
  await assertShowsSpectrum(site.url);
});

/** Shows what a call gives before the files are located, and then after. */
const twoTries = (files, show) => `import { goodBasis, locate } from "brieskorn";
  const attempt = () => goodBasis("x^3").then((result) => result.spectrum, (error) => error.suggestion);
  attempt().then(async (before) => {
    locate(${files});
    ${show}(JSON.stringify([before, await attempt()]));
  });`;

function assertMendedByLocate(shown) {
  const [before, after] = JSON.parse(shown);
  assert.match(before, /locate\(\).*"Other bundlers"/);
  assert.deepEqual(after, ["1/3", "2/3"]);
}

const bundle = (contents, outfile, options) =>
  esbuild.build({
    stdin: { contents, resolveDir: project },
    outfile: join(project, outfile),
    bundle: true,
    logLevel: "error",
    ...options,
  });

for (const format of ["esm", "iife"]) {
  test(`a browser's ${format} bundle that misses its files points to locate, which mends it`, async (t) => {
    const lib = "/node_modules/brieskorn/lib";
    const files = `{ worker: "${lib}/worker.js", wasm: new URL("${lib}/engine.wasm", location) }`;
    await bundle(twoTries(files, "document.body.append"), "lost/main.js", { format });
    writeFileSync(
      join(project, "lost/index.html"),
      '<script type="module" src="main.js"></script>',
    );
    const site = await serve(project);
    t.after(site.close);
    const page = await browser.newPage();
    await page.goto(`${site.url}lost/`);
    assertMendedByLocate(await page.getByText("[").textContent({ timeout: 120_000 }));
  });
}

for (const [format, file] of Object.entries({ esm: "lost/main.mjs", cjs: "lost/main.cjs" })) {
  test(`so does Node's ${format} bundle`, async () => {
    const lib = "node_modules/brieskorn/lib";
    const files = `{ worker: "${lib}/node-worker.mjs", wasm: "${lib}/engine.wasm" }`;
    await bundle(twoTries(files, "console.log"), file, { format, platform: "node" });
    assertMendedByLocate(run("node", [file]));
  });
}

async function runWebpack(example, target, filename) {
  const path = join(project, `webpack-${target}`);
  const entry = join(project, example, "main.js");
  const config = {
    mode: "production",
    context: project,
    entry,
    target,
    output: { path, filename },
  };
  assert.deepEqual((await promisify(webpack)(config)).toJson("errors-only").errors, []);
  return path;
}

test("bundled by webpack for Node, and moved away from the package", async (t) => {
  const away = mkdtempSync(join(tmpdir(), "brieskorn-"));
  t.after(() => rmSync(away, { recursive: true }));
  const built = await runWebpack("node", "node", "main.cjs");
  cpSync(built, away, { recursive: true });
  rmSync(built, { recursive: true });
  assert.equal(run("node", [join(away, "main.cjs")], tmpdir()), `${SPECTRUM}\n`);
});

test("bundled by webpack for browsers", async (t) => {
  const site = await serve(await runWebpack("vite", "web", "main.js"));
  t.after(site.close);
  cpSync(join(project, "vite/index.html"), join(site.folder, "index.html"));
  await assertShowsSpectrum(site.url);
});

test("by script tag from a second origin, under the documented policy", async (t) => {
  const cdn = await serve(join(project, "node_modules"), {
    headers: { "Access-Control-Allow-Origin": "*" },
  });
  const site = await serve(join(project, "script-tag"));
  t.after(cdn.close);
  t.after(site.close);
  for (const file of ["index.html", "main.js"].map((name) => join(site.folder, name))) {
    const text = readFileSync(file, "utf8");
    writeFileSync(file, text.replaceAll("https://cdn.example", new URL(cdn.url).origin));
  }
  await assertShowsSpectrum(site.url);
});

function assertCompiles(file) {
  const flags = "--strict --exactOptionalPropertyTypes --noEmit --module nodenext".split(" ");
  const tsc = join(ROOT, "node_modules/.bin/tsc");
  const { stdout, status } = spawnSync(tsc, [...flags, file], { cwd: project, encoding: "utf8" });
  assert.deepEqual([stdout, status], ["", 0]);
}

test("a strict TypeScript consumer compiles, and real values have exactly the declared types", async () => {
  const events = [];
  const options = { criticalValues: true, prove: true, onProgress: (event) => events.push(event) };
  const refuse = (input) => goodBasis(input).catch((error) => error);
  const refusals = await Promise.all(["x^2+*y", "x^2*y^2", "x^2*y+x", "x^99999999"].map(refuse));
  // TypeScript refuses a literal with a field too many, as well as one with a field too few.
  const values = [
    [await goodBasis("x2+y2+x2y2", options), "Result"],
    [await goodBasis(PAPER[2], { invariantsOnly: true }), "Invariants"],
    [await parse(PAPER[0]), "Reading"],
    [await tameness(PAPER[0]), "TamenessResult"],
    [events, "Progress[]"],
    [refusals, 'Omit<BrieskornError, "name">[]'],
  ];
  for (const question of Object.values(BASIS_QUESTIONS)) {
    const seen = [];
    const onProgress = (event) => seen.push(event);
    const answer = await goodBasis(question.input, { ...question.options, onProgress });
    values.push([answer, "Answer"], [seen, "AnswerProgress[]"]);
  }
  values.push([await goodBasis("x^2+y^3+z^7", { local: true, invariantsOnly: true }), "Answer"]);
  values.push([await goodBasis("x", { local: true }), "Answer"]);
  const checks = values.map(([value, type]) => `(${JSON.stringify(value)}) satisfies ${type};`);
  const consumer = readFileSync(new URL("consumer.ts", import.meta.url), "utf8");
  const imports =
    "import type { Answer, AnswerProgress, Invariants, Progress, Reading, TamenessResult } from 'brieskorn';";
  writeFileSync(join(project, "consumer.ts"), [imports, consumer, ...checks].join("\n"));
  assertCompiles("consumer.ts");
});

for (const release of ["released", "released-85d17a5"]) {
  test(`so does the program in ${release}`, () => {
    cpSync(join(ROOT, "tests", release, "program.ts"), join(project, "program.ts"));
    assertCompiles("program.ts");
  });
}

test("the manual's examples are these files", () => {
  const manual = readFileSync(join(ROOT, "docs/embedding.md"), "utf8");
  const quoted = [...manual.matchAll(/```(?:js|html|bash)\n(.*?)```/gs)].map((match) => match[1]);
  const files = readdirSync(EXAMPLES, { recursive: true }).filter((name) => name.includes("."));
  const examples = files.map((name) => readFileSync(join(EXAMPLES, name), "utf8"));
  assert.deepEqual(quoted.sort(), examples.sort());
});
