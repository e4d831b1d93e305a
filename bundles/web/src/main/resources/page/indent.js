/** @file Where the line after Enter starts. */
/** @import { IndentContext } from "@codemirror/language" */
import { indentService, syntaxTree } from "@codemirror/language";

/**
 * Goes by the line that has just ended: under its key, one step further if that key still lacks its
 * value, and under the dash if an item is complete.
 * @param {IndentContext} context
 * @param {number} position
 */
function afterEnter(context, position) {
  if (context.simulatedBreak !== position) {
    return undefined;
  }
  let { text } = context.lineAt(position, -1);
  /** @type {import("@lezer/common").SyntaxNode | null} */
  let node = syntaxTree(context.state).resolveInner(position, -1);
  for (; node; node = node.parent) {
    const isFlow = node.name.startsWith("Flow");
    const isClosed = isFlow && node.to <= position && /^[\]}]$/.test(node.lastChild?.name ?? "");
    if (isClosed) {
      text = `${context.state.doc.lineAt(node.from).text.replace(/[[{].*/, "")}{}`;
    } else if (isFlow || node.name === "BlockLiteralContent") {
      return undefined;
    }
  }
  const [, lead = "", rest = ""] = text.replace(/(^|\s)#.*/, "$1").match(/^( *(?:- +)*)(.*)/) ?? [];
  if (/:\s*([|>][+-]?\s*)?$/.test(rest)) {
    return lead.length + context.unit;
  }
  const isPair = /^[^[{].*?:\s/.test(rest);
  return isPair || !lead.includes("-") ? lead.length : lead.lastIndexOf("-");
}

export const indentation = indentService.of(afterEnter);
