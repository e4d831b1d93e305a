/** @file The view of the running panels, and of the node's health. */
/** @import { NodeState, Panel } from "./types.js" */
import { Card } from "./card.js";
import { find, note, refill } from "./dom.js";

/** A taller picture is shown smaller, so its neighbours need not match it. */
const MOST_ROWS = 128;

export class LiveView {
  /** @type {Map<string, Card>} */
  #cards = new Map();
  #holder = find("#cards", HTMLElement);
  #edit;

  /** @param {(panel: string) => void} edit opens a panel's screen in the editor */
  constructor(edit) {
    this.#edit = edit;
  }

  /**
   * @param {Panel[]} panels
   * @param {boolean} readOnly
   */
  showPanels(panels, readOnly) {
    const before = this.#cards;
    this.#cards = new Map();
    for (const panel of panels) {
      const card = before.get(panel.name) ?? new Card(panel.name, () => this.#edit(panel.name));
      card.update(panel, readOnly);
      const peers = panels.filter(({ state }) => state.width === panel.state.width);
      const rows = Math.min(MOST_ROWS, Math.max(...peers.map(({ state }) => state.height)));
      card.element.style.setProperty("--rows", String(rows));
      this.#cards.set(panel.name, card);
    }
    // Moving a card would lift a finger that is on it.
    const elements = [...this.#cards.values()].map((card) => card.element);
    const { children } = this.#holder;
    if (elements.length !== children.length || elements.some((card, i) => card !== children[i])) {
      this.#holder.replaceChildren(...elements);
    }
    find("#no-panels", HTMLElement).hidden = panels.length > 0;
  }

  /** @param {{panel: string, png: string}} picture */
  showPicture({ panel, png }) {
    this.#cards.get(panel)?.showPicture(png);
  }

  /** @param {NodeState} state */
  showHealth({ version, java, checks }) {
    const failing = checks?.filter((check) => !check.ok) ?? [];
    const verdict = find("#verdict", HTMLElement);
    if (!checks) {
      verdict.className = "badge";
      verdict.textContent = "health unknown";
    } else if (failing.length > 0) {
      verdict.className = "badge bad";
      verdict.textContent = failing.length === 1 ? "1 fault" : `${failing.length} faults`;
    } else {
      verdict.className = "badge good";
      verdict.textContent = "all is well";
    }
    find("#versions", HTMLElement).textContent = version ? `${version} on Java ${java}` : "";
    refill(
      find("#checks", HTMLElement),
      [...failing, ...(checks?.filter((check) => check.ok) ?? [])].map(({ ok, part, detail }) =>
        note(ok ? "good" : "bad", part, detail),
      ),
    );
  }
}
