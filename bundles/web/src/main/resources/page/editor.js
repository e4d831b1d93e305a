/** @file The editor: opens a screen, and sends it to a panel. */
/** @import { Panel, Pick } from "./types.js" */
import { ask, Refusal, request } from "./api.js";
import { AssetList } from "./assets.js";
import { CodeBox } from "./code.js";
import { choices, find, make, refill } from "./dom.js";
import { loadDraft, saveDraft } from "./draft.js";
import { download, readText } from "./files.js";
import { insertion } from "./insert.js";
import { Previewer } from "./previewer.js";
import { complain, toast } from "./toast.js";
import { TopicBrowser } from "./topics.js";

export class Editor {
  #code = new CodeBox(find("#code", HTMLElement), (typed) => this.#changed(typed));
  #previewer = new Previewer(this.#code);
  #topics = new TopicBrowser((pick) => this.#add(pick));
  #assets = new AssetList(() => this.#previewer.refresh(0));
  #picker = find("#screen-file", HTMLInputElement);
  #opener = find("#open", HTMLSelectElement);
  #target = find("#target", HTMLSelectElement);
  /** @type {Panel[]} */
  #panels = [];
  /** @type {string[]} */
  #examples = [];
  /** The text as it was last opened or sent. */
  #kept = "";
  #imitates = false;

  constructor() {
    this.#code.text = loadDraft();
    /** @type {(selector: string, type: string, action: () => Promise<void>) => void} */
    const on = (selector, type, action) =>
      find(selector, HTMLElement).addEventListener(type, () => action().catch(complain));
    on("#open", "change", () => this.#openChoice());
    on("#screen-file", "change", () => this.#openFile());
    on("#send", "click", () => this.#send());
    on("#withdraw", "click", () => this.#withdraw());
    this.#target.addEventListener("change", () => this.#previewTarget());
    find("#download", HTMLElement).addEventListener("click", () =>
      download(`${this.#target.value || "screen"}.yaml`, this.#code.text),
    );
    for (const tab of document.querySelectorAll("#tabs button")) {
      tab.addEventListener("click", () => this.#showTool(tab.getAttribute("value")));
    }
  }

  /** Asks what the node offers now, and previews. */
  async wake() {
    const [models, examples] = await Promise.all([ask(["models"]), ask(["examples"])]);
    this.#previewer.offerModels(models);
    this.#examples = examples;
    this.#offerChoices();
    this.#previewer.refresh(0);
  }

  /** Lets go of the broker while another view is shown. */
  rest() {
    this.#topics.stop();
  }

  /** @param {boolean} readOnly */
  setReadOnly(readOnly) {
    if (readOnly && !find("#topics", HTMLElement).hidden) {
      this.#showTool("values");
    }
  }

  /** @param {Panel[]} panels */
  setPanels(panels) {
    this.#panels = panels;
    this.#offerChoices();
  }

  /** @param {string} name */
  async openPanel(name) {
    if (await this.#fetch(["panels", name, "screen"])) {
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
    choices(
      this.#target,
      names.map((name) => [name, name]),
    );
    // The first preview is for the panel that the screen would go to.
    if (!this.#imitates && names.length > 0 && find("#model", HTMLSelectElement).length > 0) {
      this.#imitates = true;
      this.#previewTarget();
    }
    find("#send", HTMLButtonElement).disabled = names.length === 0;
    /** @type {(label: string, kind: string, items: string[]) => Element} */
    const group = (label, kind, items) => {
      const options = items.map((item) => new Option(item, `${kind}/${item}`));
      return Object.assign(make("optgroup", "", ...options), { label, hidden: !items.length });
    };
    refill(this.#opener, [
      new Option("Open…", ""),
      new Option("An empty screen", "empty"),
      new Option("A file…", "file"),
      group("A panel's screen", "panels", names),
      group("An example", "examples", this.#examples),
    ]);
  }

  async #openChoice() {
    const [kind, name = ""] = this.#opener.value.split("/");
    this.#opener.value = "";
    if (kind === "panels") {
      await this.openPanel(name);
    } else if (kind === "examples") {
      await this.#fetch(["examples", name]);
    } else if (kind === "file") {
      this.#picker.click();
    } else {
      this.#open("");
    }
  }

  async #openFile() {
    const file = this.#picker.files?.[0];
    this.#picker.value = "";
    if (file) {
      this.#open(await readText(file));
    }
  }

  /** @param {string[]} path */
  async #fetch(path) {
    return this.#open(await (await request("GET", path)).text());
  }

  /**
   * @param {string} text
   * @returns {boolean} false if the author keeps the present text
   */
  #open(text) {
    const unsent = ![this.#kept, text].includes(this.#code.text);
    if (unsent && !confirm("Your changes have not been sent to a panel. Discard them?")) {
      return false;
    }
    this.#code.text = text;
    this.#keep(this.#code.text);
    this.#previewer.startAfresh();
    return true;
  }

  /** @param {boolean} typed */
  #changed(typed) {
    saveDraft(this.#code.text);
    this.#previewer.edited(typed);
  }

  /** @param {Pick} pick */
  #add(pick) {
    try {
      const { changes, name } = insertion(this.#code.text, this.#previewer.page, pick);
      this.#code.change(changes);
      toast("good", `Added the tag ${name} and a widget for it.`);
    } catch (failure) {
      complain(failure);
    }
  }

  /** @param {string | null} tool */
  #showTool(tool) {
    for (const tab of document.querySelectorAll("#tabs button")) {
      const id = tab.getAttribute("value");
      tab.ariaPressed = String(id === tool);
      find(`#${id}`, HTMLElement).hidden = id !== tool;
    }
    if (tool === "assets") {
      this.#assets.refresh().catch(complain);
    }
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
}
