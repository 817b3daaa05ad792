// Renders the icons from www/icons/icon.svg, and the README's screenshot from dist/: `make assets`.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { computed, launch, linkTo } from "../tests/support/chromium.js";
import { DIST, ROOT } from "../tests/support/project.js";
import { serve } from "../tests/support/server.js";

const browser = await launch();

const icon = await readFile(join(ROOT, "www/icons/icon.svg"), "utf8");
for (const size of [192, 512]) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  // The margin keeps the drawing inside the circle that a launcher may cut out.
  await page.setContent(`<body style="margin: 9%; background: #fcfaf5; line-height: 0">${icon}`);
  await page.screenshot({ path: join(ROOT, `www/icons/icon-${size}.png`) });
}

const site = await serve(DIST);
const viewport = { width: 960, height: 905 };
const page = await browser.newPage({ viewport, deviceScaleFactor: 1.5 });
await page.goto(`${site.url}${linkTo("x^5+x^2*y^2+y^5")}&local=1`);
await computed(page);
// The first run's time includes loading the engine.
await page.locator("#polynomial").press("Enter");
await computed(page);
await page.evaluate(() => document.fonts.ready);
await page.screenshot({ path: join(ROOT, "docs/screenshot.png") });

site.close();
await browser.close();
