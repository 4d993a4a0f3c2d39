// The analysis tab.

import { run } from "./api.js";
import { followInput, latestOnly } from "./controls.js";
import { arabic, fill, find, make, useArrowKeys } from "./dom.js";
import { onLanguageChange, say } from "./language.js";
import { hasArabic } from "./marks.js";
import { gloss, grammar, partOfSpeech, parts } from "./readings.js";

/** @import { Reading, TaggedWord } from "./api.js" */

const EXAMPLE = "البنات كتبوا الجواب وحيبعتوه لصاحبتهم بكرة";

const panel = find(document, "#analyze", HTMLElement);
const interlinear = find(panel, ".interlinear", HTMLElement);
const details = find(panel, ".all-readings", HTMLElement);

/** @type {TaggedWord[]} */
let words = [];
let selected = 0;

/**
 * @param {Reading} reading
 * @param {Reading} inContext
 */
function readingRow(reading, inContext) {
  const current = ["bw", "lex", "gloss"].every((key) => reading[key] === inContext[key]);
  const cells = [
    arabic(reading.diac),
    parts(reading),
    arabic(reading.lex),
    gloss(reading),
    grammar(reading),
  ];
  return make(
    "tr",
    { "aria-current": current },
    cells.map((cell) => make("td", {}, cell)),
  );
}

const showAllReadings = latestOnly(async (signal) => {
  const word = words[selected];
  details.hidden = !word;
  if (!word) return;
  const [result] = await run("analyze", [word.word], signal);
  const rows = result.words.flatMap(({ analyses }) => analyses.map((a) => readingRow(a, word)));
  const headings = ["vowelled", "parts", "lemma", "gloss", "grammar"].map((key) =>
    make("th", { scope: "col" }, say(key)),
  );
  fill(
    details,
    make("h2", {}, say("readingsOf"), " ", arabic(word.word)),
    rows.length
      ? make("table", {}, make("thead", {}, make("tr", {}, headings)), make("tbody", {}, rows))
      : make("p", {}, say("unknownWord")),
  );
});

/** @param {number} index */
function select(index) {
  selected = index;
  interlinear.querySelectorAll("button").forEach((button, i) => {
    button.ariaPressed = String(i === index);
    button.tabIndex = i === index ? 0 : -1;
  });
  showAllReadings();
}

/**
 * @param {TaggedWord} word
 * @param {number} index
 */
function wordButton(word, index) {
  return make(
    "button",
    { click: () => select(index) },
    arabic(word.diac, "vowelled"),
    hasArabic(word.word) && [parts(word), gloss(word)],
    make("bdi", { class: "hint" }, partOfSpeech(word)),
  );
}

function render() {
  fill(interlinear, words.map(wordButton));
  select(selected < words.length ? selected : 0);
}

export function startAnalyze() {
  followInput(panel, EXAMPLE, async (lines, signal) => {
    const results = await run("tag", lines, signal);
    words = results.flatMap(({ tokens }) => tokens).filter(({ pos }) => pos !== "punc");
    render();
  });
  useArrowKeys(interlinear, "button", (button) => button.click());
  onLanguageChange(render);
}
