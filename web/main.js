import { startAnalyze } from "./analyze.js";
import { startAnnotate } from "./annotate/annotate.js";
import { clearProblem } from "./controls.js";
import { startConvert } from "./convert.js";
import { find, useArrowKeys } from "./dom.js";
import { startEdits } from "./edits.js";
import { switchLanguage, translatePage } from "./language.js";

const tabList = find(document, "[role=tablist]", HTMLElement);
const tabs = [...tabList.querySelectorAll("button")];

/**
 * The slash keeps the browser from scrolling to the panel of that id.
 * @param {Element} tab
 */
const addressOf = (tab) => `#/${tab.getAttribute("aria-controls")}`;

function showAddressedTab() {
  const current = tabs.find((tab) => addressOf(tab) === location.hash) ?? tabs[0];
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === current);
    tab.tabIndex = tab === current ? 0 : -1;
    find(document, `#${tab.getAttribute("aria-controls")}`, HTMLElement).hidden = tab !== current;
  }
  clearProblem();
}

for (const tab of tabs) tab.addEventListener("click", () => (location.hash = addressOf(tab)));
useArrowKeys(tabList, "button", (tab) => tab.click());
addEventListener("hashchange", showAddressedTab);
find(document, "#language", HTMLElement).addEventListener("click", switchLanguage);

translatePage();
showAddressedTab();
startConvert();
startAnalyze();
startEdits("codafy");
startEdits("correct");
startAnnotate();
if (matchMedia("(pointer: fine)").matches)
  find(document, "[role=tabpanel]:not([hidden]) textarea", HTMLElement).focus();
