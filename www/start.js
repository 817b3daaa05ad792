// Starts the page, then has the service worker keep it for use offline.

/** Says when a new release is ready. It takes over only when asked, so no run is interrupted. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register("service-worker.js");
  const notice = /** @type {HTMLElement} */ (document.querySelector("#update p"));
  const offer = () => {
    if (registration.waiting && registration.active) notice.hidden = false;
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();

  notice.querySelector("button")?.addEventListener("click", () => {
    // Another tab may have let it take over already.
    if (!registration.waiting) return location.reload();
    serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("take over");
  });

  const folder = new URL(".", import.meta.url).href;
  serviceWorker.controller?.postMessage({ inUse: folder });
  // A page in the back/forward cache counts as no tab, so its release may have been deleted.
  addEventListener("pageshow", async ({ persisted }) => {
    if (persisted && serviceWorker.controller && !(await caches.has(folder))) location.reload();
  });
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration.update().catch(() => {});
  });
}

try {
  const page = await import(new URL("brieskorn-page.js", import.meta.url).href);
  await page.default();
  // Without a service worker, as in a private window, the page still works online.
  if (window === top) keepOffline().catch(() => {});
} catch (cause) {
  const message = `The page could not start (${cause}). Reload it; it needs a browser of 2023 or later.`;
  document.getElementById("app")?.replaceChildren(message);
}

export {};
