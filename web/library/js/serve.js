// Inside a worker: answers requests with the engine.

/** @import { Answer, Call, Refusal, Reply, Request } from "./protocol.js" */
import * as engine from "../bindings/engine.js";
import { messageOf } from "./error.js";
import { help, Team } from "./team.js";

/** A wasm heap never shrinks, so a worker is replaced once its own has passed this many bytes. */
const LARGE_HEAP = 128 * 2 ** 20;

/**
 * What an exception out of the engine means: a string is a refusal, a panic throws its message, and
 * a failed allocation traps.
 * @param {unknown} exception @param {boolean} reusable @returns {Answer}
 */
function explain(exception, reusable) {
  if (typeof exception === "string") {
    return { type: "refusal", refusal: JSON.parse(exception), reusable };
  }
  const cause = messageOf(exception);
  if (exception instanceof TypeError) return { type: "misuse", message: cause, reusable: false };
  const exhausted =
    exception instanceof RangeError ||
    (exception instanceof WebAssembly.RuntimeError && /unreachable/i.test(cause));
  /** @type {Refusal} */
  const refusal = exhausted
    ? {
        kind: "worker",
        message: "The worker ran out of memory.",
        suggestion: "Ask for the invariants only, or use the command line.",
      }
    : { kind: "internal", message: `The engine failed, which is a bug: ${cause}` };
  return { type: "refusal", refusal, reusable: false };
}

/**
 * @param {(reply: Reply, transfer?: MessagePort[]) => void} post
 * @param {() => Promise<void>} pause Lets the messages that have arrived be delivered.
 * @returns {(request: Request) => Promise<void>}
 */
export function serve(post, pause) {
  /** Whether a run has been started and not freed. */
  let isMidRun = false;

  /** @param {Call} call @param {number} helpers */
  async function answer(call, helpers) {
    if (call.name === "exportResult") {
      const { result, format, style } = call;
      return { value: engine.exportResult(JSON.stringify(result), format, JSON.stringify(style)) };
    }
    if (call.name !== "solve") {
      const brief = call.name === "parse" ? engine.parse : engine.tameness;
      return { value: JSON.parse(brief(call.text, call.options)) };
    }
    /** @param {string} event */
    const onEvent = (event) => post({ type: "event", event: JSON.parse(event) });
    const start = performance.now();
    const run = new engine.Run(call.text, call.options, onEvent);
    isMidRun = true;
    /** @param {MessagePort[]} ports */
    const askForHelp = (ports) => post({ type: "long", ports }, ports);
    const team = new Team({ age: () => performance.now() - start, pause, helpers, askForHelp });
    const result = await team.finish(run);
    run.free();
    isMidRun = false;
    return { value: JSON.parse(result), settled: team.isSettled };
  }

  /** @param {Uint8Array} job */
  function perform(job) {
    try {
      return engine.perform(job);
    } catch (exception) {
      post(explain(exception, false));
      return undefined;
    }
  }

  return async (request) => {
    let heapIsSmall = () => false;
    try {
      const { memory } = engine.initSync({ module: request.module });
      heapIsSmall = () => memory.buffer.byteLength < LARGE_HEAP;
      if (request.type === "help") return help(request.port, perform);
      post({
        type: "result",
        ...(await answer(request.call, request.helpers)),
        reusable: heapIsSmall(),
      });
    } catch (exception) {
      post(explain(exception, !isMidRun && heapIsSmall()));
    }
  };
}
