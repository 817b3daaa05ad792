// A worker's entry in Node.

import { setImmediate } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import { serve } from "./serve.js";

parentPort?.on(
  "message",
  serve((reply) => parentPort?.postMessage(reply), setImmediate),
);
