// A conversation under annotation, and its plain-text files.

import { Problem, run } from "../api.js";
import { say } from "../language.js";
import { hasArabic, resolveMarks } from "../marks.js";

/** @import { Candidate, Tag } from "../api.js" */

/**
 * @typedef {object} Label
 * @property {string} typed
 * @property {Tag} tag
 * @property {string} output with its boundary marks; empty until one is suggested
 *
 * @typedef {object} Unit A message, or a sentence of one.
 * @property {string} source
 * @property {Label[]} labels
 * @property {string} automatic the converter's outputs
 * @property {string} translation
 * @property {boolean} checked whether a person stands behind the labels
 * @property {boolean} asLoaded whether an XML file's corrected layers are to be left as they are
 * @property {string} participant
 * @property {string} time
 *
 * @typedef {object} Conversation
 * @property {string} name
 * @property {Unit[]} units
 * @property {string} xml the file that it came from, whose other content is kept
 * @property {number} current the unit that is open; -1 for none
 * @property {boolean} unsaved
 */

/** @type {Tag[]} */
export const TAGS = ["arabic", "name", "foreign", "punct", "sound", "emoticon"];

// "12/03/2024, 21:05 - Name: text" and "[12/03/2024, 9:05:10 PM] Name: text".
const CHAT_LINE =
  /^\u200e?\[?(\d{1,4}[./-]\d\d?[./-]\d{1,4},? \d\d?:\d\d(?::\d\d)?(?:\s?[ap]m)?)(?:\]| -) ([^:]{1,60}): (.+)$/i;
const FINAL_EMOTICON =
  /(?:[:;=]['-]?[()DPpOo*/]+|[\p{Extended_Pictographic}\p{Emoji_Modifier}\u200d\ufe0f]{1,16})$/u;

/**
 * @param {string} source
 * @param {Partial<Unit>} known
 * @returns {Unit}
 */
export function newUnit(source, known = {}) {
  const blank = { labels: [], automatic: "", translation: "", participant: "", time: "" };
  return { source, checked: false, asLoaded: false, ...blank, ...known };
}

/** @param {Unit} unit */
export function lineOf({ labels, source }) {
  return labels.length ? labels.map(({ typed }) => typed).join(" ") : source;
}

/**
 * The corrected text with its marks resolved, and emoticons parted from words.
 * @param {Unit} unit
 */
export function retokenized({ labels }) {
  const pieces = resolveMarks(labels.map(({ output }) => output));
  return pieces.map(({ text }) => text.replace(/(?<=[ء-ي])#/g, " #")).join(" ");
}

/**
 * A candidate's output as annotations write it, with "#" for an emoticon.
 * @param {Candidate} candidate
 */
export function annotated({ tag, output }) {
  if (tag === "emoticon") return "#";
  return hasArabic(output) ? output.replace(FINAL_EMOTICON, "#") : output;
}

/**
 * Fills in whatever the units lack from the converter.
 * @param {Unit[]} units
 */
export async function suggest(units) {
  const results = await run("translit", units.map(lineOf), undefined, { nbest: 1 });
  units.forEach((unit, index) => {
    const suggested = results[index].tokens.map(({ token, candidates: [best] }) => ({
      typed: token,
      tag: best.tag,
      output: annotated(best),
    }));
    unit.automatic ||= suggested.map(({ output }) => output).join(" ");
    if (suggested.length !== unit.labels.length && !unit.checked) unit.labels = suggested;
    unit.labels.forEach((label, i) => (label.output ||= suggested[i]?.output ?? label.typed));
  });
}

/** @param {string} text */
function linesOf(text) {
  return text.split(/\r\n?|\n/);
}

/**
 * A message a line, perhaps after the time and sender of a chat export.
 * @param {string} text
 */
export function fromText(text) {
  const lines = linesOf(text).filter((line) => line.trim());
  return lines.map((line) => {
    const [, time = "", participant = "", message = line] = CHAT_LINE.exec(line) ?? [];
    return newUnit(message.trim(), { time, participant });
  });
}

/**
 * Rows of a token, its tag and its output; an empty line ends each message.
 * @param {string} text
 */
export function fromTsv(text) {
  /** @type {Label[][]} */
  const messages = [[]];
  linesOf(text).forEach((line, index) => {
    if (!line.trim()) messages.push([]);
    if (!line.trim() || /^#[^\t]*$/.test(line)) return;
    const [typed, name, output = "", ...more] = line.split("\t");
    const tag = TAGS.find((known) => known === name);
    if (!tag || !/^\S+$/.test(typed) || /\s/.test(output) || more.length)
      throw new Problem(say("badRow", index + 1));
    messages[messages.length - 1].push({ typed, tag, output });
  });
  return messages
    .filter((labels) => labels.length)
    .map((labels) => {
      const checked = labels.every(({ output }) => output);
      return newUnit(labels.map(({ typed }) => typed).join(" "), { labels, checked });
    });
}

/** @param {Conversation} conversation */
export function toTsv({ units }) {
  const checked = units.filter((unit) => unit.checked);
  if (!checked.length) throw new Problem(say("nothingChecked"));
  const row = (/** @type {Label} */ { typed, tag, output }) => `${typed}\t${tag}\t${output}\n`;
  return checked.map(({ labels }) => `${labels.map(row).join("")}\n`).join("");
}
