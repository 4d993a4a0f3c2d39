// The server's API; openapi.json has the whole of it.

import { say } from "./language.js";

/**
 * @typedef {"arabic" | "name" | "foreign" | "punct" | "sound" | "emoticon"} Tag
 * @typedef {{tag: Tag, output: string, probability: number}} Candidate
 * @typedef {{token: string, start: number, end: number, candidates: Candidate[]}} Token
 * @typedef {{diac: string, lex: string, gloss: string, pos: string} & Record<string, string>} Reading
 * @typedef {{word: string, start: number, end: number, confidence: number} & Reading} TaggedWord
 * @typedef {{start: number, end: number, from: string, to: string, kind?: string}} Edit
 *
 * @typedef {object} Results
 * @property {{input: string, tokens: Token[]}} translit
 * @property {{tokens: TaggedWord[]}} tag
 * @property {{words: {word: string, analyses: Reading[]}[]}} analyze
 * @property {{edits: Edit[]}} codafy
 * @property {{edits: Edit[]}} correct
 */

// Well inside the server's default limits.
const BATCH_TEXTS = 200;
const BATCH_CHARACTERS = 50_000;

/** A failure whose message is fit to show as it is. */
export class Problem extends Error {}

/**
 * @param {string} task
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
async function post(task, body, signal) {
  const headers = { "Content-Type": "application/json" };
  const request = { method: "POST", headers, body: JSON.stringify(body), signal };
  const response = await fetch(`v1/${task}`, request).catch(() => {
    throw new Problem(say("unreachable"));
  });
  if (response.status === 413) throw new Problem(say("tooLarge"));
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error.message);
  return answer;
}

/** @param {string[]} texts */
function* batches(texts) {
  let batch = [];
  let characters = 0;
  for (const text of texts) {
    if (
      batch.length === BATCH_TEXTS ||
      (batch.length && characters + text.length > BATCH_CHARACTERS)
    ) {
      yield batch;
      batch = [];
      characters = 0;
    }
    batch.push(text.toWellFormed());
    characters += text.length;
  }
  if (batch.length) yield batch;
}

/**
 * A task's result for each text. Offsets index JavaScript's strings.
 * @template {keyof Results} Task
 * @param {Task} task
 * @param {string[]} texts
 * @param {AbortSignal} [signal]
 * @param {object} [options]
 * @returns {Promise<Results[Task][]>}
 */
export async function run(task, texts, signal, options) {
  const offsets = task === "analyze" ? undefined : "utf-16";
  const results = [];
  for (const batch of batches(texts))
    results.push(...(await post(task, { ...options, offsets, texts: batch }, signal)).results);
  signal?.throwIfAborted();
  return results;
}
