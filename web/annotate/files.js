// Opening and saving conversations. The browser does both; the server stores nothing.

import { Problem } from "../api.js";
import { make } from "../dom.js";
import { say } from "../language.js";
import { fromText, fromTsv, suggest } from "./conversation.js";
import { fromXml } from "./xml.js";

/** @import { Conversation } from "./conversation.js" */

const DOWNLOAD_MS = 60_000;

/**
 * Honours a byte-order mark or an XML declaration.
 * @param {File} file
 */
export async function readText(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const marked = { "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" }[start.slice(0, 2)];
  const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(start)?.[1];
  try {
    return new TextDecoder(marked ?? declared ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Problem(say("badEncoding"));
  }
}

/**
 * @param {string} fileName
 * @param {string} text
 * @returns {Promise<Conversation>}
 */
export async function loadConversation(fileName, text) {
  const isXml = /\.xml$/i.test(fileName) || /^\s*<(\?xml|conversations?|su)[\s>]/.test(text);
  const units = isXml ? fromXml(text) : /\.tsv$/i.test(fileName) ? fromTsv(text) : fromText(text);
  if (!units.length) throw new Problem(say("noMessages"));
  await suggest(units);
  const name = fileName.replace(/\.\w+$/, "");
  const current = units.findIndex((unit) => !unit.checked);
  return { name, units, xml: isXml ? text : "", current, unsaved: false };
}

/**
 * @param {string} fileName
 * @param {string} text
 */
export function download(fileName, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}
