// The annotation tab: the whole conversation, with one unit open for editing.

import { Problem } from "../api.js";
import { clearProblem, prepareInput, showProblem } from "../controls.js";
import { fill, find, make } from "../dom.js";
import { onLanguageChange, say } from "../language.js";
import { onChangeElsewhere, recall, remember } from "../storage.js";
import { newUnit, retokenized, suggest, toTsv } from "./conversation.js";
import { unitEditor } from "./editor.js";
import { download, loadConversation, readText } from "./files.js";
import { toXml } from "./xml.js";

/** @import { Conversation, Unit } from "./conversation.js" */

const EXAMPLE = [
  "saba7 el 5eer ya Nour, sa7ya?",
  "aywa bas lessa manzeltesh mn el beet hahaha",
  "tab ana mestaneyaky 3and el metro w ma3aya el tickets :)",
  "tamam, 10 d2aye2 w akoon 3andek isa",
].join("\n");
const STORED = "conversation";
const STORE_DELAY_MS = 500;

const panel = find(document, "#annotate", HTMLElement);
const list = find(panel, ".units", HTMLElement);

/** @type {Conversation | null} */
let conversation = recall(STORED);

let storeTimer = 0;

/** Storing a long conversation at every key would slow the typing. */
function store() {
  storeTimer ||= setTimeout(storeNow, STORE_DELAY_MS);
}

function storeNow() {
  if (!storeTimer) return;
  clearTimeout(storeTimer);
  storeTimer = 0;
  if (remember(STORED, conversation)) return;
  // An older version must not come back in its place.
  remember(STORED, null);
  showProblem(new Problem(say("notRemembered")));
}

/** @param {Conversation} c */
function showProgress({ units }) {
  const checked = units.filter((unit) => unit.checked).length;
  find(panel, ".count", HTMLElement).textContent = say("checkedCount", checked, units.length);
  find(panel, "progress", HTMLProgressElement).value = checked / units.length;
}

/**
 * @param {Conversation} c
 * @param {number} index
 */
function summary(c, index) {
  const unit = c.units[index];
  const state = say(unit.checked ? "checked" : "unchecked");
  const click = () => openUnit(c, index === c.current ? -1 : index, index);
  return make(
    "button",
    { class: "summary", "aria-expanded": index === c.current, click },
    make("span", {
      class: "state",
      role: "img",
      "aria-label": state,
      "data-checked": unit.checked,
    }),
    make(
      "span",
      { class: "source" },
      unit.participant && make("bdi", { class: "hint" }, unit.participant),
      make("bdi", {}, unit.source),
    ),
    make("span", { class: "final naskh", lang: "ar", dir: "rtl" }, retokenized(unit)),
  );
}

/**
 * @param {Conversation} c
 * @param {number} index
 */
function editor(c, index) {
  const unit = c.units[index];
  const change = (/** @type {Partial<Unit>} */ changes) => {
    Object.assign(unit, changes);
    c.unsaved = true;
    list.children[index].firstChild?.replaceWith(summary(c, index));
    showProgress(c);
    store();
  };
  const check = () => change({ checked: true, asLoaded: false });
  const accept = () => {
    if (!unit.checked) check();
    openUnit(
      c,
      index + 1 < c.units.length ? index + 1 : c.units.findIndex((u) => !u.checked),
      index,
    );
  };
  const reset = async () => {
    const fresh = newUnit(unit.labels.map(({ typed }) => typed).join(" "));
    await suggest([fresh]);
    if (c !== conversation) return;
    change({ labels: fresh.labels, automatic: fresh.automatic, checked: false, asLoaded: false });
    openUnit(c, index, index);
  };
  const translate = () => change({});
  return unitEditor(unit, {
    edit: check,
    translate,
    accept,
    reset: () => reset().catch(showProblem),
  });
}

/**
 * @param {Conversation} c
 * @param {number} index
 */
function unitItem(c, index) {
  const open = index === c.current;
  return make("li", { class: open ? "open" : "" }, summary(c, index), open && editor(c, index));
}

/**
 * @param {Conversation} c
 * @param {number} index -1 to open none
 * @param {number} from where the focus stays if none is opened
 */
function openUnit(c, index, from) {
  const changed = new Set([c.current, index]);
  c.current = index;
  for (const i of changed) list.children[i]?.replaceWith(unitItem(c, i));
  store();
  const item = list.children[index < 0 ? from : index];
  // On a phone, the focus in a field would raise the keyboard over the tokens.
  const field = matchMedia("(pointer: fine)").matches && item.querySelector("input");
  (field || find(item, "button", HTMLElement)).focus({ preventScroll: true });
  item.scrollIntoView({ block: item.clientHeight > innerHeight ? "start" : "nearest" });
}

function render() {
  const c = conversation;
  find(panel, ".start", HTMLElement).hidden = Boolean(c);
  find(panel, ".work", HTMLElement).hidden = !c;
  fill(
    list,
    c?.units.map((_, index) => unitItem(c, index)),
  );
  if (!c) return;
  find(panel, ".file-name", HTMLElement).textContent = c.name;
  showProgress(c);
}

/** @param {Conversation | null} next */
function replaceConversation(next) {
  conversation = next;
  store();
  render();
  if (next && next.current >= 0) openUnit(next, next.current, 0);
}

/**
 * @param {"xml" | "tsv"} format
 * @param {(conversation: Conversation) => string} write
 */
function save(format, write) {
  if (!conversation) return;
  download(`${conversation.name}.${format}`, write(conversation));
  // TSV has no place for translations.
  conversation.unsaved &&= format === "tsv" && conversation.units.some((unit) => unit.translation);
  store();
}

/**
 * @param {string} selector
 * @param {string} type
 * @param {() => unknown} action
 */
function on(selector, type, action) {
  find(panel, selector, HTMLElement).addEventListener(type, async () => {
    clearProblem();
    try {
      await action();
    } catch (error) {
      showProblem(error);
    }
  });
}

export function startAnnotate() {
  const input = prepareInput(panel, EXAMPLE);
  const picker = find(panel, ".file", HTMLInputElement);
  on(".begin", "click", async () =>
    replaceConversation(await loadConversation("conversation", input.value)),
  );
  on(".open", "click", () => picker.click());
  on(".file", "change", async () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (file) replaceConversation(await loadConversation(file.name, await readText(file)));
  });
  on(".save-xml", "click", () => save("xml", toXml));
  on(".save-tsv", "click", () => save("tsv", toTsv));
  on(".discard", "click", () => {
    if (!conversation?.unsaved || confirm(say("discardUnsaved"))) replaceConversation(null);
  });
  addEventListener("pagehide", storeNow);
  document.addEventListener("visibilitychange", storeNow);
  onChangeElsewhere(STORED, () => {
    conversation = recall(STORED);
    render();
  });
  onLanguageChange(render);
  render();
}
