/** @file Keeps the preview and the list of problems in step with the text and with the plant. */
/** @import { CodeBox } from "./code.js" */
/** @import { Model, Preview, Problem, Spot } from "./types.js" */
import { Refusal, request } from "./api.js";
import { button, choices, find, note, offer, refill } from "./dom.js";
import { Glass, pngOf } from "./glass.js";
import { messageOf } from "./toast.js";
import { Trials } from "./trials.js";

const PAUSE_MS = 150;
const RETRY_MS = 2000;

/** How long after a key an address may still be half typed. */
const TYPING_MS = 1500;

/** A live preview rests three times as long as it took, within these, to spare a slow gateway. */
const LEAST_REST_MS = 1000;
const MOST_REST_MS = 3000;

/** After this long without an answer, the picture no longer passes for live. */
const OVERDUE_MS = 6000;

export class Previewer {
  #model = find("#model", HTMLSelectElement);
  #rotation = find("#rotation", HTMLSelectElement);
  #banner = find("#banner", HTMLSelectElement);
  #dialog = find("#dialog", HTMLSelectElement);
  #stale = find("#stale", HTMLInputElement);
  #bezel = find("#preview", HTMLElement);
  #glass = new Glass(this.#bezel, "Preview. A click goes to the widget's line.");
  #trials = new Trials(find("#trials", HTMLElement), () => this.refresh());
  /** The id of the page that was chosen, or else drawn last. */
  page = "";
  #chosenPage = "";
  /** @type {Spot[]} */
  #spots = [];
  #timer = 0;
  #overdue = 0;
  #edits = 0;
  #typedAt = Number.NEGATIVE_INFINITY;
  #asked = Promise.resolve();
  #code;

  /** @param {CodeBox} code */
  constructor(code) {
    this.#code = code;
    for (const control of [this.#model, this.#rotation, this.#banner, this.#dialog, this.#stale]) {
      control.addEventListener("change", () => this.refresh(0));
    }
    this.#glass.canvas.addEventListener("click", (event) => this.#goToWidget(event));
    document.addEventListener("visibilitychange", () => this.refresh(0));
  }

  /** @param {Model[]} models */
  offerModels(models) {
    choices(
      this.#model,
      models.map(({ model, width, height, color }) => [
        model,
        `${model} · ${width}×${height} ${color ? "colour" : "grey"}`,
      ]),
    );
  }

  /** @param {{model: string, rotation: number}} panel */
  imitate({ model, rotation }) {
    this.#model.value = model;
    this.#rotation.value = String(rotation);
    this.refresh(0);
  }

  /** Forgets what was chosen and typed for the last screen. */
  startAfresh() {
    this.#chosenPage = "";
    this.#banner.selectedIndex = 0;
    this.#dialog.value = "";
    this.#trials.clear();
    this.refresh();
  }

  /** @param {boolean} typed whether the text has changed by a key */
  edited(typed) {
    this.#typedAt = typed ? performance.now() : this.#typedAt;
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
    this.#code.mark(problems, tone);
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
    // A preview that nobody sees asks no more, and so the node lets go of its sources.
    if (!isNewest() || document.hidden || !this.#bezel.checkVisibility()) {
      return;
    }
    if (!this.#code.text.trim()) {
      return this.#showNothing();
    }
    const began = performance.now();
    const question = JSON.stringify({
      screen: this.#code.text,
      model: this.#model.value,
      rotation: this.#rotation.value,
      page: this.#chosenPage,
      banner: this.#banner.value,
      dialog: this.#dialog.value,
      tags: this.#trials.payloads(),
      stale: this.#stale.checked,
      typing: began - this.#typedAt < TYPING_MS,
    });
    try {
      const preview = await (await request("POST", ["preview"], question)).json();
      if (isNewest()) {
        this.#show(preview);
        const rest = 3 * (performance.now() - began);
        this.refresh(Math.min(MOST_REST_MS, Math.max(LEAST_REST_MS, rest)));
      }
    } catch (failure) {
      if (isNewest()) {
        this.#fail(failure);
      }
    }
  }

  /** @param {Preview} preview */
  #show({ png, page, pages, banners, dialogs, spots, tags, warnings }) {
    this.#setOutdated(false);
    this.#glass.show(pngOf(png));
    this.#trials.show(tags);
    this.showProblems(warnings, "warning");
    this.page = page;
    this.#spots = spots;
    offer(find("#pages", HTMLElement), pages, page, (chosen) => {
      this.#chosenPage = chosen;
      this.refresh(0);
    });
    choices(this.#banner, [...banners.map((id) => [id, `Banner: ${id}`]), ["", "No banner"]]);
    choices(this.#dialog, [["", "No dialog"], ...dialogs.map((name) => [name, name])]);
    this.#banner.hidden = banners.length < 2;
    this.#dialog.hidden = dialogs.length === 0;
  }

  #showNothing() {
    this.#setOutdated(true);
    this.#glass.clear();
    this.#trials.clear();
    this.showProblems([], "warning");
    for (const choice of [this.#banner, this.#dialog]) {
      choice.hidden = true;
    }
    find("#pages", HTMLElement).replaceChildren();
  }

  /** @param {unknown} failure */
  #fail(failure) {
    this.#setOutdated(true);
    const refused = failure instanceof Refusal;
    const unplaced = { message: messageOf(failure), line: 0, column: 0 };
    const problems = refused ? failure.problems : [unplaced];
    this.showProblems(problems, "bad");
    // A fault without a line may be the node's, and pass.
    if (problems.every(({ line }) => line === 0)) {
      this.refresh(RETRY_MS);
    }
  }

  /** @param {boolean} outdated */
  #setOutdated(outdated) {
    find("#editor", HTMLElement).classList.toggle("outdated", outdated);
    clearTimeout(this.#overdue);
    if (outdated) {
      this.#spots = [];
    } else {
      this.#overdue = setTimeout(() => this.#setOutdated(true), OVERDUE_MS);
    }
  }

  /** @param {MouseEvent} event */
  #goToWidget({ offsetX, offsetY }) {
    const { canvas } = this.#glass;
    const x = (offsetX * canvas.width) / canvas.clientWidth;
    const y = (offsetY * canvas.height) / canvas.clientHeight;
    const spot = this.#spots.findLast(
      ({ box: [left, top, width, height] }) =>
        x >= left && x < left + width && y >= top && y < top + height,
    );
    if (spot) {
      this.#code.goTo(spot.line, spot.column);
    }
  }
}
