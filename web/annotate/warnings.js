// Checking an annotator's spellings against the morphological analyzer.

import { run } from "../api.js";
import { hasArabic, joinsNext, resolveMarks } from "../marks.js";

/** @import { Label } from "./conversation.js" */

/**
 * @typedef {object} Warning
 * @property {"notArabic" | "rejected" | "notCoda"} kind
 * @property {string} word the unknown word, or its spellings in CODA
 */

const DIACRITICS = /[\u064b-\u0652\u0670]/g;

/**
 * @param {import("../api.js").Results["analyze"]} result
 * @returns {Warning | undefined}
 */
function judge({ words }) {
  for (const { word, analyses } of words.filter(({ word }) => hasArabic(word))) {
    if (!analyses.length) return { kind: "rejected", word };
    const spellings = new Set(analyses.map(({ coda }) => coda ?? word));
    if (!spellings.has(word.replace(DIACRITICS, "")))
      return { kind: "notCoda", word: [...spellings].slice(0, 3).join(" / ") };
  }
}

/**
 * The warning for each token, if any. Merged tokens are judged as one word, at the last of them.
 * Names are not judged, nor is a clitic that stands before a foreign word.
 * @param {Label[]} labels
 * @param {AbortSignal} signal
 */
export async function findWarnings(labels, signal) {
  /** @type {(Warning | undefined)[]} */
  const warnings = labels.map(({ tag, output }) =>
    (tag === "arabic" || tag === "name") && !hasArabic(output)
      ? { kind: "notArabic", word: "" }
      : undefined,
  );
  const pieces = resolveMarks(labels.map(({ output }) => output)).filter(
    ({ last }) => labels[last].tag === "arabic" && !joinsNext(labels[last].output),
  );
  const results = await run(
    "analyze",
    pieces.map(({ text }) => text),
    signal,
  );
  pieces.forEach(({ last }, index) => (warnings[last] ??= judge(results[index])));
  return warnings;
}
