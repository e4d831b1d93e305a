/** @file The editor: opens a screen, and sends it to a panel. */
/** @import { Panel } from "./types.js" */
import { Refusal, request } from "./api.js";
import { CodeBox } from "./code.js";
import { find, make, refill } from "./dom.js";
import { loadDraft, saveDraft } from "./draft.js";
import { Previewer } from "./previewer.js";
import { complain, toast } from "./toast.js";

const STARTER = `version: 1
tags:
  pressure: {topic: plant/pump2, path: data.pressure, unit: bar, decimals: 1, stale: 10s}
pages:
  - id: overview
    widgets:
      - {type: text, text: Pump 2}
      - {type: value, tag: pressure}
`;

export class Editor {
  #code = new CodeBox(find("#code", HTMLElement), () => this.#typed());
  #previewer = new Previewer(this.#code);
  #opener = find("#open", HTMLSelectElement);
  #target = find("#target", HTMLSelectElement);
  /** @type {Panel[]} */
  #panels = [];
  /** @type {string[]} */
  #examples = [];
  /** The text as it was last opened or sent. */
  #kept = STARTER;

  constructor() {
    this.#code.text = loadDraft() || STARTER;
    /** @type {(selector: string, type: string, action: () => Promise<void>) => void} */
    const on = (selector, type, action) =>
      find(selector, HTMLElement).addEventListener(type, () => action().catch(complain));
    on("#open", "change", () => this.#openChoice());
    on("#send", "click", () => this.#send());
    on("#withdraw", "click", () => this.#withdraw());
    this.#target.addEventListener("change", () => this.#previewTarget());
    find("#download", HTMLElement).addEventListener("click", () => this.#download());
  }

  /** Asks what the node offers now, and previews. A page that only watches never loads it. */
  async wake() {
    const [models, examples] = await Promise.all(
      ["models", "examples"].map(async (list) => (await request("GET", [list])).json()),
    );
    this.#previewer.offerModels(models);
    this.#examples = examples;
    this.#offerChoices();
    this.#previewer.refresh(0);
  }

  /** @param {Panel[]} panels */
  setPanels(panels) {
    this.#panels = panels;
    this.#offerChoices();
  }

  /** @param {string} name */
  async openPanel(name) {
    if (await this.#open(["panels", name, "screen"])) {
      this.#target.value = name;
      this.#previewTarget();
    }
  }

  #previewTarget() {
    const panel = this.#panels.find(({ name }) => name === this.#target.value);
    if (panel) {
      this.#previewer.imitate(panel.state);
    }
  }

  #offerChoices() {
    const names = this.#panels.map((panel) => panel.name);
    const target = this.#target.value;
    refill(
      this.#target,
      names.map((name) => new Option(name, name)),
    );
    if (names.includes(target)) {
      this.#target.value = target;
    }
    find("#send", HTMLButtonElement).disabled = names.length === 0;
    /** @type {(label: string, kind: string, items: string[]) => Element} */
    const group = (label, kind, items) => {
      const options = items.map((item) => new Option(item, `${kind}/${item}`));
      return Object.assign(make("optgroup", "", ...options), { label, hidden: !items.length });
    };
    refill(this.#opener, [
      new Option("Open…", ""),
      group("A panel's screen", "panels", names),
      group("An example", "examples", this.#examples),
    ]);
  }

  async #openChoice() {
    const [kind, name = ""] = this.#opener.value.split("/");
    this.#opener.value = "";
    await (kind === "panels" ? this.openPanel(name) : this.#open(["examples", name]));
  }

  /**
   * @param {string[]} path
   * @returns {Promise<boolean>} false if the author keeps the present text
   */
  async #open(path) {
    const text = await (await request("GET", path)).text();
    const unsent = ![this.#kept, text].includes(this.#code.text);
    if (unsent && !confirm("Your changes have not been sent to a panel. Discard them?")) {
      return false;
    }
    this.#code.text = text;
    this.#keep(text);
    this.#previewer.startAfresh();
    return true;
  }

  #typed() {
    saveDraft(this.#code.text);
    this.#previewer.refresh();
  }

  /** @param {string} text */
  #keep(text) {
    this.#kept = text;
    saveDraft(this.#code.text === text ? "" : this.#code.text);
  }

  async #send() {
    const panel = this.#target.value;
    const text = this.#code.text;
    try {
      await request("PUT", ["panels", panel, "screen"], text);
      this.#keep(text);
      toast("good", `Panel ${panel} shows this screen now, also after a restart.`);
    } catch (failure) {
      if (!(failure instanceof Refusal)) {
        throw failure;
      }
      this.#previewer.showProblems(failure.problems, "bad");
      toast("bad", `Panel ${panel} keeps its screen: ${failure.message}`);
    }
  }

  async #withdraw() {
    const panel = this.#target.value;
    if (confirm(`Delete the screen that was sent to panel ${panel}?`)) {
      await request("DELETE", ["panels", panel, "screen"]);
      toast("good", `Panel ${panel} is back to its group's or its file's screen.`);
    }
  }

  #download() {
    const link = make("a", "");
    link.href = URL.createObjectURL(new Blob([this.#code.text], { type: "application/yaml" }));
    link.download = `${this.#target.value || "screen"}.yaml`;
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
