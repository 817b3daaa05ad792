// Writes www/fonts/ from the STIX Two packages that package-lock.json pins: `make assets`.

import { copyFile, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const packages = new URL("../node_modules/@fontsource/", import.meta.url);
const fonts = new URL("../www/fonts/", import.meta.url);

/** @param {number} first @param {number} last */
const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));

const text = `${range(0x20, 0x7e)}\u00a0²³¹·×é–—‘’“”…−`;
// Messages in running text fall back on this font for Greek, indices and signs.
const math = [
  text,
  range(0x391, 0x3a9), // Greek capitals
  range(0x3b1, 0x3c9), // Greek
  range(0x2070, 0x2089), // superscripts and subscripts
  range(0x1d434, 0x1d467), // italic Latin, whose h is ℎ
  range(0x1d6e2, 0x1d71b), // italic Greek
  "ℎϕℚℂ∂∑∞∈≠≡≤≥±∗″⋅⋯⌊⌋→←\u2009\u2061\u2062",
].join("");

/** @type {[name: string, family: string, face: string, characters: string, features: string[]][]} */
const FACES = [
  ["text", "text", "400-normal", text, ["kern", "liga", "tnum"]],
  ["text-italic", "text", "400-italic", text, ["kern", "liga"]],
  ["text-bold", "text", "600-normal", text, ["kern", "liga"]],
  // HarfBuzz subsets the MATH table along with the glyphs. `ssty` gives the forms for indices.
  ["math", "math", "400-normal", math, ["kern", "ssty"]],
];

for (const [name, family, face, characters, keepFeatures] of FACES) {
  const file = `stix-two-${family}/files/stix-two-${family}-latin-${face}.woff2`;
  const whole = await readFile(new URL(file, packages));
  const options = { keepFeatures, noHinting: true };
  const subset = await subsetFont(whole, characters, { ...options, targetFormat: "woff2" });
  await writeFile(new URL(`${name}.woff2`, fonts), subset);
}
await copyFile(new URL("stix-two-math/LICENSE", packages), new URL("OFL.txt", fonts));
