// Real Chromium: the one named by $CHROMIUM, else the one on the PATH.

import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";

/** @param {string} name */
export const pathOf = (name) => execFileSync("which", [name], { encoding: "utf8" }).trim();

export function launchOptions() {
  const executablePath = pathOf(process.env.CHROMIUM ?? "chromium");
  return { executablePath, args: ["--disable-gpu", "--disable-quic"] };
}

export const launch = () => chromium.launch(launchOptions());

/** The fragment of a permanent link. @param {string} polynomial */
export const linkTo = (polynomial) => `#f=${encodeURIComponent(polynomial)}`;

/** Waits until the page has a verified result. @param {import("playwright-core").Page} page */
export const computed = (page) => page.getByText(/^Computed in/).waitFor();
