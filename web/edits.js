// The CODA and correction tabs: a text, its edits, and the text with those that the user keeps.

import { run } from "./api.js";
import { connectCopy, followInput } from "./controls.js";
import { fill, find, make } from "./dom.js";
import { onLanguageChange, say } from "./language.js";

/** @import { Edit } from "./api.js" */
/** @typedef {Edit & {key: string}} KeyedEdit The key outlasts typing elsewhere in the text. */

const EXAMPLES = {
  codafy: "انا مكنتش اعرف انك هتيجي بدري كدا، قولتلك كتير تكلمني الاول",
  correct: "اعتقد ان هذه الفكره جميله جدااا ولاكن يجب ان ننتظر الى نهايه الاسبوع",
};

/**
 * The edits of every line, with offsets into the whole text.
 * @param {string[]} lines
 * @param {{edits: Edit[]}[]} results
 * @returns {KeyedEdit[]}
 */
function gather(lines, results) {
  const seen = new Map();
  let next = 0;
  return results.flatMap(({ edits }, index) => {
    const offset = next;
    next += lines[index].length + 1;
    return edits.map((edit) => {
      const change = `${edit.from}\n${edit.to}`;
      seen.set(change, (seen.get(change) ?? 0) + 1);
      const key = `${change}\n${seen.get(change)}`;
      return { ...edit, key, start: edit.start + offset, end: edit.end + offset };
    });
  });
}

/**
 * @param {string} text
 * @param {Edit[]} edits
 */
function applied(text, edits) {
  const pieces = edits.flatMap((edit, i) => [
    text.slice(edits[i - 1]?.end ?? 0, edit.start),
    make("ins", { title: edit.from }, edit.to),
  ]);
  return [...pieces, text.slice(edits.at(-1)?.end ?? 0)];
}

/**
 * @param {Edit} edit
 * @param {boolean} kept
 * @param {() => void} toggle
 */
function editItem({ from, to, kind }, kept, toggle) {
  const box = make("input", { type: "checkbox", change: toggle });
  box.checked = kept;
  const change = make(
    "span",
    { class: "naskh", lang: "ar" },
    from && make("del", {}, from),
    !from ? "+ " : to && " ← ",
    to && make("ins", {}, to),
  );
  const label = kind && make("span", { class: "hint" }, say(`edit:${kind}`));
  return make("li", {}, make("label", { class: "card" }, box, change, label));
}

/** @param {"codafy" | "correct"} task */
export function startEdits(task) {
  const panel = find(document, `#${task}`, HTMLElement);
  let text = "";
  /** @type {KeyedEdit[]} */
  let edits = [];
  /** @type {Set<string>} */
  let refused = new Set();

  function showOutput() {
    const kept = edits.filter(({ key }) => !refused.has(key));
    fill(find(panel, ".output", HTMLElement), applied(text, kept));
  }

  /** @param {string} key */
  function toggle(key) {
    if (!refused.delete(key)) refused.add(key);
    showOutput();
  }

  function render() {
    const items = edits.map((edit) =>
      editItem(edit, !refused.has(edit.key), () => toggle(edit.key)),
    );
    const heading = make("h2", {}, edits.length ? say("edits", edits.length) : say("noEdits"));
    fill(
      find(panel, ".edits", HTMLElement),
      text.trim() && [heading, make("ul", { dir: "rtl" }, items)],
    );
    find(panel, ".copy", HTMLButtonElement).disabled = !text;
    showOutput();
  }

  followInput(panel, EXAMPLES[task], async (lines, signal, options) => {
    edits = gather(lines, await run(task, lines, signal, options));
    text = lines.join("\n");
    refused = new Set(edits.map(({ key }) => key).filter((key) => refused.has(key)));
    render();
  });
  connectCopy(panel);
  onLanguageChange(render);
}
