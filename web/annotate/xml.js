// The six-layer XML; docs/annotating.md describes it.

import { Problem } from "../api.js";
import { say } from "../language.js";
import { hasArabic } from "../marks.js";
import { TAGS, newUnit, retokenized } from "./conversation.js";

/** @import { Tag } from "../api.js" */
/** @import { Conversation, Label, Unit } from "./conversation.js" */

const SOURCE = "source";
const TOKENS = "annotated_arabizi";
const AUTOMATIC = "auto_transliteration";
const CORRECTED = "corrected_transliteration";
const RETOKENIZED = "retokenized_transliteration";
const TRANSLATION = "translation";
const ORDER = [SOURCE, TOKENS, AUTOMATIC, CORRECTED, RETOKENIZED, TRANSLATION, "messages"];

/** @type {Record<Tag, string>} */
const FLAGS = {
  arabic: "",
  name: "name",
  foreign: "foreign",
  punct: "punctuation",
  sound: "sound",
  emoticon: "",
};

/** @param {string} text */
function parse(text) {
  if (/<!DOCTYPE[^>]*<!ENTITY/.test(text)) throw new Problem(say("hasEntities"));
  const document = new DOMParser().parseFromString(text, "application/xml");
  const error = document.querySelector("parsererror");
  if (error) throw new Problem(say("badXml", (error.querySelector("div") ?? error).textContent));
  return document.documentElement;
}

/** @param {Element} root */
function unitElements(root) {
  return [...root.ownerDocument.querySelectorAll("su")];
}

/**
 * @param {Element} su
 * @param {string} name
 */
function findLayer(su, name) {
  return [...su.children].find((child) => child.localName === name);
}

/**
 * A layer has one word for each token, though some files put spaces around "[-]".
 * @param {string} layer
 * @param {number} expected
 */
function outputsOf(layer, expected) {
  const versions = [layer, layer.replace(/\s+/g, " ").replace(/ ?\[-\] ?/g, "[-]")];
  return versions.map((text) => text.match(/\S+/g)).find((words) => words?.length === expected);
}

/**
 * @param {Element} su
 * @param {number} index
 */
function readUnit(su, index) {
  const text = (/** @type {string} */ name) => findLayer(su, name)?.textContent?.trim() ?? "";
  const invalid = () => new Problem(say("badUnit", su.id || index + 1));
  if (!findLayer(su, SOURCE)) throw invalid();
  const tokens = [...(findLayer(su, TOKENS)?.querySelectorAll("token") ?? [])];
  const outputs = outputsOf(text(CORRECTED), tokens.length);
  const labels = tokens.map((token, i) => {
    const typed = token.textContent?.trim() ?? "";
    const output = outputs?.[i] ?? "";
    const tag = TAGS.find((known) => FLAGS[known] === (token.getAttribute("tag") ?? ""));
    if (!tag || !/^\S+$/.test(typed)) throw invalid();
    const emoticon = tag === "arabic" && output.includes("#") && !hasArabic(output);
    return /** @type {Label} */ ({ typed, tag: emoticon ? "emoticon" : tag, output });
  });
  const draft = findLayer(su, CORRECTED)?.getAttribute("draft") === "yes";
  const corrected = Boolean(text(CORRECTED)) && !(draft && text(CORRECTED) === text(AUTOMATIC));
  const message = su.querySelector("message");
  return newUnit(text(SOURCE), {
    labels,
    automatic: text(AUTOMATIC),
    translation: text(TRANSLATION),
    checked: corrected && Boolean(outputs),
    asLoaded: corrected,
    participant: message?.getAttribute("participant") ?? "",
    time: message?.getAttribute("time") ?? "",
  });
}

/** @param {string} text */
export function fromXml(text) {
  return unitElements(parse(text)).map(readUnit);
}

/**
 * Replaces the characters that XML cannot hold.
 * @param {string} text
 */
function storable(text) {
  return text.toWellFormed().replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, "\ufffd");
}

/**
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string>} attributes The empty ones are left out.
 */
function add(parent, name, attributes = {}) {
  const element = parent.ownerDocument.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes))
    if (value) element.setAttribute(key, storable(value));
  return parent.appendChild(element);
}

/**
 * A layer, made in its place if it is missing.
 * @param {Element} su
 * @param {string} name
 */
function layer(su, name) {
  const later = ORDER.slice(ORDER.indexOf(name) + 1);
  const next = [...su.children].find((child) => later.includes(child.localName)) ?? null;
  const attributes = { lang: name === TRANSLATION ? "eng" : "" };
  return findLayer(su, name) ?? su.insertBefore(add(su, name, attributes), next);
}

/**
 * @param {Element} parent
 * @param {Label[]} labels
 */
function writeTokens(parent, labels) {
  const tokens = [...parent.querySelectorAll("token")];
  for (const extra of tokens.slice(labels.length)) extra.remove();
  labels.forEach(({ typed, tag }, index) => {
    const token = tokens[index] ?? add(parent, "token", { id: `t${index}` });
    token.textContent = storable(typed);
    if (FLAGS[tag]) token.setAttribute("tag", FLAGS[tag]);
    else token.removeAttribute("tag");
  });
}

/**
 * A unit that nobody has checked gets empty corrected layers, so training passes over it.
 * @param {Element} su
 * @param {Unit} unit
 */
function writeUnit(su, unit) {
  /** @type {(name: string, text: string) => void} */
  const write = (name, text) => (layer(su, name).textContent = storable(text));
  if (layer(su, TRANSLATION).textContent?.trim() !== unit.translation)
    write(TRANSLATION, unit.translation);
  if (unit.asLoaded) return;
  writeTokens(layer(su, TOKENS), unit.labels);
  write(AUTOMATIC, unit.automatic);
  write(CORRECTED, unit.checked ? unit.labels.map(({ output }) => output).join(" ") : "");
  write(RETOKENIZED, unit.checked ? retokenized(unit) : "");
  layer(su, CORRECTED).removeAttribute("draft");
}

/** @param {Unit[]} units */
function newDocument(units) {
  const root = parse("<conversation/>");
  units.forEach(({ source, time, participant }, index) => {
    const su = add(root, "su", { id: `s${index + 1}` });
    layer(su, SOURCE).textContent = storable(source);
    const attributes = { id: `m${index + 1}`, time, participant };
    add(layer(su, "messages"), "message", attributes).textContent = storable(source);
  });
  return root;
}

/**
 * Puts children on lines of their own, where there is no text among them.
 * @param {Element} element
 */
function indent(element, margin = "\n") {
  const nodes = [...element.childNodes];
  const texts = nodes.filter((node) => node instanceof Text);
  if (texts.length === nodes.length || texts.some((text) => text.data.trim())) return;
  for (const node of nodes) {
    if (node instanceof Text) node.remove();
    else node.before(`${margin}  `);
    if (node instanceof Element) indent(node, `${margin}  `);
  }
  element.append(margin);
}

/** @param {Conversation} conversation */
export function toXml({ units, xml }) {
  const root = xml ? parse(xml) : newDocument(units);
  unitElements(root).forEach((su, index) => writeUnit(su, units[index]));
  indent(root);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`;
}
