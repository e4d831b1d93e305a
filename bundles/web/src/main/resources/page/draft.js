/** @file Keeps unsent work in the browser, so that a reload or a closed tab loses nothing. */

const KEY = "pilotlight.draft";

/** @returns {string} empty if there is none */
export function loadDraft() {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return ""; // The browser forbids storage.
  }
}

/** @param {string} text empty to keep none */
export function saveDraft(text) {
  try {
    localStorage.setItem(KEY, text);
  } catch {
    // The browser forbids storage. The editor works without.
  }
}
