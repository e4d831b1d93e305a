/** @file Completion and help for a screen. */
/** @import { Completion, CompletionContext } from "@codemirror/autocomplete" */
/** @import { EditorView } from "@codemirror/view" */
/** @import { Step } from "./outline.js" */
/** @import { Asset } from "./types.js" */
import {
  autocompletion,
  closeCompletion,
  selectedCompletion,
  startCompletion,
} from "@codemirror/autocomplete";
import { Prec } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import { ask } from "./api.js";
import { make } from "./dom.js";
import { Outline } from "./outline.js";
import { helpOf, keysOf, Schema, valuesOf } from "./schema.js";
import { itemSnippets, tagSnippets } from "./snippets.js";

const WORD = /[\p{L}\p{N}_.-]*$/u;
const IMAGE = /\.(png|jpe?g|gif|bmp)$/i;

/** @type {Promise<Schema> | undefined} */
let loaded;

function loadSchema() {
  loaded ??= fetch(new URL("page/schema.json", location.origin + location.pathname))
    .then(async (answer) => new Schema(await answer.json()))
    .catch((failure) => {
      loaded = undefined;
      throw failure;
    });
  return loaded;
}

/**
 * Asks the node for a list. Without an answer, the rest is still worth offering.
 * @param {...string} path
 */
function names(...path) {
  return ask(path).catch(() => []);
}

/** @param {Outline} outline */
async function tagNames(outline) {
  return [...outline.tags(), ...(await names("names", "tags"))];
}

/**
 * Returns the names that a key takes beyond what the schema lists.
 * @param {Step | undefined} step
 * @param {Outline} outline
 * @param {string} typed
 * @returns {Promise<string[]>}
 */
async function namesFor(step, outline, typed) {
  const assets = async (/** @type {boolean} */ images) =>
    (await names("assets"))
      .map((/** @type {Asset} */ { name }) => name)
      .filter((/** @type {string} */ name) => IMAGE.test(name) === images);
  switch (step?.key === "name" ? step.type : step?.key) {
    case "tag":
    case "set":
    case "items":
    case "above":
    case "below":
      return tagNames(outline);
    case "home":
      return outline.ids("pages");
    case "page":
      return [...outline.ids("pages"), "next", "previous", "home", "alarms"];
    case "icon":
      return /^[a-z]/.test(typed) ? names("names", "icons", typed.charAt(0)) : [];
    case "file":
      return assets(true);
    case "font":
      return assets(false);
    default:
      return [];
  }
}

/**
 * @param {string} label
 * @param {string} info
 * @param {boolean} hasColon whether the text goes on with one
 * @returns {Completion}
 */
function keyOption(label, info, hasColon) {
  /** @type {(view: EditorView, option: Completion, from: number, to: number) => void} */
  const apply = (view, _, from, to) => {
    const insert = hasColon ? label : `${label}: `;
    view.dispatch({ changes: { from, to, insert }, selection: { anchor: from + insert.length } });
    if (!hasColon) {
      startCompletion(view);
    }
  };
  return { label, info: info || undefined, type: "property", apply };
}

/**
 * Returns the text with a whole word, or a whole pair, in place of what is being typed. Only then
 * does the parser see where the cursor is.
 * @param {string} before
 * @param {string} after
 */
function finished(before, after) {
  const hasColon = /^["']?:/.test(after);
  const startsKey = /(^|\n)[ -]*$|[{[,]\s*$/.test(before.slice(-200));
  const asWord = new Outline(`${before}x${after}`);
  const { node } = asWord.locate(before.length);
  const inText = node.name !== "Literal" || node.from < before.length;
  const afterBrace = inText && before.endsWith("{");
  const outline =
    startsKey && !hasColon && !afterBrace ? new Outline(`${before}x: y${after}`) : asWord;
  return { outline, hasColon, afterBrace };
}

/** @param {CompletionContext} context */
async function complete({ state, pos, explicit }) {
  const line = state.doc.lineAt(pos);
  const typed =
    line.text
      .slice(0, pos - line.from)
      .match(WORD)?.[0]
      .replace(/^-$/, "") ?? "";
  const from = pos - typed.length;
  const before = state.sliceDoc(0, from);
  if (before.endsWith("-") || !(typed || explicit || /(: |- |\{)$/.test(before.slice(-2)))) {
    return null;
  }
  const rest = state.sliceDoc(pos).replace(/^[\p{L}\p{N}_.-]*/u, "");
  const { outline, hasColon, afterBrace } = finished(before, rest);
  const { node, steps, keyOf } = outline.locate(from);
  const schema = await loadSchema();
  /** @type {(labels: string[]) => Completion[]} */
  const plain = (labels) => [...new Set(labels)].map((label) => ({ label, type: "constant" }));
  /** @type {(way: Step[]) => Promise<Completion[]>} */
  const values = async (way) => {
    const step = way.findLast(({ key }) => key !== undefined);
    const foreign = step?.key === "type" && way.at(-3)?.key === "widgets";
    const more = await (foreign ? names("names", "widgets") : namesFor(step, outline, typed));
    return plain([...valuesOf(schema.at(way)), ...more]);
  };

  /** @type {Completion[]} */
  const options = [];
  if (afterBrace && node.name !== "Comment") {
    options.push(...plain(await tagNames(outline)));
  } else if (keyOf) {
    const way = steps.slice(0, -1);
    const type = steps.at(-1)?.type ?? "";
    const present = outline.keys(keyOf.parent);
    for (const key of keysOf(schema.at(way, type)).filter((it) => !present.includes(it))) {
      options.push(keyOption(key, helpOf(schema.at([...way, { key, type }])), hasColon));
    }
    if (!hasColon && way.length === 1 && way[0]?.key === "tags") {
      options.push(...tagSnippets());
    } else if (!hasColon && present.length <= 1 && !outline.word(keyOf.parent).startsWith("{")) {
      const isItem = way.length > 0 && way.at(-1)?.key === undefined;
      options.push(...(isItem ? itemSnippets(schema, way, outline.tags()[0] ?? "tag") : []));
      options.push(...(isItem ? await values(way) : []));
    }
  } else if (node.name.endsWith("Literal") && from - node.from <= 1) {
    options.push(...(await values(steps)));
  }
  // Icons are fetched by their first letter.
  return { from, options, validFor: (/** @type {string} */ text) => isLonger(text, typed) };
}

/**
 * @param {string} text
 * @param {string} typed
 */
function isLonger(text, typed) {
  return typed !== "" && text.startsWith(typed) && text.match(WORD)?.[0] === text;
}

/**
 * @param {EditorView} view
 * @param {number} position
 */
async function help(view, position) {
  const { node, steps, keyOf } = new Outline(view.state.doc.toString()).locate(position);
  const text = keyOf ? helpOf((await loadSchema()).at(steps)) : "";
  const create = () => ({ dom: make("div", "help", text) });
  return text ? { pos: node.from, end: node.to, above: true, create } : null;
}

/**
 * Lets Enter start a line after a value that was typed in full, though it is still on offer.
 * @param {EditorView} view
 */
function dropIfTyped(view) {
  const { state } = view;
  const offered = selectedCompletion(state);
  const { head } = state.selection.main;
  const typed = state.sliceDoc(state.doc.lineAt(head).from, head).match(WORD)?.[0];
  if (offered?.type === "constant" && offered.label === typed) {
    closeCompletion(view);
  }
  return false;
}

export function assistance() {
  return [
    Prec.highest(keymap.of([{ key: "Enter", run: dropIfTyped }])),
    autocompletion({ override: [complete], icons: false }),
    hoverTooltip(help),
  ];
}
