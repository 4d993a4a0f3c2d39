// Behaviour that the tabs share.

import { Problem } from "./api.js";
import { find, make } from "./dom.js";
import { say } from "./language.js";
import { recall, remember } from "./storage.js";

const TYPING_PAUSE_MS = 60;
const COPIED_MS = 1500;

const problem = find(document, "#problem", HTMLElement);

/** @param {unknown} error */
export function showProblem(error) {
  const message = error instanceof Error ? error.message : String(error);
  problem.textContent = error instanceof Problem ? message : say("failed", message);
  problem.hidden = false;
}

export function clearProblem() {
  problem.hidden = true;
}

/**
 * Wraps work of which only the latest matters: each call abandons the one before.
 * @param {(signal: AbortSignal) => Promise<void>} work
 * @returns {() => void}
 */
export function latestOnly(work, delay = 0) {
  let controller = new AbortController();
  return () => {
    controller.abort();
    const { signal } = (controller = new AbortController());
    const start = () => work(signal).catch((error) => signal.aborted || showProblem(error));
    setTimeout(() => signal.aborted || start(), delay);
  };
}

/**
 * Connects a tab's example button, and keeps the browser from mending what is typed.
 * @param {HTMLElement} panel
 * @param {string} example
 */
export function prepareInput(panel, example) {
  const input = find(panel, "textarea", HTMLTextAreaElement);
  input.spellcheck = false;
  input.setAttribute("autocapitalize", "off");
  input.setAttribute("autocorrect", "off");
  find(panel, ".example", HTMLElement).addEventListener("click", () => {
    input.value = example;
    input.dispatchEvent(new Event("input"));
  });
  return input;
}

/**
 * Calls `update` with the lines of a tab's text, as it is typed and when the spelling changes.
 * @param {HTMLElement} panel
 * @param {string} example
 * @param {(lines: string[], signal: AbortSignal, options: {spelling?: string}) => Promise<void>} update
 */
export function followInput(panel, example, update) {
  const input = prepareInput(panel, example);
  const spelling = panel.querySelector("select");
  const refresh = latestOnly(async (signal) => {
    await update(input.value ? input.value.split("\n") : [], signal, { spelling: spelling?.value });
    clearProblem();
  }, TYPING_PAUSE_MS);
  input.addEventListener("input", refresh);
  if (spelling) {
    const key = `${panel.id}.spelling`;
    spelling.value = recall(key) ?? spelling.value;
    spelling.addEventListener("change", () => {
      remember(key, spelling.value);
      refresh();
    });
  }
  refresh();
}

/**
 * A page that a phone reaches by plain HTTP has no navigator.clipboard.
 * @param {string} text
 */
async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const holder = document.body.appendChild(make("textarea", { readonly: true }, text));
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  if (!copied) throw new Error("the browser refused to copy");
}

/**
 * Makes a tab's copy button copy its output.
 * @param {HTMLElement} panel
 */
export function connectCopy(panel) {
  const button = find(panel, ".copy", HTMLElement);
  const output = find(panel, ".output", HTMLElement);
  const confirm = () => {
    button.textContent = say("copied");
    setTimeout(() => (button.textContent = say("copy")), COPIED_MS);
  };
  button.addEventListener("click", () => copy(output.textContent ?? "").then(confirm, showProblem));
}
