// The package's entry in browsers. Bundlers recognise `new URL(…, import.meta.url)` and copy the
// two files, so neither may import anything.

/** @import { Platform } from "./protocol.js" */
import { createApi } from "./api.js";

/** @type {string | undefined} */
let script;

/** A worker's script must have the page's origin; from elsewhere, a local one imports it. */
function workerScript() {
  const url = new URL("./worker.js", import.meta.url);
  if (url.origin === globalThis.origin) return url.href;
  const source = `import ${JSON.stringify(url.href)};`;
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

/** @type {Platform} */
const platform = {
  cores: globalThis.navigator?.hardwareConcurrency || 1,

  async compile() {
    const response = await fetch(new URL("./engine.wasm", import.meta.url));
    if (!response.ok) throw new Error(`HTTP status ${response.status} for ${response.url}`);
    return response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  },

  spawn(onReply, onDeath) {
    script ??= workerScript();
    const worker = new Worker(script, { type: "module", name: "brieskorn" });
    worker.onmessage = ({ data }) => {
      if (data.type !== "lock") return onReply(data);
      // No event tells of a worker that the browser ends, but the lock that it held comes free.
      navigator.locks.request(data.name, () => onDeath("the browser ended it.")).catch(() => {});
    };
    worker.onmessageerror = () => onDeath("its answer could not be received.");
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message || "its script could not be loaded.");
    };
    return {
      post: (request, transfer = []) => worker.postMessage(request, transfer),
      hold() {},
      terminate: () => worker.terminate(),
    };
  },
};

export { BrieskornError } from "./error.js";
export const { goodBasis, parse, tameness, exportResult } = createApi(platform);
