// The workers, as the caller's thread owns them. Each call has a worker of its own, so calls cannot
// mix; and a busy worker reads no messages, so a call is aborted by terminating its workers.

/** @import { Files, MilnorOptions, PeriodsOptions, Question } from "./brieskorn.js" */
/** @import { Call, Platform, Reply, Thread } from "./protocol.js" */
import { BrieskornError, errorOf, messageOf } from "./error.js";

/** One to compute, and one to help it or to parse meanwhile. */
const MOST_IDLE = 2;
/** Past this, the worker that hands out the jobs cannot keep more helpers busy. */
const MOST_THREADS = 8;

/**
 * @typedef {object} Task A call that has not ended.
 * @property {Call} call
 * @property {Question | PeriodsOptions | MilnorOptions} options
 * @property {Member[]} team The leader, then its helpers. Empty while the call is queued.
 * @property {(value: unknown) => void} resolve
 * @property {(reason: unknown) => void} reject
 * @property {() => void} abort
 *
 * @typedef {{ thread: Thread, task: Task | undefined }} Member
 */

/** @param {string} message @param {string} suggestion */
const fault = (message, suggestion) => new BrieskornError({ kind: "worker", message, suggestion });

/** @param {string} cause */
const stopped = (cause) => fault(`The worker stopped: ${cause}`, "Try again.");

/** @param {unknown} cause */
const notLoaded = (cause) =>
  fault(
    `The engine could not be loaded: ${messageOf(cause)}`,
    "Check the network, and try again. If the package was bundled, say where its worker and wasm " +
      'are with locate(): see "Other bundlers" in brieskorn/docs/embedding.md.',
  );

export class Pool {
  #platform;
  /** @type {Files} */
  #files = {};
  /** @type {Promise<WebAssembly.Module> | undefined} */
  #module;
  /** @type {Member[]} */
  #idle = [];
  /** @type {Set<Task>} */
  #queued = new Set();
  /** @type {Set<Task>} */
  #running = new Set();

  /** @param {Platform} platform */
  constructor(platform) {
    this.#platform = platform;
  }

  /** Later calls load these files. @param {Files} files */
  locate(files) {
    this.#files = files;
    this.#module = undefined;
    for (const { thread } of this.#idle.splice(0)) thread.terminate();
  }

  /** @param {Call} call @param {Question | PeriodsOptions | MilnorOptions} options @returns {Promise<unknown>} */
  call(call, options) {
    return new Promise((resolve, reject) => {
      const { signal } = options;
      if (signal?.aborted) return reject(signal.reason);
      const abort = () => this.#fail(task, signal?.reason);
      /** @type {Task} */
      const task = { call, options: { ...options }, team: [], resolve, reject, abort };
      signal?.addEventListener("abort", abort);
      this.#queued.add(task);
      this.#advance();
    });
  }

  /** Starts queued calls. A few more than the cores may run, so that short ones pass long ones. */
  #advance() {
    for (const task of this.#queued) {
      if (this.#running.size >= this.#platform.cores + 2) return;
      this.#queued.delete(task);
      this.#running.add(task);
      this.#lead(task).catch((error) => this.#fail(task, error));
    }
  }

  /** @param {Task} task */
  async #lead(task) {
    // The worker's script loads while the module compiles.
    const leader = this.#enlist(task);
    const module = await this.#compile();
    if (leader.task !== task) return;
    let free = this.#platform.cores;
    for (const other of this.#running) if (other !== task) free -= other.team.length;
    const threads = task.options.threads ?? Math.min(Math.max(free, 1), MOST_THREADS);
    leader.thread.post({ type: "call", module, call: task.call, helpers: threads - 1 });
  }

  /** Puts a helper at each of the leader's ports. @param {Task} task @param {MessagePort[]} ports */
  async #reinforce(task, ports) {
    const module = await this.#compile();
    if (!this.#running.has(task)) return;
    for (const port of ports) {
      this.#enlist(task).thread.post({ type: "help", module, port }, [port]);
    }
  }

  #compile() {
    this.#module ??= this.#platform.compile(this.#files.wasm).catch((cause) => {
      this.#module = undefined;
      throw notLoaded(cause);
    });
    return this.#module;
  }

  #spawn() {
    try {
      /** @type {Member} */
      const member = {
        task: undefined,
        thread: this.#platform.spawn(this.#files.worker, {
          onReply: (reply) => member.task && this.#receive(member.task, reply),
          onDeath: (cause) => this.#bury(member, stopped(cause)),
          onMissing: (cause) => this.#bury(member, notLoaded(cause)),
        }),
      };
      return member;
    } catch (cause) {
      throw notLoaded(cause);
    }
  }

  /** @param {Task} task */
  #enlist(task) {
    const member = this.#idle.pop() ?? this.#spawn();
    member.task = task;
    member.thread.hold(true);
    task.team.push(member);
    return member;
  }

  /** @param {Task} task @param {Reply} reply */
  #receive(task, reply) {
    if (reply.type === "event") {
      try {
        // The events are those of the question that these options belong to.
        task.options.onProgress?.(/** @type {never} */ (reply.event));
      } catch (error) {
        this.#fail(task, error);
      }
    } else if (reply.type === "long") {
      this.#reinforce(task, reply.ports).catch((error) => this.#fail(task, error));
    } else {
      this.#end(task, reply.reusable ? (reply.settled ? task.team.length : 1) : 0);
      if (reply.type === "result") task.resolve(reply.value);
      else if (reply.type === "refusal") task.reject(errorOf(reply.refusal));
      else task.reject(new TypeError(reply.message));
    }
  }

  /** @param {Member} member @param {BrieskornError} error */
  #bury(member, error) {
    this.#idle = this.#idle.filter((other) => other !== member);
    member.thread.terminate();
    if (member.task) this.#fail(member.task, error);
  }

  /** @param {Task} task @param {unknown} reason */
  #fail(task, reason) {
    this.#end(task, 0);
    task.reject(reason);
  }

  /** @param {Task} task @param {number} reusable How many of the team, from its leader on. */
  #end(task, reusable) {
    task.options.signal?.removeEventListener("abort", task.abort);
    this.#queued.delete(task);
    this.#running.delete(task);
    for (const [index, member] of task.team.splice(0).entries()) {
      member.task = undefined;
      if (index < reusable && this.#idle.length < MOST_IDLE) {
        member.thread.hold(false);
        this.#idle.push(member);
      } else {
        member.thread.terminate();
      }
    }
    // Not at once: the same signal may be about to abort the queued calls too.
    queueMicrotask(() => this.#advance());
  }
}
