/** @file Screens on the author's own disk. */
import { make } from "./dom.js";

/** Far more than a screen may have; the node tells the exact limit. */
const LARGEST = 1024 * 1024;

/**
 * Reads the encodings that the node reads.
 * @param {File} file
 */
export async function readText(file) {
  if (file.size > LARGEST) {
    throw new Error(`${file.name} is too large for a screen.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const [first, second] = bytes;
  const wide = first === 0xff || second === 0 ? "le" : first === 0xfe || first === 0 ? "be" : "";
  try {
    return new TextDecoder(wide ? `utf-16${wide}` : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const link = make("a", "");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}
