/** @file Answers from the screen format's JSON Schema what may stand where. */
/** @import { Step } from "./outline.js" */

/**
 * The part of JSON Schema that the format's uses to describe, rather than to forbid.
 * @typedef {object} Rule
 * @property {string} [$ref]
 * @property {Record<string, Rule>} [$defs]
 * @property {string} [description]
 * @property {string | string[]} [type]
 * @property {unknown[]} [enum]
 * @property {unknown} [const]
 * @property {Record<string, Rule>} [properties]
 * @property {Rule | boolean} [additionalProperties]
 * @property {string[]} [required]
 * @property {Rule} [items]
 * @property {Rule[]} [anyOf]
 * @property {{if: Rule, then: Rule}[]} [allOf]
 */

export class Schema {
  #top;

  /** @param {Rule} top */
  constructor(top) {
    this.#top = top;
  }

  /**
   * Returns the rules for the end of a way.
   * @param {Step[]} steps
   * @param {string} [type] the `type` of what stands there
   */
  at(steps, type = "") {
    let rules = [this.#top];
    for (const { key, type: beside } of steps) {
      rules = this.#expand(rules, beside).flatMap((rule) => {
        const inner =
          key === undefined ? rule.items : (rule.properties?.[key] ?? rule.additionalProperties);
        return typeof inner === "object" ? [inner] : [];
      });
    }
    return this.#expand(rules, type);
  }

  /**
   * Returns rules with all that they refer to, the nearest first.
   * @param {Rule[]} rules
   * @param {string} type
   * @returns {Rule[]}
   */
  #expand(rules, type) {
    return rules.flatMap((rule) => {
      const named = this.#top.$defs?.[rule.$ref?.split("/").at(-1) ?? ""];
      const ofType = (rule.allOf ?? []).filter((it) => it.if.properties?.type?.const === type);
      const inner = [...(named ? [named] : []), ...(rule.anyOf ?? [])];
      return [rule, ...this.#expand([...inner, ...ofType.map((it) => it.then)], type)];
    });
  }
}

/** @param {Rule[]} rules */
export function keysOf(rules) {
  return [...new Set(rules.flatMap((rule) => Object.keys(rule.properties ?? {})))];
}

/**
 * Returns the keys that must be there. Of a choice between keys, it takes the first.
 * @param {Rule[]} rules
 */
export function requiredOf(rules) {
  const whole = rules.filter((rule) => rule.properties);
  return whole.flatMap((rule) => [...(rule.required ?? []), ...(rule.anyOf?.[0]?.required ?? [])]);
}

/** @param {Rule[]} rules */
export function valuesOf(rules) {
  const values = rules.flatMap((rule) => [
    ...(rule.enum ?? []),
    ...(rule.type === "boolean" ? [true, false] : []),
    ...(rule.const ? [rule.const] : []),
  ]);
  return [...new Set(values.map(String))];
}

/** @param {Rule[]} rules */
export function helpOf(rules) {
  const values = valuesOf(rules);
  const description = rules.find((rule) => rule.description)?.description ?? "";
  return `${description}${values.length ? `\nSuch as: ${values.join(", ")}` : ""}`.trim();
}
