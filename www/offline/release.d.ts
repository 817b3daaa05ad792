/** Written above the service worker by scripts/seal-release.js. Paths are relative to the page. */
declare const RELEASE: { folder: string; files: string[] };
