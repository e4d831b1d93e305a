/** @file The text of a screen, in CodeMirror. */
/** @import { Change } from "./insert.js" */
/** @import { Problem } from "./types.js" */
import { acceptCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, Prec } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { assistance } from "./assist.js";
import { make } from "./dom.js";
import { indentation } from "./indent.js";

const LABEL = "Screen, in YAML or JSON. Press Escape, then Tab, to leave.";
const HINT = "Browse your topics and add a value, open an example, or type. Ctrl-Space completes.";

export class CodeBox {
  #view;
  #extensions;
  #marked = "";

  /**
   * @param {HTMLElement} box
   * @param {(typed: boolean) => void} changed is told whether it was by a key
   */
  constructor(box, changed) {
    // Only in a shadow root does CodeMirror style itself in a way that the page's policy allows.
    const root = box.attachShadow({ mode: "open" });
    root.append(Object.assign(make("link", ""), { rel: "stylesheet", href: "page/code.css" }));
    this.#extensions = [
      yaml(),
      Prec.high(indentation),
      assistance(),
      history(),
      lineNumbers(),
      lintGutter(),
      highlightActiveLine(),
      bracketMatching(),
      syntaxHighlighting(classHighlighter),
      placeholder(HINT),
      keymap.of([{ key: "Tab", run: acceptCompletion }, indentWithTab]),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({ "aria-label": LABEL }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged) {
          this.#marked = "";
          changed(transactions.some((it) => it.isUserEvent("input") || it.isUserEvent("delete")));
        }
      }),
    ];
    this.#view = new EditorView({ root, parent: root, extensions: this.#extensions });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo. */
  set text(doc) {
    this.#marked = "";
    this.#view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  /**
   * Makes changes one after the other, as one step to undo, and shows the last.
   * @param {Change[]} changes
   */
  change(changes) {
    const last = changes.at(-1);
    const anchor = last ? last.from + last.insert.length : 0;
    this.#view.dispatch(...changes.map((it) => ({ changes: it, sequential: true })));
    this.#view.dispatch({ selection: { anchor } });
  }

  /**
   * Marks these places and no others.
   * @param {Problem[]} problems
   * @param {"warning" | "bad"} tone
   */
  mark(problems, tone) {
    const marks = JSON.stringify([problems, tone]);
    if (marks === this.#marked) {
      return; // Marking anew would close the tooltip that is being read.
    }
    this.#marked = marks;
    const { state } = this.#view;
    const severity = /** @type {"error" | "warning"} */ (tone === "bad" ? "error" : "warning");
    const diagnostics = problems
      .filter(({ line }) => line > 0)
      .map(({ message, line, column }) => {
        const from = this.#offset(line, column);
        const word = state.sliceDoc(from, state.doc.lineAt(from).to).match(/^.?[^\s,:\]}]*/);
        return { from, to: from + (word?.[0].length ?? 0), severity, message };
      });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  /**
   * Puts the caret at a place, counted in characters from 1.
   * @param {number} line
   * @param {number} column
   */
  goTo(line, column) {
    const anchor = this.#offset(line, column);
    const effects = EditorView.scrollIntoView(anchor, { y: "center" });
    this.#view.dispatch({ selection: { anchor }, effects });
    this.#view.focus();
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  #offset(line, column) {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    return from + [...text].slice(0, Math.max(0, column - 1)).join("").length;
  }
}
