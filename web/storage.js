// What the browser remembers between visits. It may be full, or switched off.

const PREFIX = "lahga.";

/**
 * @param {string} key
 * @returns {any} null if nothing is remembered
 */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 * @returns {boolean} whether it was stored
 */
export function remember(key, value) {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/**
 * Listens for another tab's changes to a value.
 * @param {string} key
 * @param {() => void} listener
 */
export function onChangeElsewhere(key, listener) {
  addEventListener("storage", (event) => event.key === PREFIX + key && listener());
}
