/** @file A plain textarea with line numbers, colours and marked lines. */
import { find, make } from "./dom.js";
import { highlight } from "./highlight.js";

const INDENT = "  ";

export class CodeBox {
  #area;
  #lines;
  /** @type {string[]} */
  #painted = [];
  #tabLeaves = false;

  /**
   * @param {HTMLElement} box
   * @param {() => void} typed
   */
  constructor(box, typed) {
    this.#area = find("textarea", HTMLTextAreaElement, box);
    this.#lines = find(".lines", HTMLElement, box);
    this.#area.addEventListener("input", () => {
      this.#paint();
      typed();
    });
    this.#area.addEventListener("scroll", () => {
      box.style.setProperty("--scroll-x", String(this.#area.scrollLeft));
      box.style.setProperty("--scroll-y", String(this.#area.scrollTop));
    });
    this.#area.addEventListener("keydown", (event) => this.#indent(event));
  }

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.#area.setSelectionRange(0, 0);
    this.#area.scrollTo(0, 0);
    this.#paint();
  }

  /**
   * Tints these lines, counted from 1, and no others.
   * @param {number[]} numbers
   * @param {"warning" | "bad"} tone
   */
  mark(numbers, tone) {
    [...this.#lines.children].forEach((line, index) => {
      line.className = numbers.includes(index + 1) ? `line ${tone}` : "line";
    });
  }

  /**
   * Puts the caret at a place, counted in characters from 1.
   * @param {number} line
   * @param {number} column
   */
  goTo(line, column) {
    const above = this.#painted.slice(0, line - 1).map((text) => `${text}\n`);
    const left = [...(this.#painted[line - 1] ?? "")].slice(0, Math.max(0, column - 1));
    const offset = [...above, ...left].join("").length;
    this.#area.focus();
    this.#area.setSelectionRange(offset, offset);
    const row = this.#lines.children[line - 1];
    if (row instanceof HTMLElement) {
      this.#area.scrollTop = row.offsetTop - this.#area.clientHeight / 2;
    }
  }

  /** Repaints only the lines between the first and the last that changed. */
  #paint() {
    const before = this.#painted;
    const after = this.text.split("\n");
    const shorter = Math.min(before.length, after.length);
    let head = 0;
    while (head < shorter && before[head] === after[head]) {
      head++;
    }
    let tail = 0;
    while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) {
      tail++;
    }
    const rows = [...this.#lines.children];
    const fresh = document.createDocumentFragment();
    for (const text of after.slice(head, after.length - tail)) {
      fresh.append(make("div", "line", make("div", "", ...highlight(text))));
    }
    for (const row of rows.slice(head, rows.length - tail)) {
      row.remove();
    }
    this.#lines.insertBefore(fresh, rows[rows.length - tail] ?? null);
    this.#painted = after;
  }

  /**
   * Enter keeps the indentation, and Tab types spaces, since YAML allows no tabs.
   * @param {KeyboardEvent} event
   */
  #indent(event) {
    const { selectionStart, selectionEnd } = this.#area;
    let insertion = "";
    if (event.key === "Enter" && !event.isComposing) {
      const line = this.text.slice(0, selectionStart).split("\n").at(-1) ?? "";
      insertion = `\n${line.match(/^ */)?.[0]}`;
    } else if (event.key === "Tab" && !event.shiftKey && !this.#tabLeaves) {
      insertion = selectionStart === selectionEnd ? INDENT : "";
    }
    this.#tabLeaves = event.key === "Escape";
    // No newer way to insert text keeps the browser's undo history.
    if (insertion && document.execCommand("insertText", false, insertion)) {
      event.preventDefault();
    }
  }
}
