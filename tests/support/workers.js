// The worker threads of this Node process.

const workers = new Set();
process.on("worker", (worker) => {
  workers.add(worker);
  worker.on("exit", () => workers.delete(worker));
});

/** Ends the idle workers behind the pool's back, so that the next call has to start one. */
export const endWorkers = () => Promise.all([...workers].map((worker) => worker.terminate()));
