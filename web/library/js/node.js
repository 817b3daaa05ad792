// The package's entry in Node.

/** @import { Platform } from "./protocol.js" */
import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { createApi } from "./api.js";
import { messageOf } from "./error.js";

/**
 * Node takes a URL only as an object, and a worker's path only if it says where it starts.
 * @param {string | URL} place
 */
const fileOf = (place) =>
  place instanceof URL || place.startsWith("file:") ? new URL(place) : resolve(place);

/** @type {Platform} */
const platform = {
  cores: availableParallelism(),

  async compile(wasm = new URL("./engine.wasm", import.meta.url)) {
    return WebAssembly.compile(await readFile(fileOf(wasm)));
  },

  spawn(script = new URL("./node-worker.mjs", import.meta.url), { onReply, onDeath, onMissing }) {
    // The caller's flags, such as --input-type, do not suit this script.
    const worker = new Worker(fileOf(script), { execArgv: [] });
    worker.on("message", onReply);
    worker.on("messageerror", (error) => onDeath(messageOf(error)));
    worker.on("error", (/** @type {NodeJS.ErrnoException} */ error) =>
      (error.code?.endsWith("MODULE_NOT_FOUND") ? onMissing : onDeath)(messageOf(error)),
    );
    worker.on("exit", (code) => onDeath(`it exited with code ${code}.`));
    return {
      // Node's global MessagePort is the one of worker_threads; only their declarations differ.
      post: (request, transfer) => worker.postMessage(request, /** @type {any} */ (transfer)),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};

export { BrieskornError, NoPotentialError } from "./error.js";
export const { goodBasis, periods, milnor, parse, tameness, exportResult, locate } =
  createApi(platform);
