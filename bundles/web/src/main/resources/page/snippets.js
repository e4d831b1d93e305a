/** @file Whole tags, pages, alarms and widgets to start from. Tab moves through their fields. */
/** @import { Step } from "./outline.js" */
/** @import { Schema } from "./schema.js" */
import { snippetCompletion } from "@codemirror/autocomplete";
import { requiredOf, valuesOf } from "./schema.js";

/** A field is written <so>. */
const TAGS = {
  "tag on a topic": "<name>: {topic: <plant/pump>, path: <pressure>, unit: <bar>, stale: <10s>}",
  "tag in a list of records":
    "<name>: {topic: <plant/line>, records: <values>, where: {id: <Press>}, path: <v>}",
  "tag from Sparkplug": "<name>: {sparkplug: {group: <Plant>, node: <Line>, metric: <Speed>}}",
  "tag from Modbus": "<name>: {modbus: {device: <plc>, holding: <100>}}",
  "tag from a formula": '<name>: {formula: "{<outlet>} - {<inlet>}"}',
};

/** @type {Record<string, string>} what a required key starts with, if not with its own name */
const SAMPLES = {
  min: "<0>",
  max: "<100>",
  text: "<Text>",
  name: "<water-pump>",
  file: "<logo.png>",
  source: "<alarms>",
  action: "{page: <next>}",
  when: "{tag: <tag>, above: <0>}",
  color: "<red>",
  widgets: "[<>]",
};

/**
 * @param {string} label
 * @param {string} template
 */
function snippet(label, template) {
  let number = 0;
  const fields = template.replace(/<(.*?)>/g, (_, text) => `\${${++number}:${text}}`);
  const info = template.replace(/[<>]/g, "");
  return snippetCompletion(fields, { label, info, type: "snippet", boost: 1 });
}

export function tagSnippets() {
  return Object.entries(TAGS).map(([label, template]) => snippet(label, template));
}

/**
 * Returns an item with its required keys, for each type that a list's items can have.
 * @param {Schema} schema
 * @param {Step[]} steps the way to the item
 * @param {string} tag one to start with
 */
export function itemSnippets(schema, steps, tag) {
  const types = valuesOf(schema.at([...steps, { key: "type", type: "" }]));
  return (types.length ? types : [""]).flatMap((type) => {
    const keys = requiredOf(schema.at(steps, type));
    const pairs = keys.map(
      (key) => `${key}: ${key === "type" ? type : (SAMPLES[key] ?? `<${key}>`)}`,
    );
    const template = `{${pairs.join(", ")}}`.replaceAll("<tag>", () => `<${tag}>`);
    return keys.length ? [snippet(type || `new, with ${keys.join(" and ")}`, template)] : [];
  });
}
