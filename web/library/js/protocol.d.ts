// The messages between the caller's thread and its workers.

import type { BrieskornError, Format, Invariants, Progress } from "./brieskorn.js";

/** The fields of a `BrieskornError`. */
export type Refusal = Omit<BrieskornError, "name" | "stack">;

/** `options` is JSON, as the core reads it. */
export type Call =
  | { name: "parse" | "tameness"; text: string; options: string }
  | { name: "goodBasis"; text: string; options: string; alone: boolean }
  | { name: "exportResult"; result: Invariants; format: Format };

export type Request =
  /** Answer a call. */
  | { type: "call"; module: WebAssembly.Module; call: Call }
  /** Do the jobs that arrive on `port`. */
  | { type: "help"; module: WebAssembly.Module; port: MessagePort }
  /** A helper for the running call is at the other end of `port`. */
  | { type: "helper"; port: MessagePort };

/** What ends a call. A worker that is not `reusable` has a broken or a large heap. */
export type Answer = { reusable: boolean } & (
  | { type: "result"; value: unknown }
  | { type: "refusal"; refusal: Refusal }
  | { type: "misuse"; message: string }
);

export type Reply =
  | Answer
  | { type: "event"; event: Progress }
  /** The run is long enough to share. */
  | { type: "long" };

/** A worker, as its owner sees it on either platform. */
export interface Thread {
  post(request: Request, transfer?: MessagePort[]): void;
  /** Whether the worker keeps the process alive. */
  hold(held: boolean): void;
  terminate(): void;
}

export interface Platform {
  cores: number;
  compile(): Promise<WebAssembly.Module>;
  spawn(onReply: (reply: Reply) => void, onDeath: (cause: string) => void): Thread;
}
