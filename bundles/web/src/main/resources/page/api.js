/** @file Requests to the node. */
/** @import { Problem } from "./types.js" */

const PATIENCE_MS = 30_000;

/** Tells the node which viewer works a simulated panel, since no other may see a PIN's entry. */
export const viewer = crypto.getRandomValues(new Uint32Array(4)).join("-");

/** The node has answered, and the answer is no. */
export class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0]?.message);
    this.problems = problems;
  }
}

/**
 * Returns an address beside the page's, so that a proxy may add a prefix. It leaves out any user
 * and password of the page's own address, which `fetch` would refuse.
 * @param {string[]} path
 */
export function address(path) {
  const relative = ["api", ...path].map(encodeURIComponent).join("/");
  return new URL(relative, location.origin + location.pathname);
}

/**
 * @param {string} method
 * @param {string[]} path the segments after `api/`
 * @param {string | Blob} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>} a successful one
 */
export async function request(method, path, body, signal = AbortSignal.timeout(PATIENCE_MS)) {
  const response = await fetch(address(path), { method, body, signal }).catch((cause) => {
    throw new Error("The node does not answer.", { cause });
  });
  if (response.ok) {
    return response;
  }
  if (response.headers.get("Content-Type") === "application/json") {
    throw new Refusal((await response.json()).problems);
  }
  throw new Error(`The node answered ${response.status} ${response.statusText}.`);
}

/**
 * Returns the JSON at a path.
 * @param {string[]} path
 */
export async function ask(path) {
  return (await request("GET", path)).json();
}

/**
 * Yields the server-sent events that answer a POST, which `EventSource` cannot send.
 * @param {string[]} path
 * @param {string} body
 * @param {AbortSignal} signal
 */
export async function* events(path, body, signal) {
  const response = await request("POST", path, body, signal);
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader?.read(); piece?.value !== undefined; piece = await reader?.read()) {
    const blocks = (rest + piece.value).split("\n\n");
    rest = blocks.pop() ?? "";
    for (const block of blocks) {
      const [, event, data = "null"] = block.match(/^event: (\w+)\ndata: (.*)$/s) ?? [];
      yield { event, data: JSON.parse(data) };
    }
  }
}
