/** @file A screen's tags as they read now, and the payloads that an author tries on them. */
/** @import { Trial } from "./types.js" */
import { find, make } from "./dom.js";

/** @type {Record<string, string>} */
const TONES = { good: "good", stale: "warning", bad: "bad" };

export class Trials {
  /** @type {Map<string, HTMLElement>} */
  #rows = new Map();
  #holder;
  #typed;

  /**
   * @param {HTMLElement} holder
   * @param {() => void} typed
   */
  constructor(holder, typed) {
    this.#holder = holder;
    this.#typed = typed;
  }

  /** @returns {Record<string, string>} by tag */
  payloads() {
    return Object.fromEntries(
      [...this.#rows].map(([name, row]) => [name, find("input", HTMLInputElement, row).value]),
    );
  }

  clear() {
    this.show([]);
  }

  /**
   * Shows each reading. What the author has typed is never overwritten.
   * @param {Trial[]} trials
   */
  show(trials) {
    const before = this.#rows;
    this.#rows = new Map();
    for (const trial of trials) {
      const row = before.get(trial.name) ?? this.#row(trial);
      const output = find("output", HTMLOutputElement, row);
      output.className = TONES[trial.quality] ?? "";
      const shown = trial.text ? `${trial.text} ${trial.unit}`.trim() : "";
      output.textContent = [shown, trial.reason].filter(Boolean).join(": ");
      Object.assign(find("input", HTMLInputElement, row), {
        disabled: trial.formula,
        placeholder: trial.formula ? "formula" : "try",
      });
      row.classList.toggle("tried", trial.tried);
      this.#rows.set(trial.name, row);
    }
    if ([...before.keys()].join() !== [...this.#rows.keys()].join()) {
      this.#holder.replaceChildren(...this.#rows.values());
    }
  }

  /** @param {Trial} trial */
  #row({ name }) {
    const input = make("input", "");
    Object.assign(input, { type: "text", name });
    input.addEventListener("input", this.#typed);
    return make("label", "", make("code", "", name), make("output", ""), input);
  }
}
