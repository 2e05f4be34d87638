import { make } from "./dom.js";

/** @type {(content: BlobPart, name: string) => void} */
export function download(content, name) {
  const href = URL.createObjectURL(new Blob([content]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
