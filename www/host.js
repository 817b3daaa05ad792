// The browser's clipboard, files and focus, for the page's Rust.

/** @param {string | Promise<string>} text */
export async function copy(text) {
  if (!navigator.clipboard) throw new Error("The clipboard needs https or localhost.");
  if (typeof text === "string" || !globalThis.ClipboardItem) {
    return navigator.clipboard.writeText(await text);
  }
  // Writing is allowed only just after a click, so it starts before a long export is ready.
  const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

/** @param {string} name @param {string | Promise<string>} text */
export async function download(name, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await text], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // Nothing tells when the browser has read it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {Element} svg */
export const serialize = (svg) => `${new XMLSerializer().serializeToString(svg)}\n`;

/** @param {string} id */
export function reveal(id) {
  const element = document.getElementById(id);
  element?.closest("details")?.setAttribute("open", "");
  const isInput = element instanceof HTMLTextAreaElement;
  // On a touch screen, the input's keyboard would cover the results.
  if (!(isInput && matchMedia("(pointer: coarse)").matches))
    element?.focus({ preventScroll: true });
  if (isInput) scrollTo(0, 0);
  else element?.scrollIntoView();
}
