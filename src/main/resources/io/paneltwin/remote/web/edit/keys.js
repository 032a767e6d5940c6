// The keyboard's shortcuts, and the dialog that lists them.
import { ARROWS, element, make } from "../common.js";
import { align, nudge } from "./actions/arrange.js";
import { copy, duplicate, paste, remove, restack } from "./actions/elements.js";
import { duplicatePage, movePage, removePage, turnPage } from "./actions/pages.js";
import { notify } from "./dom.js";
import { focusProperty } from "./panels/inspector.js";
import { elements, select, state } from "./project/state.js";
import { redo, setTrying, undo } from "./project/sync.js";

const SIDES = { a: "left", h: "center", d: "right", w: "top", v: "middle", s: "bottom" };

const HELP = [
  ["Arrows", "Move by a pixel, or by ten with Shift"],
  ["Ctrl + arrows", "Resize"],
  ["Tab, Shift + Tab", "Select the next or previous element"],
  ["Ctrl + A, Escape", "Select all, or nothing"],
  ["Enter", "Edit the element's text or variable"],
  ["Ctrl + C, X, V, D", "Copy, cut, paste, duplicate"],
  ["Delete", "Delete"],
  ["], [", "Bring forward, send backward; all the way with Shift"],
  ["Alt + A, H, D", "Align left, centre, right"],
  ["Alt + W, V, S", "Align top, middle, bottom"],
  ["Ctrl + Z, Ctrl + Y", "Undo, redo"],
  ["Page Up, Page Down", "Turn the page"],
  ["In the list of pages", "Ctrl + D duplicates, Delete deletes, and Alt + arrows reorder"],
  ["T", "Switch between Design and Try"],
  ["While dragging", "Shift keeps to one axis, Alt turns snapping off, and Escape cancels"],
];

const ANYWHERE = {
  "Ctrl+z": undo,
  "Ctrl+Shift+z": redo,
  "Ctrl+y": redo,
  "Ctrl+s": () => notify("Every change is saved as you make it."),
  PageUp: () => turnPage(-1),
  PageDown: () => turnPage(1),
  t: () => setTrying(!state.trying),
  "?": () => element("keys").showModal(),
};

const ON_PAGES = {
  ArrowUp: () => turnPage(-1),
  ArrowDown: () => turnPage(1),
  "Alt+ArrowUp": () => movePage(state.pageIndex, state.pageIndex - 1),
  "Alt+ArrowDown": () => movePage(state.pageIndex, state.pageIndex + 1),
  "Ctrl+d": duplicatePage,
  Delete: removePage,
  Backspace: removePage,
};

const ON_ELEMENTS = {
  "Ctrl+a": () => select([...elements().keys()]),
  "Ctrl+c": copy,
  "Ctrl+x": () => (copy(), remove()),
  "Ctrl+v": paste,
  "Ctrl+d": duplicate,
  Delete: remove,
  Backspace: remove,
  Escape: () => select([]),
  "]": () => restack(1),
  "[": () => restack(-1),
  "}": () => restack(Infinity),
  "{": () => restack(-Infinity),
};
for (const [letter, side] of Object.entries(SIDES)) ON_ELEMENTS[`Alt+${letter}`] = () => align(side);
for (const [arrow, [x, y]] of Object.entries(ARROWS)) {
  for (const [shift, step] of [["", 1], ["Shift+", 10]]) {
    ON_ELEMENTS[shift + arrow] = () => nudge([x * step, y * step, 0, 0]);
    ON_ELEMENTS[`Ctrl+${shift}${arrow}`] = () => nudge([0, 0, x * step, y * step]);
  }
}

/** Past either end it returns false, so that the focus can leave. */
function selectNext(step) {
  const next = (state.selection.at(-1) ?? -1) + step;
  select(elements()[next] ? [next] : []);
  return state.selection.length > 0;
}

const LOCAL = {
  stage: { Tab: () => selectNext(1), "Shift+Tab": () => selectNext(-1), Enter: () => focusProperty() },
  layers: { ArrowUp: () => walkLayers(-1), ArrowDown: () => walkLayers(1), Enter: () => focusProperty() },
};

function walkLayers(step) {
  const rows = [...element("layers").children];
  const row = rows[rows.findIndex((each) => each.ariaSelected === "true") + step];
  if (row) select([Number(row.dataset.index)]);
}

function chord(event) {
  // A sign stands for itself, whichever keys a layout needs for it.
  if (/^[^\p{L}\d]$/u.test(event.key) && !event.metaKey) return event.key;
  const latin = /^[a-z]$/i.test(event.key) || !/^Key/.test(event.code);
  const key = (latin ? event.key : event.code.slice(3)).replace(/^.$/, (letter) => letter.toLowerCase());
  return [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", key].filter(Boolean).join("+");
}

function actionFor(event) {
  const { target } = event;
  const keys = chord(event);
  if (target.matches("input:not([type=checkbox]), textarea, select")) {
    return { Escape: () => element("stage").focus(), "Ctrl+s": () => (target.blur(), ANYWHERE[keys]()) }[keys];
  }
  if (target.id === "pages") return ON_PAGES[keys] ?? ANYWHERE[keys];
  return (state.trying ? null : (LOCAL[target.id]?.[keys] ?? ON_ELEMENTS[keys])) ?? ANYWHERE[keys];
}

addEventListener("keydown", (event) => {
  const action = state.project && !document.querySelector("dialog[open]") && actionFor(event);
  if (action && action() !== false) event.preventDefault();
});

element("key-list").append(...HELP.flatMap(([keys, meaning]) => [make("dt", "", keys), make("dd", "", meaning)]));
element("help").addEventListener("click", ANYWHERE["?"]);
