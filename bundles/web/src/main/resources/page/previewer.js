/** @file Keeps the preview and the list of problems in step with what is typed. */
/** @import { CodeBox } from "./code.js" */
/** @import { Model, Preview, Problem } from "./types.js" */
import { Refusal, request } from "./api.js";
import { button, find, note, offer, refill } from "./dom.js";
import { Glass, pngOf } from "./glass.js";
import { Trials } from "./trials.js";

const PAUSE_MS = 150;
const RETRY_MS = 2000;

export class Previewer {
  #model = find("#model", HTMLSelectElement);
  #rotation = find("#rotation", HTMLSelectElement);
  #stale = find("#stale", HTMLInputElement);
  #bezel = find("#preview", HTMLElement);
  #glass = new Glass(this.#bezel, "Preview");
  #trials = new Trials(find("#trials", HTMLElement), () => this.refresh());
  #page = "";
  #timer = 0;
  #edits = 0;
  #asked = Promise.resolve();
  #code;

  /** @param {CodeBox} code */
  constructor(code) {
    this.#code = code;
    for (const control of [this.#model, this.#rotation, this.#stale]) {
      control.addEventListener("change", () => this.refresh());
    }
  }

  /** @param {Model[]} models */
  offerModels(models) {
    const chosen = this.#model.value;
    this.#model.replaceChildren(
      ...models.map(({ model, width, height, color }) => {
        const label = `${model} · ${width}×${height} ${color ? "colour" : "grey"}`;
        return new Option(label, model, false, model === chosen);
      }),
    );
  }

  /** @param {{model: string, rotation: number}} panel */
  imitate({ model, rotation }) {
    this.#model.value = model;
    this.#rotation.value = String(rotation);
    this.refresh(0);
  }

  /** Forgets the page and the values of the last screen. */
  startAfresh() {
    this.#page = "";
    this.#trials.clear();
    this.refresh();
  }

  /** Asks for a new preview once typing pauses, with one request under way at most. */
  refresh(delay = PAUSE_MS) {
    const edit = ++this.#edits;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#asked = this.#asked.then(() => this.#ask(() => edit === this.#edits));
    }, delay);
  }

  /**
   * @param {Problem[]} problems
   * @param {"warning" | "bad"} tone
   */
  showProblems(problems, tone) {
    this.#code.mark(
      problems.map(({ line }) => line),
      tone,
    );
    const rows = problems.map(({ message, line, column }) => {
      const subject = tone === "bad" ? "Error" : "Warning";
      const place = `line ${line}${column ? `:${column}` : ""}`;
      const jump = line ? [button(place, () => this.#code.goTo(line, column))] : [];
      return note(tone, subject, message, ...jump);
    });
    refill(find("#problems", HTMLElement), rows);
  }

  /** @param {() => boolean} isNewest */
  async #ask(isNewest) {
    if (!isNewest()) {
      return;
    }
    const question = JSON.stringify({
      screen: this.#code.text,
      model: this.#model.value,
      rotation: this.#rotation.value,
      page: this.#page,
      tags: this.#trials.payloads(),
      stale: this.#stale.checked,
    });
    try {
      const preview = await (await request("POST", ["preview"], question)).json();
      if (isNewest()) {
        this.#show(preview);
      }
    } catch (failure) {
      if (isNewest()) {
        this.#fail(failure);
      }
    }
  }

  /** @param {Preview} preview */
  #show({ png, page, pages, tags, warnings }) {
    this.#bezel.classList.remove("outdated");
    this.#glass.show(pngOf(png));
    this.#trials.show(tags);
    this.showProblems(warnings, "warning");
    offer(find("#pages", HTMLElement), pages, page, (chosen) => {
      this.#page = chosen;
      this.refresh(0);
    });
  }

  /** @param {unknown} failure */
  #fail(failure) {
    this.#bezel.classList.add("outdated");
    if (failure instanceof Refusal) {
      this.showProblems(failure.problems, "bad");
    } else {
      const message = failure instanceof Error ? failure.message : String(failure);
      this.showProblems([{ message, line: 0, column: 0 }], "bad");
      this.refresh(RETRY_MS);
    }
  }
}
