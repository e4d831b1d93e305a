/** @file Tells the user how an action went. */
import { find } from "./dom.js";

const SHOWN_MS = 6000;
const element = find("#toast", HTMLElement);
let timer = 0;

/**
 * @param {"good" | "bad"} tone
 * @param {string} text
 */
export function toast(tone, text) {
  element.className = tone;
  element.textContent = text;
  element.hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => (element.hidden = true), SHOWN_MS);
}

/** @param {unknown} failure */
export function messageOf(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}

/** @param {unknown} failure */
export function complain(failure) {
  toast("bad", messageOf(failure));
}
