/** @file The shapes of what the server sends. */

/**
 * @typedef {object} Alarm
 * @property {string} id
 * @property {string} state
 * @property {string} priority
 * @property {string} text
 */

/**
 * Until a panel has drawn its first picture, it has only a model, a size and a rotation.
 * @typedef {object} PanelState
 * @property {string} model
 * @property {number} width
 * @property {number} height
 * @property {number} rotation
 * @property {string} [screen] where the screen came from
 * @property {string} [page]
 * @property {string[]} [pages]
 * @property {string} [showing]
 * @property {string} [power]
 * @property {string} [stage]
 * @property {number} [contrast]
 * @property {Alarm[]} [alarms]
 * @property {Record<string, {quality: string, reason: string}>} [tags] those that are not good
 * @property {{worst: number, mean: number, unevenness: number, hours: number}} [wear]
 * @property {string[]} [faults]
 */

/**
 * What is wired to a panel's simulated lines.
 * @typedef {object} Lines
 * @property {string[]} keys
 * @property {boolean} encoder
 * @property {Record<string, boolean>} inputs
 * @property {Record<string, boolean>} outputs
 */

/**
 * @typedef {object} Panel
 * @property {string} name
 * @property {boolean} simulated
 * @property {boolean} touchable
 * @property {Lines} [lines]
 * @property {PanelState} state
 */

/**
 * Empty while the monitor bundle is away.
 * @typedef {object} NodeState
 * @property {string} [version]
 * @property {string} [java]
 * @property {{part: string, ok: boolean, detail: string}[]} [checks]
 */

/** @typedef {{model: string, width: number, height: number, color: boolean}} Model */

/** @typedef {{message: string, line: number, column: number}} Problem line and column may be 0 */

/**
 * @typedef {object} Trial
 * @property {string} name
 * @property {boolean} tried whether it comes from a typed payload, and not from its source
 * @property {boolean} formula whether it is computed, and so takes no payload
 * @property {string} quality
 * @property {string} text
 * @property {string} unit
 * @property {string} reason
 */

/**
 * @typedef {object} Preview
 * @property {string} png in base 64
 * @property {string} page
 * @property {string[]} pages
 * @property {string[]} banners
 * @property {string[]} dialogs
 * @property {Spot[]} spots the topmost last
 * @property {Trial[]} tags
 * @property {Problem[]} warnings
 */

/** @typedef {{box: [number, number, number, number], line: number, column: number}} Spot */

/** @typedef {{name: string, bytes: number, origin: "node" | "group" | "file"}} Asset */

/**
 * A row of the topic browser. All but its id, text and remark come only the first time.
 * @typedef {object} Entry
 * @property {number} id
 * @property {string} text
 * @property {string} remark
 * @property {string[]} [levels] its topic, or its Sparkplug metric
 * @property {string[]} [fields] the way into the payload
 * @property {object} [tag] the keys of a tag that reads it
 * @property {string} [name] for that tag
 */

/** @typedef {{name: string, tag: object, text: string}} Pick */

export {};
