// Building the page. Text enters it only as text nodes, so it is never read as markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name
 * @param {Record<string, string | boolean | ((event: any) => unknown)>} attributes
 *   A function listens for the event of that name.
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Name]}
 */
export function make(name, attributes = {}, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key, value);
    else element.setAttribute(key, String(value));
  }
  fill(element, ...children);
  return element;
}

/**
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat()) if (child) element.append(child);
}

/**
 * An element that the page is known to have.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function find(parent, selector, type) {
  const element = parent.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`the page has no ${selector}`);
  return element;
}

/**
 * Arabic script, set apart from the direction of what surrounds it.
 * @param {string} text
 */
export function arabic(text, style = "naskh") {
  return make("bdi", { lang: "ar", class: style }, text);
}

/**
 * Makes a group's items one stop for the Tab key, with the arrow keys to move among them.
 * @param {HTMLElement} group
 * @param {string} selector
 * @param {(item: HTMLElement) => void} [onArrive]
 */
export function useArrowKeys(group, selector, onArrive) {
  const items = () => /** @type {HTMLElement[]} */ ([...group.querySelectorAll(selector)]);
  group.addEventListener("focusin", ({ target }) => {
    for (const item of items()) item.tabIndex = item === target ? 0 : -1;
  });
  group.addEventListener("keydown", (event) => {
    const all = items();
    const here = all.findIndex((item) => item === event.target);
    const right = getComputedStyle(group).direction === "rtl" ? -1 : 1;
    const places = {
      ArrowRight: here + right,
      ArrowLeft: here - right,
      Home: 0,
      End: all.length - 1,
    };
    const item = all[places[/** @type {keyof typeof places} */ (event.key)]];
    if (!item || event.altKey || event.metaKey) return;
    event.preventDefault();
    item.focus();
    onArrive?.(item);
  });
}
