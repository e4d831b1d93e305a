/** @file The topic browser: listens to the broker for a while, and offers what it hears. */
/** @import { Entry, Pick } from "./types.js" */
import { events } from "./api.js";
import { find } from "./dom.js";
import { messageOf } from "./toast.js";
import { Tree } from "./tree.js";

export class TopicBrowser {
  #filter = find("#filter", HTMLInputElement);
  #stopper = find("#stop", HTMLButtonElement);
  #status = find("#search", HTMLElement);
  #holder = find("#tree", HTMLElement);
  #search = new AbortController();
  #picked;

  /** @param {(pick: Pick) => void} picked */
  constructor(picked) {
    this.#picked = picked;
    find("#topics form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.#browse();
    });
    this.#stopper.addEventListener("click", () => this.stop());
  }

  stop() {
    if (!this.#stopper.hidden) {
      this.#search.abort();
      this.#tell("ended", "Stopped.");
    }
  }

  async #browse() {
    this.#search.abort();
    this.#search = new AbortController();
    const { signal } = this.#search;
    const tree = new Tree(this.#holder, this.#picked);
    const question = JSON.stringify({ filter: this.#filter.value });
    this.#tell("live", "Connecting…");
    try {
      for await (const { event, data } of events(["topics"], question, signal)) {
        if (event === "end") {
          return this.#tell(data.failed ? "failed" : "ended", data.reason);
        }
        data.entries.forEach((/** @type {Entry} */ entry) => void tree.take(entry));
        this.#tell("live", progress(data));
      }
      throw new Error("The node has closed the connection.");
    } catch (failure) {
      if (!signal.aborted) {
        this.#tell("failed", messageOf(failure));
      }
    }
  }

  /**
   * @param {"live" | "ended" | "failed"} state
   * @param {string} text
   */
  #tell(state, text) {
    const live = state === "live";
    const aged = !live && this.#holder.querySelector("li") ? " These values are not live." : "";
    this.#stopper.hidden = !live;
    this.#holder.classList.toggle("ended", !live);
    this.#status.className = state === "failed" ? "bad" : "";
    this.#status.textContent = text + aged;
  }
}

/** @param {{topics: number, full: boolean}} counts */
function progress({ topics, full }) {
  if (topics === 0) {
    return "Listening. Nothing has come yet; a broker may also hide what its access list denies.";
  }
  const count = `Listening to ${topics} ${topics === 1 ? "topic" : "topics"}.`;
  return full ? `${count} More is left out: try a narrower filter.` : count;
}
