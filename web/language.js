// The language of the interface.

import { recall, remember } from "./storage.js";
import { STRINGS } from "./strings.js";

/** @type {"en" | "ar"} */
let language = (recall("language") ?? navigator.language).startsWith("ar") ? "ar" : "en";

/** @type {(() => void)[]} */
const listeners = [];

/**
 * The string for a key, with {0} and {1} filled in. An unknown key stands for itself.
 * @param {string} key
 * @param {...(string | number)} values
 */
export function say(key, ...values) {
  const text = Object.hasOwn(STRINGS, key) ? STRINGS[key][language === "ar" ? 1 : 0] : key;
  return text.replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/** @param {() => void} listener */
export function onLanguageChange(listener) {
  listeners.push(listener);
}

export function translatePage() {
  document.documentElement.lang = language;
  document.documentElement.dir = language === "ar" ? "rtl" : "ltr";
  for (const element of document.querySelectorAll("[data-text]"))
    element.textContent = say(element.getAttribute("data-text") ?? "");
  for (const element of document.querySelectorAll("[data-label]"))
    element.setAttribute("aria-label", say(element.getAttribute("data-label") ?? ""));
  document.getElementById("language")?.setAttribute("lang", language === "ar" ? "en" : "ar");
}

export function switchLanguage() {
  language = language === "ar" ? "en" : "ar";
  remember("language", language);
  translatePage();
  for (const listener of listeners) listener();
}
