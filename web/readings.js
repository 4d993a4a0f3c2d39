// Showing a word's morphological reading.

import { arabic, make } from "./dom.js";
import { say } from "./language.js";
import { STRINGS } from "./strings.js";

/** @import { Reading } from "./api.js" */

/** @param {Reading} reading */
export function isGuess(reading) {
  return reading.source === "backoff";
}

/**
 * A rare part of speech goes by its family's name: part_focus is a particle.
 * @param {Reading} reading
 */
export function partOfSpeech({ pos }) {
  const key = [pos, pos.split("_")[0]].map((name) => `pos:${name}`).find((key) => key in STRINGS);
  return key ? say(key) : pos;
}

/** @param {Reading} reading */
export function grammar(reading) {
  const keys = ["asp", "per", "gen", "num"].map((feature) => `${feature}:${reading[feature]}`);
  const features = keys.filter((key) => key in STRINGS).map((key) => say(key));
  return [partOfSpeech(reading), ...features].join(say("comma"));
}

/** @param {Reading} reading */
export function gloss(reading) {
  if (isGuess(reading)) return make("bdi", { class: "hint" }, say("unknownWord"));
  return make("bdi", { lang: "en" }, reading.gloss.replaceAll("_", " ").replace(/;\s*/g, "; "));
}

/**
 * The word with its clitics split off.
 * @param {Reading} reading
 */
export function parts(reading) {
  return arabic((reading.d3tok ?? reading.diac).replace(/\+_\+?|_\+/g, " + "));
}

/**
 * The vowelled word beside its lemma, gloss and grammar.
 * @param {Reading} reading
 */
export function readingSummary(reading) {
  const facts = { lemma: arabic(reading.lex), gloss: gloss(reading), grammar: grammar(reading) };
  const rows = Object.entries(facts).flatMap(([key, value]) => [
    make("dt", {}, say(key)),
    make("dd", {}, value),
  ]);
  return make("div", { class: "reading" }, arabic(reading.diac, "vowelled"), make("dl", {}, rows));
}
