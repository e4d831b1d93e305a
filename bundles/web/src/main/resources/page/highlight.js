/** @file Colours a line of YAML or JSON. It only guesses: the node is the judge of a screen. */
import { make } from "./dom.js";

/** Colouring a longer line would cost more than it tells. */
const LONGEST = 500;

const TOKEN = new RegExp(
  [
    /(?<comment>(?<!\S)#.*)/,
    /(?<key>(?:"[^"]*"|[\p{L}\w.-]+)(?=:(?:\s|$)))/u,
    /(?<string>"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*')/,
    /(?<number>(?<![^\s[,])(?:-?\d[\d.]*(?:ms|[smhd%])?|true|false)(?![^\s,\]}]))/,
    /(?<sign>[[\]{},]|:(?!\S)|(?<!\S)-(?!\S))/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

/**
 * @param {string} line
 * @returns {(Node | string)[]} the same characters
 */
export function highlight(line) {
  const parts = [];
  let done = 0;
  for (const match of line.length > LONGEST ? [] : line.matchAll(TOKEN)) {
    const [kind = ""] = Object.entries(match.groups ?? {}).find(([, text]) => text) ?? [];
    parts.push(line.slice(done, match.index), make("span", kind, match[0]));
    done = match.index + match[0].length;
  }
  return [...parts, line.slice(done)];
}
