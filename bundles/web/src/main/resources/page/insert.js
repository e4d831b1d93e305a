/** @file Writes a picked value into a screen, as a tag and a widget, and leaves the rest as it is. */
/** @import { SyntaxNode } from "@lezer/common" */
/** @import { Pick } from "./types.js" */
import { Outline } from "./outline.js";

/** @typedef {{from: number, to?: number, insert: string}} Change */

const PLAIN = /^(?!(true|false|null|yes|no|on|off)$)[\p{L}$]([\p{L}\p{N}_./$ -]*[\p{L}\p{N}_])?$/iu;
const MOST_DECIMALS = 3;

/**
 * Spells a value on one line.
 * @param {unknown} value
 * @param {boolean} json
 * @returns {string}
 */
function spell(value, json) {
  if (Array.isArray(value)) {
    return `[${value.map((item) => spell(item, json)).join(", ")}]`;
  }
  if (value && typeof value === "object") {
    const pairs = Object.entries(value).map((pair) => pair.map((it) => spell(it, json)).join(": "));
    return `{${pairs.join(", ")}}`;
  }
  return !json && typeof value === "string" && PLAIN.test(value) ? value : JSON.stringify(value);
}

/**
 * Adds an entry at the end of what a key of a mapping holds. That may be missing or empty.
 * @param {Outline} outline
 * @param {SyntaxNode} mapping
 * @param {string} key
 * @param {object} entry a list of one item, or an object of one pair
 * @returns {Change}
 */
function append(outline, mapping, key, entry) {
  const { text } = outline;
  const json = outline.root?.name === "FlowMapping";
  const inline = spell(entry, json).slice(1, -1);
  const line = Array.isArray(entry) ? `- ${inline}` : inline;
  /** @type {(node: SyntaxNode) => number} */
  const lineEnd = (node) => `${text}\n`.indexOf("\n", text.slice(0, node.to).trimEnd().length);
  /** @type {(node: SyntaxNode, more: number) => string} */
  const under = (node, more) => `\n${" ".repeat(outline.column(node) + more)}`;
  const inFlow = mapping.name === "FlowMapping";
  const pair = outline.pair(mapping, key);
  const value = outline.value(pair);
  const last = value?.getChildren(Array.isArray(entry) ? "Item" : "Pair").at(-1);

  if (value && last) {
    return value.name.startsWith("Flow")
      ? { from: last.to, insert: `, ${inline}` }
      : { from: lineEnd(last), insert: under(value, 0) + line };
  }
  if (pair && inFlow) {
    return { from: pair.from, to: pair.to, insert: spell({ [key]: entry }, json).slice(1, -1) };
  }
  if (pair) {
    const to = text.slice(0, (value ?? pair.getChild(":") ?? pair).to).trimEnd().length;
    return { from: pair.from, to, insert: `${key}:${under(pair, 2)}${line}` };
  }
  if (inFlow) {
    const comma = mapping.getChild("Pair") ? ", " : "";
    return { from: mapping.from + 1, insert: spell({ [key]: entry }, json).slice(1, -1) + comma };
  }
  const block = `${key}:${under(mapping, 2)}${line}`;
  const pages = outline.pair(mapping, "pages");
  return pages
    ? { from: pages.from, insert: block + under(mapping, 0) }
    : { from: lineEnd(mapping), insert: under(mapping, 0) + block };
}

/**
 * @param {string} name
 * @param {Pick} pick
 */
function widgetFor(name, { text }) {
  const label = name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
  return /^(true|false|on|off|yes|no)$/i.test(text)
    ? { type: "lamp", tag: name, text: label }
    : { type: "value", tag: name, label };
}

/** @param {Pick} pick */
function tagFor({ tag, text }) {
  const decimals = text.match(/^-?\d+\.(\d+)$/)?.[1]?.length ?? 0;
  return decimals > MOST_DECIMALS ? { ...tag, decimals: MOST_DECIMALS } : tag;
}

/**
 * Returns changes, each for the text that the one before has made, and the new tag's name.
 * @param {string} text
 * @param {string} page the id of the one that gets the widget; else the first does
 * @param {Pick} pick
 */
export function insertion(text, page, pick) {
  /** @type {Change[]} */
  const changes = [];
  let outline = new Outline(text);
  const apply = (/** @type {Change} */ change) => {
    const { from, to = from, insert } = change;
    changes.push(change);
    outline = new Outline(outline.text.slice(0, from) + insert + outline.text.slice(to));
  };
  const top = () => {
    if (!outline.root?.name.endsWith("Mapping")) {
      throw new Error("This text is no screen. Mend it or empty it first.");
    }
    return outline.root;
  };

  if (!outline.root) {
    apply({ from: text.length, insert: `${/[^\n]$/.test(text) ? "\n" : ""}version: 1\n` });
  }
  const taken = outline.tags();
  let name = pick.name;
  for (let number = 2; taken.includes(name); number++) {
    name = `${pick.name}_${number}`;
  }
  apply(append(outline, top(), "tags", { [name]: tagFor(pick) }));
  if (outline.list("pages").length === 0) {
    const first = append(outline, top(), "pages", [{ id: "main" }]);
    apply({ ...first, insert: first.insert.replace("- {id: main}", "- id: main") });
  }
  const target = outline.list("pages")[Math.max(0, outline.ids("pages").indexOf(page))];
  if (!target?.name.endsWith("Mapping")) {
    throw new Error("The page is unfinished. Give it an id first.");
  }
  apply(append(outline, target, "widgets", [widgetFor(name, pick)]));
  return { changes, name };
}
