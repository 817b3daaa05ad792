// Serves one whole release from its cache. Every script, style and wasm module of a release lies in
// a folder named by their hash, so the files of two releases cannot mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const PAGE = new URL("./", worker.location.href).href;
/** A cache has the address of its folder as name. */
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

/**
 * Deletes the earlier releases, when a tab that has just started is the only one. Other tabs cannot
 * mark theirs with a lock, which would keep them out of the back/forward cache.
 * @param {string} inUse The cache of that tab's release.
 */
async function sweep(inUse) {
  const tabs = await worker.clients.matchAll({ type: "window" });
  const names = await caches.keys();
  if (tabs.length > 1 || worker.registration.installing || worker.registration.waiting) return;
  for (const name of names) {
    const isOurs = name.replace(/app-\w+\/$/, "") === PAGE;
    if (isOurs && name !== CACHE && name !== inUse) await caches.delete(name);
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
worker.addEventListener("message", (event) => {
  event.waitUntil(event.data === "take over" ? worker.skipWaiting() : sweep(event.data.inUse));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname;
  if (request.method !== "GET" || !url.startsWith(PAGE)) return;
  const path = url.slice(PAGE.length);
  if (path === "" || path === "index.html") {
    event.respondWith(respond(request, PAGE));
  } else if (RELEASE.files.includes(path) || /^app-\w+\//.test(path)) {
    event.respondWith(respond(request, url));
  }
});
