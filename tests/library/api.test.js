// The package's functions, in Node.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { BrieskornError, exportResult, goodBasis, locate, parse, tameness } from "brieskorn";
import { DENSE_DEGREE_10, native, PAPER, ROOT } from "../support/project.js";
import { endWorkers } from "../support/workers.js";

test("parse shows what it read", async () => {
  const reading = await parse("x2 + 0.5 y x", { variables: ["y", "x"] });
  assert.equal(reading.polynomial, "1/2*y*x+x^2");
  assert.deepEqual(reading.variables, ["y", "x"]);
  assert.match(reading.notes.join(" "), /x2/);
});

test("tameness gives the verdict alone", async () => {
  const { milnorNumber, tameness: verdict } = await goodBasis(PAPER[2]);
  assert.deepEqual(await tameness(PAPER[2]), { milnorNumber, tameness: verdict });
  await assert.rejects(tameness("x^2*y+x"), { kind: "not-tame", cyclesAtInfinity: 1 });
});

test("a refusal is an Error with the command line's fields", async () => {
  const kinds = [];
  for (const input of ["x^2+*y", "sin(x)", "x^2*y^2", "x^2*y+x", "x^99999999"]) {
    const error = await goodBasis(input).catch((error) => error);
    assert.ok(error instanceof BrieskornError && error instanceof Error);
    assert.deepEqual(JSON.parse(JSON.stringify({ error })), JSON.parse(native(input)));
    kinds.push(error.kind);
  }
  assert.deepEqual(kinds, ["syntax", "not-polynomial", "not-isolated", "not-tame", "limit"]);
  const refusal = { kind: "limit", limit: "milnor", value: 4 };
  await assert.rejects(goodBasis(PAPER[0], { limits: { milnor: 4 } }), refusal);
});

test("malformed arguments reject with a TypeError", async () => {
  const result = await goodBasis("x^2");
  for (const call of [
    () => goodBasis(7),
    () => goodBasis("x^2", null),
    () => goodBasis("x^2", { proof: true }),
    () => goodBasis("x^2", { prove: "yes" }),
    () => goodBasis("x^2", { threads: 0 }),
    () => goodBasis("x^2", { limits: { mu: 3 } }),
    () => parse("x^2", { variables: "x" }),
    () => goodBasis("x^2", { at: "0" }),
    () => goodBasis("x^2", { at: [0.1] }),
    () => goodBasis("x^2", { local: true, precision: -1 }),
    () => goodBasis("x^2", { forms: "x" }),
    () => goodBasis("x^2", { forms: Array(1) }),
    () => goodBasis("a*x^2", { set: { a: null } }),
    () => goodBasis("a*x^2", { set: new Map([["a", "1"]]) }),
    () => goodBasis("a*x^2", { generic: "a" }),
    async () => locate("lib/"),
    async () => locate({ engine: "engine.wasm" }),
    () => exportResult(result, "pdf"),
    () => exportResult({}, "json"),
  ]) {
    await assert.rejects(call, TypeError, String(call));
  }
});

test("events come in order, and the invariants agree with the result", async () => {
  const events = [];
  const result = await goodBasis(PAPER[2], { onProgress: (event) => events.push(event) });
  const types = [...new Set(events.map((event) => event.type))];
  assert.deepEqual(types.slice(0, 4), ["stage", "tameness", "round", "invariants"]);
  assert.equal(events.findLast((event) => event.type === "round").reason, "found");
  const early = events.find((event) => event.type === "invariants").result;
  assert.deepEqual(early.spectralPairs, result.spectralPairs);
  assert.equal(early.basis, undefined);
  assert.deepEqual([early.verification, result.verification], ["pending", "modular"]);
  assert.match(await exportResult(early, "text"), /has not been verified/);
});

test("a germ tells its Milnor number, and has no tameness and no rounds", async () => {
  const events = [];
  await goodBasis("x^5+x^2*y^2+y^5", { local: true, onProgress: (event) => events.push(event) });
  const types = [...new Set(events.map((event) => event.type))].filter((type) => type !== "primes");
  assert.deepEqual(types, ["stage", "germ", "invariants"]);
  assert.equal(events.find((event) => event.type === "germ").milnorNumber, 11);
});

test("parse and tameness take the torus and parameters", async () => {
  const options = { laurent: true, set: { a: 3 }, generic: ["q"] };
  const { polynomial, variables, generic } = await parse("a*x+q/x", options);
  assert.deepEqual([polynomial, variables, generic], ["3*x+x^-1*q", ["x"], ["q"]]);
  assert.equal((await tameness("x+a/x", { laurent: true, set: { a: "1/2" } })).milnorNumber, 2);
});

test("a fault in a form says which, and options that do not go together are refused", async () => {
  const fault = { kind: "syntax", form: 1, span: { start: 2, end: 3 } };
  await assert.rejects(goodBasis("x^3", { forms: ["x", "x+?"] }), fault);
  const clash = { kind: "syntax", span: { start: 0, end: 0 } };
  await assert.rejects(goodBasis("x^3", { local: true, operators: true }), clash);
});

test("concurrent calls do not mix", async () => {
  const calls = Array.from({ length: 40 }, async (_, index) => {
    const seen = new Set();
    const onProgress = (event) => event.milnorNumber && seen.add(event.milnorNumber);
    const { milnorNumber } = await goodBasis(`x^${index + 2}+y^2`, { onProgress });
    assert.deepEqual([milnorNumber, ...seen], [index + 1, index + 1]);
  });
  await Promise.all(calls);
});

test("aborting rejects with the reason, ends the events and frees the worker", async () => {
  const controller = new AbortController();
  const reason = new Error("enough");
  let events = 0;
  const onProgress = () => {
    events += 1;
    controller.abort(reason);
  };
  await endWorkers();
  const exit = once(process, "worker").then(([worker]) => once(worker, "exit"));
  const { signal } = controller;
  await assert.rejects(goodBasis(DENSE_DEGREE_10, { signal, onProgress }), reason);
  await exit;
  assert.equal(events, 1);
  await assert.rejects(parse("x", { signal }), reason);
  assert.equal((await goodBasis(PAPER[0])).milnorNumber, 5);
});

test("an exception in onProgress rejects the call", async () => {
  const onProgress = () => assert.fail("from the listener");
  await assert.rejects(goodBasis(PAPER[0], { onProgress }), /from the listener/);
});

test("a worker's death rejects its call, and the next call works", async () => {
  await endWorkers();
  process.once("worker", (worker) => worker.terminate());
  await assert.rejects(goodBasis(DENSE_DEGREE_10), { kind: "worker" });
  assert.equal((await goodBasis(PAPER[0])).milnorNumber, 5);
});

test("Node waits for a call, and then exits by itself", () => {
  const script = `import { goodBasis } from "brieskorn";
    await goodBasis("x^2*y^2").catch(() => {});
    goodBasis("x^3+y^5").then((result) => console.log(result.milnorNumber));`;
  const options = { cwd: ROOT, encoding: "utf8", timeout: 120_000 };
  assert.equal(execFileSync("node", ["--input-type=module", "-e", script], options), "8\n");
});
