// The messages between the caller's thread and its workers.

import type {
  BrieskornError,
  Files,
  Format,
  FrobeniusProgress,
  PeriodsProgress,
  Style,
} from "./brieskorn.js";

/** The fields of a `BrieskornError` or a `NoPotentialError`. */
export type Refusal = Omit<BrieskornError, "name" | "stack" | "kind"> & {
  kind: BrieskornError["kind"] | "no-potential";
};

/** `options` is JSON, as the core reads it. */
export type Call =
  | { name: "solve" | "parse" | "tameness"; text: string; options: string }
  | { name: "exportResult"; result: object; format: Format; style: Style };

export type Request =
  /** Answer a call, with up to so many helpers. */
  | { type: "call"; module: WebAssembly.Module; call: Call; helpers: number }
  /** Do the jobs that arrive on `port`. */
  | { type: "help"; module: WebAssembly.Module; port: MessagePort };

/**
 * What ends a call. A worker that is not `reusable` has a broken or a large heap. Unless the team
 * is `settled`, a helper may be deep in a job that nobody needs any more.
 */
export type Answer = { reusable: boolean; settled?: boolean } & (
  | { type: "result"; value: unknown }
  | { type: "refusal"; refusal: Refusal }
  | { type: "misuse"; message: string }
);

export type Reply =
  | Answer
  | { type: "event"; event: FrobeniusProgress | PeriodsProgress }
  /** The run is long enough to share: jobs are waiting on each of these ports. */
  | { type: "long"; ports: MessagePort[] };

/** A worker, as its owner sees it on either platform. */
export interface Thread {
  post(request: Request, transfer?: MessagePort[]): void;
  /** Whether it has work: only then does it keep a process alive, or hold a lock in a browser. */
  hold(held: boolean): void;
  terminate(): void;
}

export interface Listeners {
  onReply(reply: Reply): void;
  onDeath(cause: string): void;
  /** The worker's script is not where it was looked for. */
  onMissing(cause: string): void;
}

/** A file that has no place given lies beside the package's entry. */
export interface Platform {
  cores: number;
  compile(wasm: Files["wasm"]): Promise<WebAssembly.Module>;
  spawn(script: Files["worker"], listeners: Listeners): Thread;
}
