// A worker's entry in Node.

import { setImmediate } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { serve } from "./serve.js";

// Node's global MessagePort is the one of worker_threads; only their declarations differ.
const receive = serve(
  (reply, transfer) => parentPort?.postMessage(reply, /** @type {any} */ (transfer)),
  setImmediate,
);
parentPort?.on("message", receive);
