/** @file A panel's picture, enlarged by a whole number of the screen's own pixels. */
import { make } from "./dom.js";

/** CSS pixels for one of the panel's, where there is room. */
const LARGEST = 4;
const TALLEST = 520;

/** Below this many device pixels, the gaps between pixels would only darken the picture. */
const GAPS_FROM = 4;

/** @param {string} base64 */
export function pngOf(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: "image/png" });
}

export class Glass {
  canvas = make("canvas", "");
  #frame = make("div", "glass", this.canvas);
  #room = 0;
  #tallest = TALLEST;
  #shown = Promise.resolve();

  /**
   * @param {HTMLElement} bezel gives the room, by its width and any `max-height`
   * @param {string} label
   */
  constructor(bezel, label) {
    this.canvas.role = "img";
    this.canvas.ariaLabel = label;
    this.canvas.width = 128;
    this.canvas.height = 64;
    bezel.append(this.#frame);
    new ResizeObserver(([entry]) => {
      this.#room = entry?.contentRect.width ?? 0;
      this.#tallest = Number.parseFloat(getComputedStyle(bezel).maxHeight) || TALLEST;
      requestAnimationFrame(() => this.#fit());
    }).observe(bezel);
  }

  /**
   * Shows pictures in the order in which they are given.
   * @param {Blob} png
   */
  show(png) {
    const draw = async () => {
      const bitmap = await createImageBitmap(png);
      this.canvas.width = bitmap.width;
      this.canvas.height = bitmap.height;
      this.canvas.getContext("2d")?.drawImage(bitmap, 0, 0);
      bitmap.close();
      this.#fit();
    };
    this.#shown = this.#shown.then(draw).catch(reportError);
  }

  clear() {
    const { width, height } = this.canvas;
    this.canvas.getContext("2d")?.clearRect(0, 0, width, height);
  }

  #fit() {
    const { width, height } = this.canvas;
    const wanted = Math.min(LARGEST, this.#room / width, this.#tallest / height);
    const devicePixels = Math.max(1, Math.floor(wanted * devicePixelRatio));
    const pixel = devicePixels / devicePixelRatio;
    const { style, classList } = this.#frame;
    style.width = `${width * pixel}px`;
    style.height = `${height * pixel}px`;
    style.setProperty("--pixel", `${pixel}px`);
    style.setProperty("--gap", `${1 / devicePixelRatio}px`);
    classList.toggle("gaps", devicePixels >= GAPS_FROM);
  }
}
