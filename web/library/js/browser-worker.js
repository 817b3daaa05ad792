// A worker's entry in browsers.

import { serve } from "./serve.js";

const { port1, port2 } = new MessageChannel();

/** A message to oneself, since timers are throttled. @returns {Promise<void>} */
const pause = () =>
  new Promise((resolve) => {
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });

const receive = serve((reply, transfer) => self.postMessage(reply, { transfer }), pause);
self.onmessage = ({ data }) => receive(data);
self.onmessageerror = () => {
  throw new Error("a request could not be received.");
};

// Held for life, so that the owner learns of this worker's end. Insecure pages have no locks.
const name = `brieskorn-worker-${crypto.getRandomValues(new Uint32Array(4)).join("-")}`;
navigator.locks
  ?.request(name, () => new Promise(() => self.postMessage({ type: "lock", name })))
  .catch(() => {});
