// The package's entry in browsers. Bundlers recognise `new URL(…, import.meta.url)` and copy the
// two files, so neither may import anything.

/** @import { Platform } from "./protocol.js" */
import { createApi } from "./api.js";
import { Vigil } from "./vigil.js";

/** For each worker of another origin, a local script that imports it. @type {Map<string, string>} */
const importers = new Map();

/** A worker's script must have the page's origin. @param {string | URL} script */
function localScript(script) {
  // A Request resolves a relative address as `fetch` does for the wasm.
  const { href, origin } = new URL(new Request(script).url);
  if (origin === globalThis.origin) return href;
  const source = new Blob([`import ${JSON.stringify(href)};`], { type: "text/javascript" });
  const importer = importers.get(href) ?? URL.createObjectURL(source);
  importers.set(href, importer);
  return importer;
}

/** @type {Platform} */
const platform = {
  cores: globalThis.navigator?.hardwareConcurrency || 1,

  async compile(wasm = new URL("./engine.wasm", import.meta.url)) {
    const response = await fetch(wasm);
    if (!response.ok) throw new Error(`HTTP status ${response.status} for ${response.url}`);
    return response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer());
  },

  spawn(script = new URL("./worker.js", import.meta.url), { onReply, onDeath, onMissing }) {
    const worker = new Worker(localScript(script), { type: "module", name: "brieskorn" });
    const vigil = new Vigil(worker, onDeath);
    worker.onmessage = ({ data }) =>
      data.type === "locked" ? vigil.confirm(data.name) : onReply(data);
    worker.onmessageerror = () => onDeath("its answer could not be received.");
    worker.onerror = (event) => {
      event.preventDefault();
      if (event.message) onDeath(event.message);
      else onMissing(`there is no worker's script at ${script}`);
    };
    return {
      post: (request, transfer = []) => worker.postMessage(request, transfer),
      hold: (held) => (held ? vigil.begin() : vigil.end()),
      terminate() {
        vigil.end();
        worker.terminate();
      },
    };
  },
};

export { BrieskornError, NoPotentialError } from "./error.js";
export const { goodBasis, periods, milnor, parse, tameness, exportResult, locate } =
  createApi(platform);
