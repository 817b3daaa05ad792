// Serves one whole release from its cache. Every script, style and wasm module of a release lies in
// a folder named by their hash, so the files of two releases cannot mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PAGE = new URL("./", worker.location.href).href;
/** A cache, and the lock that tabs hold while they use it, have the address of the folder as name. */
const CACHE = PAGE + RELEASE.folder;

async function install() {
  const page = await fetch(PAGE, { cache: "reload" });
  if (!page.ok || !(await page.clone().text()).includes(RELEASE.folder)) {
    throw new Error("The server is between two releases.");
  }
  const cache = await caches.open(CACHE);
  await cache.addAll(RELEASE.files.map((file) => new Request(file, { cache: "no-cache" })));
  // A response that was redirected cannot answer a navigation, but a copy of it can.
  await cache.put(PAGE, new Response(await page.blob(), page));
}

/** Deletes the earlier releases that no tab is using. */
async function sweep() {
  const { held = [] } = await navigator.locks.query();
  const names = await caches.keys();
  if (worker.registration.installing || worker.registration.waiting) return;
  for (const name of names) {
    const isOurs = name.replace(/app-\w+\/$/, "") === PAGE;
    const isUsed = name === CACHE || held.some((lock) => lock.name === name);
    if (isOurs && !isUsed) await caches.delete(name);
  }
}

/** @param {Request} request @param {string} url */
async function respond(request, url) {
  const options = { ignoreVary: true };
  const own = await caches.match(url, { ...options, cacheName: CACHE });
  // A tab of an earlier release asks for files in that release's folder.
  return own ?? (await caches.match(url, options)) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", () => worker.skipWaiting());

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname;
  if (request.method !== "GET" || !url.startsWith(PAGE)) return;
  const path = url.slice(PAGE.length);
  if (path === "" || path === "index.html") {
    event.respondWith(respond(request, PAGE));
    event.waitUntil(sweep());
  } else if (RELEASE.files.includes(path) || /^app-\w+\//.test(path)) {
    event.respondWith(respond(request, url));
  }
});
