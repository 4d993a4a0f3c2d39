// The open unit: a row for each token, and its translation.

import { run } from "../api.js";
import { latestOnly } from "../controls.js";
import { arabic, fill, make } from "../dom.js";
import { say } from "../language.js";
import { asOffered, hasArabic, joinsNext, withMarks, withoutMarks } from "../marks.js";
import { TAGS, annotated, lineOf } from "./conversation.js";
import { findWarnings } from "./warnings.js";

/** @import { Candidate, Tag } from "../api.js" */
/** @import { Label, Unit } from "./conversation.js" */
/** @import { Warning } from "./warnings.js" */

const CHECK_PAUSE_MS = 200;
const SHOWN_ALTERNATIVES = 3;
const VERBATIM = { type: "text", spellcheck: false, autocapitalize: "off", autocomplete: "off" };

class TokenRow {
  /** @type {Candidate[]} */
  #candidates = [];

  /**
   * @param {Label} label edited in place
   * @param {number} index
   * @param {() => void} onEdit
   */
  constructor(label, index, onEdit) {
    this.label = label;
    this.onEdit = onEdit;
    /** @type {HTMLSelectElement} */
    this.tag = make(
      "select",
      { "aria-label": say("tagOf", label.typed), change: () => this.#retag() },
      TAGS.map((tag) => make("option", { value: tag }, say(tag))),
    );
    this.input = make("input", {
      ...VERBATIM,
      class: "spelling naskh",
      lang: "ar",
      dir: "auto",
      "aria-label": say("spellingOf", label.typed),
      "aria-describedby": `warning-${index}`,
      input: () => this.#respell(),
      change: () => this.#show(),
    });
    const merge = () => this.#respell(!joinsNext(label.output));
    this.split = make(
      "button",
      { title: say("splitHelp"), click: () => this.#split() },
      say("split"),
    );
    this.merge = make("button", { title: say("mergeHelp"), click: merge }, say("merge"));
    this.choices = make("div", { class: "choices" });
    this.warning = make("p", { class: "warning", id: `warning-${index}` });
    this.element = make(
      "div",
      { class: "token" },
      make("bdi", { class: "source" }, label.typed),
      this.tag,
      this.input,
      make("div", { class: "actions" }, this.split, this.merge),
      this.choices,
      this.warning,
    );
    this.#show();
  }

  /** @param {Candidate[]} candidates */
  offer(candidates) {
    this.#candidates = candidates;
    this.#showChoices();
  }

  /** @param {Warning} [warning] */
  warn(warning) {
    this.input.ariaInvalid = String(Boolean(warning));
    fill(this.warning, warning && [say(warning.kind), " ", arabic(warning.word)]);
  }

  #show() {
    this.tag.value = this.tag.dataset.tag = this.label.tag;
    this.input.value = withoutMarks(this.label.output);
    this.#showButtons();
  }

  #showButtons() {
    this.split.disabled = this.merge.disabled = !hasArabic(this.label.output);
    this.merge.ariaPressed = String(joinsNext(this.label.output));
  }

  #showChoices() {
    const shown = new Set([this.label.output]);
    const others = this.#candidates.filter(
      (c) => !shown.has(annotated(c)) && shown.add(annotated(c)),
    );
    const button = (/** @type {Candidate} */ candidate) => {
      const click = () => {
        this.#set(candidate.tag, annotated(candidate));
        this.input.focus();
      };
      const attributes = { title: say(candidate.tag), "data-tag": candidate.tag, click };
      return make("button", attributes, arabic(asOffered(candidate.output)));
    };
    fill(this.choices, others.slice(0, SHOWN_ALTERNATIVES).map(button));
  }

  /**
   * @param {Tag} tag
   * @param {string} output
   */
  #set(tag, output) {
    Object.assign(this.label, { tag, output });
    this.#show();
    this.#showChoices();
    this.onEdit();
  }

  /** A spelling that does not fit the new tag is replaced by one that does. */
  #retag() {
    const tag = TAGS[this.tag.selectedIndex];
    const { typed, output } = this.label;
    if (tag !== "arabic" && tag !== "name") return this.#set(tag, tag === "emoticon" ? "#" : typed);
    const spellings = [output, ...this.#candidates.map(annotated)];
    this.#set(tag, spellings.find(hasArabic) ?? typed);
  }

  /** An output is never empty, since the layers align by position. */
  #respell(joins = joinsNext(this.label.output)) {
    const words = this.input.value;
    this.label.output = withMarks(words, joins && hasArabic(words)) || this.label.typed;
    this.#showButtons();
    this.#showChoices();
    this.onEdit();
  }

  /** Splits at the cursor, or if that is at an end, in the middle. */
  #split() {
    const { value, selectionStart } = this.input;
    const inside = selectionStart && selectionStart < value.length;
    const place = inside ? selectionStart : Math.floor(value.length / 2);
    this.input.setRangeText(" ", place, place, "end");
    this.input.focus();
    this.#respell();
  }
}

/**
 * @param {TokenRow[]} rows
 * @param {KeyboardEvent} event
 * @param {() => void} accept
 */
function handleKey(rows, event, accept) {
  if (!(event.target instanceof HTMLInputElement) || event.isComposing) return;
  const here = rows.findIndex(({ input }) => input === event.target);
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "Enter") accept();
  else if (step && here >= 0) rows[here + step]?.input.focus();
  else return;
  event.preventDefault();
}

/**
 * Asks the server for the rows' alternatives, and returns a function that checks their spellings.
 * @param {Unit} unit
 * @param {TokenRow[]} rows
 */
function advise(unit, rows) {
  latestOnly(async (signal) => {
    const [{ tokens }] = await run("translit", [lineOf(unit)], signal);
    if (tokens.length === rows.length) rows.forEach((row, i) => row.offer(tokens[i].candidates));
  })();
  return latestOnly(async (signal) => {
    const warnings = await findWarnings(unit.labels, signal);
    rows.forEach((row, index) => row.warn(warnings[index]));
  }, CHECK_PAUSE_MS);
}

/**
 * @param {Unit} unit edited in place
 * @param {{edit: () => void, translate: () => void, accept: () => void, reset: () => void}} on
 */
export function unitEditor(unit, on) {
  const edit = () => {
    check();
    on.edit();
  };
  const rows = unit.labels.map((label, index) => new TokenRow(label, index, edit));
  const check = advise(unit, rows);
  check();
  const translation = make("input", {
    type: "text",
    lang: "en",
    dir: "ltr",
    value: unit.translation,
    input: () => {
      unit.translation = translation.value;
      on.translate();
    },
  });
  const headings = ["token", "tag", "spelling"].map((key) => make("span", {}, say(key)));
  return make(
    "div",
    { class: "editor", keydown: (event) => handleKey(rows, event, on.accept) },
    make("div", { class: "token headings hint", "aria-hidden": true }, headings),
    rows.map((row) => row.element),
    make(
      "label",
      { class: "translation" },
      make("span", { class: "hint" }, say("translation")),
      translation,
    ),
    make(
      "div",
      { class: "actions" },
      make("button", { class: "accept primary", click: on.accept }, say("accept")),
      make("button", { class: "reset quiet", click: on.reset }, say("reset")),
      make("span", { class: "keys hint" }, say("keys")),
    ),
  );
}
