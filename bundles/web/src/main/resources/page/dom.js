/** @file Builds the page. Text only ever becomes text nodes, so no value can become markup. */

/**
 * Returns an element that the page is known to have.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} at ${selector}.`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => void} action
 * @param {string} [className]
 */
export function button(label, action, className = "") {
  const element = make("button", className, label);
  element.addEventListener("click", action);
  return element;
}

/**
 * Returns a row for a list of notes.
 * @param {"good" | "warning" | "bad" | ""} tone
 * @param {string} subject
 * @param {string} text
 * @param {...Node} controls
 */
export function note(tone, subject, text, ...controls) {
  return make("li", tone, make("b", "", subject), make("span", "", text), ...controls);
}

/**
 * Replaces an element's children only if they differ, so that focus and a click under way survive.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function refill(parent, children) {
  const same =
    parent.children.length === children.length &&
    children.every((child, i) => child.isEqualNode(parent.children.item(i)));
  if (!same) {
    parent.replaceChildren(...children);
  }
}

/**
 * Shows one button for each name, with the present one pressed.
 * @param {Element} group
 * @param {string[]} names
 * @param {string | undefined} present
 * @param {(name: string) => void} choose
 */
export function offer(group, names, present, choose) {
  refill(
    group,
    names.map((name) => {
      const choice = button(name, () => choose(name));
      choice.ariaPressed = String(name === present);
      return choice;
    }),
  );
}

/**
 * Gives a list its options, and keeps the choice if that is still among them.
 * @param {HTMLSelectElement} select
 * @param {string[][]} options each a value and a label
 */
export function choices(select, options) {
  const chosen = select.value;
  refill(
    select,
    options.map(([value, label]) => new Option(label, value)),
  );
  if (options.some(([value]) => value === chosen)) {
    select.value = chosen;
  }
}
