/** @file The node's images and fonts. */
/** @import { Asset } from "./types.js" */
import { ask, request } from "./api.js";
import { button, find, note, refill } from "./dom.js";
import { complain, toast } from "./toast.js";

const ORIGINS = { node: "sent to this node", group: "sent to its group", file: "config folder" };

export class AssetList {
  /** @type {Asset[]} */
  #assets = [];
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    const picker = find("#asset-files", HTMLInputElement);
    find("#upload", HTMLElement).addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      const files = [...(picker.files ?? [])];
      picker.value = "";
      try {
        for (const file of files) {
          await this.#upload(file);
        }
      } catch (failure) {
        complain(failure);
      }
    });
  }

  async refresh() {
    this.#assets = await ask(["assets"]);
    const rows = this.#assets.map(({ name, bytes, origin }) => {
      const remove = button("Remove", () => this.#remove(name).catch(complain), "changes");
      const facts = `${Math.ceil(bytes / 1024)} KiB, ${ORIGINS[origin]}`;
      return note("", name, facts, ...(origin === "node" ? [remove] : []));
    });
    refill(find("#assets ul", HTMLElement), rows);
  }

  /** @param {File} file */
  async #upload(file) {
    const name = file.name.replace(/[^\w.-]+/g, "-").replace(/^[^a-z\d]+(?=.*\.)/i, "");
    const taken = this.#assets.some((asset) => asset.name === name);
    if (!taken || confirm(`Replace ${name} on all of this node's panels?`)) {
      await request("PUT", ["assets", name], file);
      await this.#done(`The node has ${name} now.`);
    }
  }

  /** @param {string} name */
  async #remove(name) {
    if (confirm(`Remove ${name}? A panel that shows it will lack it.`)) {
      await request("DELETE", ["assets", name]);
      await this.#done(`${name} is removed.`);
    }
  }

  /** @param {string} news */
  async #done(news) {
    toast("good", news);
    this.#changed();
    await this.refresh();
  }
}
