// The Arabizi tab.

import { run } from "./api.js";
import { connectCopy, followInput, latestOnly } from "./controls.js";
import { arabic, fill, find, make, useArrowKeys } from "./dom.js";
import { onLanguageChange, say } from "./language.js";
import { asOffered, hasArabic, resolveMarks } from "./marks.js";
import { readingSummary } from "./readings.js";

/** @import { Candidate, Results, Token } from "./api.js" */

/**
 * @typedef {Token & {key: string}} KeyedToken The key outlasts edits elsewhere in the text.
 * @typedef {object} Word What is shown as one word: a token, with the clitics that join it.
 * @property {string} text
 * @property {KeyedToken[]} tokens
 * @property {string} gap the white space before it
 * @property {{text: string}} line
 * @property {number} start in the line's text
 */

const EXAMPLE =
  "ya Mariam ana mesh ha2dar agy el naharda 3ashan 3andy meeting w lessa makhalastesh :(\n" +
  "hahaha ma3lesh nshoof ba3d bokra isa";
const DOUBTFUL_BELOW = 0.8;
// These would be turned around among right-to-left words.
const LEFT_TO_RIGHT = /([@#]\w+|https?:\S+|[:;=]['-]?[A-Za-z]\b)/;

const panel = find(document, "#convert", HTMLElement);
const output = find(panel, ".output", HTMLElement);
const card = find(panel, ".word-card", HTMLElement);
const alternatives = find(card, ".alternatives", HTMLElement);
const readings = find(card, ".readings", HTMLElement);

/** @type {{input: string, tokens: KeyedToken[]}[]} */
let lines = [];
/** @type {Map<string, Candidate>} the user's choices, by token key */
const choices = new Map();
/** @type {string | null} a token of the word whose card is open */
let openKey = null;
/** @type {Word[]} */
let words = [];

/** @param {KeyedToken} token */
const chosen = (token) => choices.get(token.key) ?? token.candidates[0];
/** @param {KeyedToken} token */
const isDoubtful = (token) => !choices.has(token.key) && chosen(token).probability < DOUBTFUL_BELOW;
/** @param {Word} word */
const isOpen = (word) => word.tokens.some((token) => token.key === openKey);

/** @param {Results["translit"][]} results */
function keyTokens(results) {
  const seen = new Map();
  return results.map(({ input, tokens }) => ({
    input,
    tokens: tokens.map((token) => {
      seen.set(token.token, (seen.get(token.token) ?? 0) + 1);
      return { ...token, key: `${token.token} ${seen.get(token.token)}` };
    }),
  }));
}

function findWords() {
  /** @type {Word[]} */
  const found = [];
  let breaks = "";
  for (const { input, tokens } of lines) {
    const line = { text: "" };
    for (const { text, first, last } of resolveMarks(tokens.map((token) => chosen(token).output))) {
      const gap = breaks + input.slice(tokens[first - 1]?.end ?? 0, tokens[first].start);
      line.text += line.text && " ";
      found.push({
        text,
        tokens: tokens.slice(first, last + 1),
        gap,
        line,
        start: line.text.length,
      });
      line.text += text;
      breaks = "";
    }
    breaks += "\n";
  }
  return found;
}

/**
 * A span, since buttons would put a run of English words in right-to-left order.
 * @param {Word} word
 * @param {boolean} tabStop
 */
function wordElement(word, tabStop) {
  const host = word.tokens[word.tokens.length - 1];
  const { tag } = chosen(host);
  const doubtful = word.tokens.some(isDoubtful);
  const parts = tag === "emoticon" ? ["", word.text] : word.text.split(LEFT_TO_RIGHT);
  const toggle = () => open(isOpen(word) ? null : host.key);
  const attributes = {
    class: doubtful ? "word doubtful" : "word",
    role: "button",
    tabindex: tabStop ? "0" : "-1",
    title: [say(tag), ...(doubtful ? [say("doubtful")] : [])].join(say("comma")),
    "data-tag": tag,
    "aria-expanded": isOpen(word),
    click: toggle,
    keydown: (/** @type {KeyboardEvent} */ event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle();
    },
  };
  return make(
    "span",
    attributes,
    parts.map((part, i) => (i % 2 ? make("bdi", { dir: "ltr" }, part) : part)),
  );
}

/**
 * @param {KeyedToken} token
 * @param {Candidate} candidate
 */
function choiceButton(token, candidate) {
  const { tag, output, probability } = candidate;
  const id = `${token.key} ${tag} ${output}`;
  const click = () => {
    choices.set(token.key, candidate);
    openKey = token.key;
    render();
    [...alternatives.querySelectorAll("button")].find((button) => button.value === id)?.focus();
  };
  const pressed = chosen(token).tag === tag && chosen(token).output === output;
  return make(
    "button",
    { value: id, title: say(tag), "data-tag": tag, "aria-pressed": pressed, click },
    arabic(asOffered(output)),
    tag === "name" && make("small", {}, say(tag)),
    make("small", { dir: "ltr" }, probability < 0.01 ? "<1%" : `${Math.round(probability * 100)}%`),
  );
}

/** @param {KeyedToken} token */
function choiceGroup(token) {
  return make(
    "div",
    { role: "group", "aria-label": `${say("alternativesFor")} ${token.token}` },
    make("h2", {}, say("alternativesFor"), " ", make("bdi", {}, token.token)),
    make(
      "div",
      { class: "choices" },
      token.candidates.map((c) => choiceButton(token, c)),
    ),
  );
}

const showReadings = latestOnly(async (signal) => {
  const word = words.find(isOpen);
  if (!word || !hasArabic(word.text)) return fill(readings);
  const [{ tokens }] = await run("tag", [word.line.text], signal);
  const end = word.start + word.text.length;
  const own = tokens.filter((t) => t.start >= word.start && t.start < end && hasArabic(t.word));
  fill(readings, own.map(readingSummary));
});

function render() {
  words = findWords();
  const openIndex = words.findIndex(isOpen);
  fill(
    output,
    words.flatMap((word, i) => [word.gap, wordElement(word, i === Math.max(openIndex, 0))]),
  );
  find(panel, ".copy", HTMLButtonElement).disabled = !words.length;
  card.hidden = openIndex < 0;
  if (openIndex < 0) openKey = null;
  fill(alternatives, words[openIndex]?.tokens.map(choiceGroup));
  showReadings();
}

/**
 * Opens a token's card, or closes the open one, and leaves the focus on its word.
 * @param {string | null} key
 */
function open(key) {
  const before = words.findIndex(isOpen);
  openKey = key;
  render();
  const element = output.children[key ? words.findIndex(isOpen) : before];
  if (!(element instanceof HTMLElement)) return;
  element.focus();
  element.scrollIntoView({ block: "nearest" });
}

export function startConvert() {
  followInput(panel, EXAMPLE, async (texts, signal, options) => {
    lines = keyTokens(await run("translit", texts, signal, options));
    const keys = new Set(lines.flatMap(({ tokens }) => tokens.map((token) => token.key)));
    for (const key of choices.keys()) if (!keys.has(key)) choices.delete(key);
    render();
  });
  // A choice is a word in one spelling.
  find(panel, "select", HTMLElement).addEventListener("change", () => choices.clear());
  find(card, ".close", HTMLElement).addEventListener("click", () => open(null));
  panel.addEventListener("keydown", ({ key }) => key === "Escape" && openKey && open(null));
  useArrowKeys(output, ".word", (word) => openKey && word.ariaExpanded === "false" && word.click());
  connectCopy(panel);
  onLanguageChange(render);
}
