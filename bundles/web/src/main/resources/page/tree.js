/** @file The tree of topics and their fields. */
/** @import { Entry, Pick } from "./types.js" */
import { button, make } from "./dom.js";

/** A branch with more rows than this would hide those beside it, and so folds by itself. */
const OPEN_ROWS = 40;
const order = new Intl.Collator(undefined, { numeric: true }).compare;

class Row {
  /** @type {Map<string, Row>} */
  children = new Map();
  list = make("ul", "");
  #text = make("span", "text");
  #remark = make("span", "quiet");
  #fold = button("", () => this.#toggle(), "fold");
  #rows = 0;
  #toggled = false;
  #add;
  /** @type {Pick | undefined} */
  #pick;

  /**
   * @param {string} label
   * @param {"level" | "field"} kind
   * @param {(pick: Pick) => void} picked
   */
  constructor(label, kind, picked) {
    this.#add = button("Add", () => this.#pick && picked(this.#pick), "add");
    this.#add.hidden = true;
    this.#fold.append(label || "(empty)");
    this.#fold.disabled = true;
    const value = make("span", "value", this.#text, " ", this.#remark);
    this.item = make("li", kind, make("div", "", this.#fold, value, this.#add), this.list);
    this.item.dataset.label = label;
  }

  /** Counts a new row somewhere under it. */
  grow() {
    if (this.#rows++ === 0) {
      this.#open(true);
    }
  }

  /** @param {Row[]} branches that are side by side */
  static foldLarge(branches) {
    for (const row of branches) {
      if (row.#rows > OPEN_ROWS && !row.#toggled && !row.list.hidden) {
        row.#open(false);
      }
    }
  }

  #toggle() {
    this.#toggled = true;
    this.#open(Boolean(this.list.hidden));
  }

  /** @param {boolean} open */
  #open(open) {
    this.#fold.disabled = false;
    this.#fold.ariaExpanded = String(open);
    this.list.hidden = !open;
  }

  /** @param {Entry} entry */
  show({ tag, name, text, remark }) {
    this.#text.textContent = text;
    this.#remark.textContent = remark;
    this.#pick = tag && name ? { tag, name, text } : undefined;
    this.#add.hidden = !this.#pick;
    this.#add.ariaLabel = `Add ${name}`;
  }
}

export class Tree {
  /** @type {Map<number, {row: Row, entry: Entry}>} */
  #known = new Map();
  #picked;
  #root;

  /**
   * Takes the place of all that the holder has.
   * @param {HTMLElement} holder
   * @param {(pick: Pick) => void} picked
   */
  constructor(holder, picked) {
    this.#picked = picked;
    this.#root = new Row("", "level", picked);
    holder.replaceChildren(this.#root.list);
  }

  /** @param {Entry} change a whole entry, or what is new of a known one */
  take(change) {
    const known = this.#known.get(change.id) ?? { row: this.#place(change), entry: change };
    this.#known.set(change.id, known);
    known.row.show(Object.assign(known.entry, change));
  }

  /** @param {Entry} entry */
  #place({ levels = [], fields = [] }) {
    const way = [this.#root];
    let row = this.#root;
    for (const [depth, label] of [...levels, ...fields].entries()) {
      const kind = depth < levels.length ? "level" : "field";
      row = row.children.get(`${kind} ${label}`) ?? this.#add(way, row, label, kind);
      way.push(row);
    }
    for (const { children } of way.filter((branch) => branch.children.size > 1)) {
      Row.foldLarge([...children.values()]);
    }
    return row;
  }

  /**
   * Levels are sorted. Fields stay as they came.
   * @param {Row[]} way from the root down to the parent
   * @param {Row} parent
   * @param {string} label
   * @param {"level" | "field"} kind
   */
  #add(way, parent, label, kind) {
    const row = new Row(label, kind, this.#picked);
    parent.children.set(`${kind} ${label}`, row);
    for (const above of way) {
      above.grow();
    }
    const next = [...parent.list.children].find(
      (other) =>
        other instanceof HTMLElement &&
        other.className === "level" &&
        (kind === "field" || order(label, other.dataset.label ?? "") < 0),
    );
    parent.list.insertBefore(row.item, next ?? null);
    return row;
  }
}
