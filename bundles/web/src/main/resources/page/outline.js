/** @file Finds the parts of a screen in its text, which may be unfinished. JSON is YAML too. */
/** @import { SyntaxNode } from "@lezer/common" */
import { yamlLanguage } from "@codemirror/lang-yaml";

/**
 * One step down a document.
 * @typedef {object} Step
 * @property {string} [key] absent for an item of a list
 * @property {string} type the `type` beside that key, if any
 */

const PUNCTUATION = [":", "Key", "Comment", "DirectiveEnd", "DocEnd", "Directive", "⚠"];

export class Outline {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.tree = yamlLanguage.parser.parse(text);
    this.root = this.value(this.tree.topNode.getChild("Document"));
  }

  /**
   * Returns what a pair, an item or a document holds.
   * @param {SyntaxNode | null | undefined} holder
   */
  value(holder) {
    let child = holder?.lastChild ?? null;
    while (child && PUNCTUATION.includes(child.name)) {
      child = child.prevSibling;
    }
    return child?.name === "Anchored" ? child.lastChild : child;
  }

  /**
   * Returns a node's text, without quotes.
   * @param {SyntaxNode | null | undefined} node
   */
  word(node) {
    return node ? this.text.slice(node.from, node.to).replace(/^(["'])(.*)\1$/, "$2") : "";
  }

  /** @param {SyntaxNode | null | undefined} mapping */
  keys(mapping) {
    return mapping?.getChildren("Pair").map((pair) => this.word(pair.getChild("Key"))) ?? [];
  }

  /**
   * @param {SyntaxNode | null | undefined} mapping
   * @param {string} key
   */
  pair(mapping, key) {
    return mapping?.getChildren("Pair").find((pair) => this.word(pair.getChild("Key")) === key);
  }

  /**
   * @param {SyntaxNode | null | undefined} mapping
   * @param {string} key
   */
  get(mapping, key) {
    return this.value(this.pair(mapping, key));
  }

  /**
   * Returns the items of a list at the top, such as the pages.
   * @param {string} key
   */
  list(key) {
    return (this.get(this.root, key)?.getChildren("Item") ?? []).map((item) => this.value(item));
  }

  /** @param {string} key */
  ids(key) {
    return this.list(key).map((item) => this.word(this.get(item, "id")));
  }

  tags() {
    return this.keys(this.get(this.root, "tags"));
  }

  /**
   * Returns the way from the top to a node, and the pair whose key it is, if it is one.
   * @param {number} position where the node starts, or inside it
   */
  locate(position) {
    const node = this.tree.resolveInner(position, 1);
    /** @type {Step[]} */
    const steps = [];
    for (let outer = node.parent; outer; outer = outer.parent) {
      if (outer.name === "Item") {
        steps.unshift({ type: "" });
      } else if (outer.name === "Pair") {
        const type = this.word(this.get(outer.parent, "type"));
        steps.unshift({ key: this.word(outer.getChild("Key")), type });
      }
    }
    return { node, steps, keyOf: node.parent?.name === "Key" ? node.parent.parent : null };
  }

  /**
   * Returns the column of a pair, or of the pairs or dashes of a block.
   * @param {SyntaxNode} node
   */
  column(node) {
    const { from } = node.getChild("Pair") ?? node.getChild("-") ?? node;
    return from - this.text.slice(0, from).lastIndexOf("\n") - 1;
  }
}
