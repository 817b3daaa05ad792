// Trunk's last step: names the folder `app` by a hash of the whole release, and writes the service
// worker that caches it.

import { createHash } from "node:crypto";
import { readdir, readFile, rename, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";

const stage = process.env.TRUNK_STAGING_DIR;
if (!stage) throw new Error("Trunk runs this script: try `make dist`.");

const worker = await readFile(new URL("../www/offline/service-worker.js", import.meta.url), "utf8");
const paths = (await readdir(stage, { recursive: true, withFileTypes: true }))
  .filter((entry) => entry.isFile())
  .map((entry) => relative(stage, join(entry.parentPath, entry.name)))
  .sort();

const hash = createHash("sha256").update(worker);
for (const path of paths) hash.update(path).update(await readFile(join(stage, path)));
const folder = `app-${hash.digest("hex").slice(0, 12)}/`;

await rename(join(stage, "app"), join(stage, folder));
const page = join(stage, "index.html");
// Told to inject no script, Trunk leaves its link to the crate behind.
const html = (await readFile(page, "utf8")).replace(/\s*<link data-trunk[^>]*>\s*/, "\n  ");
await writeFile(page, html.replace(/"(\.\/)?app\//g, `"${folder}`));

const files = paths.filter((p) => p !== "index.html").map((p) => p.replace(/^app\//, folder));
const release = `const RELEASE = ${JSON.stringify({ folder, files }, null, 2)};\n\n`;
await writeFile(join(stage, "service-worker.js"), release + worker);
