// How a run is shared, on a clock that only its jobs move.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { help, Team } from "../../web/library/js/team.js";

/** Runs `count` jobs of 10 ms. One helper joins when asked for. */
async function share(count) {
  const log = { own: [], shared: [], requests: 0, deepest: 0 };
  let [issued, out, clock] = [0, 0, 0];
  const run = {
    step() {
      if (issued === count) return undefined;
      const id = issued++;
      const intoBytes = () => {
        log.deepest = Math.max(log.deepest, ++out);
        return Uint8Array.of(id);
      };
      return { id, intoBytes };
    },
    perform({ id }) {
      clock += 10;
      log.own.push(id);
    },
    submit([id]) {
      out -= 1;
      log.shared.push(id);
    },
    takeResult: () => (log.own.length + log.shared.length === count ? "done" : undefined),
  };
  const askForHelp = (ports) => {
    log.requests += ports.length;
    for (const port of ports) help(port, (job) => job);
  };
  const team = new Team({ age: () => clock, pause: setImmediate, helpers: 1, askForHelp });
  assert.equal(await team.finish(run), "done");
  return log;
}

test("a short run asks for no helper", async () => {
  assert.deepEqual(await share(2), { own: [0, 1], shared: [], requests: 0, deepest: 0 });
});

test("a long run asks once, keeps the helper two jobs deep, and does each job once", async () => {
  const { own, shared, requests, deepest } = await share(60);
  assert.deepEqual({ requests, deepest }, { requests: 1, deepest: 2 });
  assert.ok(
    own.some((id) => id > 5),
    "the leader goes on working",
  );
  assert.deepEqual(
    [...own, ...shared].sort((a, b) => a - b),
    [...Array(60).keys()],
  );
});

test("a run that waits for nobody fails, and does not hang", async () => {
  const team = new Team({ age: () => 0, pause: setImmediate, helpers: 0 });
  await assert.rejects(team.finish({ step() {}, takeResult() {} }), /nobody/);
});
