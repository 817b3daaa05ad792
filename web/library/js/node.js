// The package's entry in Node.

/** @import { Platform } from "./protocol.js" */
import { readFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createApi } from "./api.js";
import { messageOf } from "./error.js";

/** @type {Platform} */
const platform = {
  cores: availableParallelism(),

  async compile() {
    return WebAssembly.compile(await readFile(new URL("./engine.wasm", import.meta.url)));
  },

  spawn(onReply, onDeath) {
    // The caller's flags, such as --input-type, do not suit this script.
    const worker = new Worker(new URL("./node-worker.js", import.meta.url), { execArgv: [] });
    worker.on("message", onReply);
    worker.on("messageerror", (error) => onDeath(messageOf(error)));
    worker.on("error", (error) => onDeath(messageOf(error)));
    worker.on("exit", (code) => onDeath(`it exited with code ${code}.`));
    return {
      // Node's global MessagePort is the one of worker_threads; only their declarations differ.
      post: (request, transfer) => worker.postMessage(request, /** @type {any} */ (transfer)),
      hold: (held) => (held ? worker.ref() : worker.unref()),
      terminate: () => void worker.terminate(),
    };
  },
};

export { BrieskornError } from "./error.js";
export const { goodBasis, parse, tameness, exportResult } = createApi(platform);
