// The buttons along the top and above the lists, and the line of advice under the screen.
import { element, show, url } from "../../common.js";
import { align, spread } from "../actions/arrange.js";
import { duplicate, remove, restack } from "../actions/elements.js";
import { FONTS, PICTURES, takeFiles, takePhoto } from "../actions/files.js";
import { addPage, duplicatePage, removePage } from "../actions/pages.js";
import { button, chooseFiles } from "../dom.js";
import { symbol } from "../icons.js";
import { elements, isSet, onChange, pages, state } from "../project/state.js";
import { redo, restart, setTrying, undo } from "../project/sync.js";

const selects = (count) => () => state.selection.length >= count;
const hasPages = (count) => () => pages().length >= count;

/** For each bar, its buttons: symbol, title, action, when it can be used, and perhaps a label. */
const BARS = {
  history: [
    ["undo", "Undo (Ctrl+Z)", undo, () => state.canUndo],
    ["redo", "Redo (Ctrl+Y)", redo, () => state.canRedo],
  ],
  arrange: [
    ...["left", "center", "right", "top", "middle", "bottom"].map((side, rank) => [side, `Align ${side} (Alt+${"AHDWVS"[rank]})`, () => align(side), selects(1)]),
    ["across", "Spread evenly across", () => spread(0), selects(3)],
    ["down", "Spread evenly down", () => spread(1), selects(3)],
  ],
  files: [
    ["file", "Add a picture or a font", () => chooseFiles(isSet() ? PICTURES : `${PICTURES},${FONTS}`, takeFiles), hasPages(1), "Add a file"],
    ["photo", "Straighten a photo of a screen into this page's picture", () => chooseFiles("image/*", ([file]) => takePhoto(file)), hasPages(1), "From a photo"],
  ],
  "page-tools": [
    ["add", "Add a page", addPage, hasPages(0)],
    ["copy", "Duplicate this page", duplicatePage, hasPages(1)],
    ["remove", "Delete this page", removePage, hasPages(2)],
  ],
  "layer-tools": [
    ["forward", "Bring forward (])", () => restack(1), selects(1)],
    ["backward", "Send backward ([)", () => restack(-1), selects(1)],
    ["copy", "Duplicate (Ctrl+D)", duplicate, selects(1)],
    ["remove", "Delete (Delete)", remove, selects(1)],
  ],
};

const tools = Object.entries(BARS).flatMap(([bar, buttons]) =>
  buttons.map(([name, title, action, usable, label]) => {
    const node = element(bar).appendChild(button(label ? "labelled" : "tool", title, action, symbol(name), label ?? ""));
    node.dataset.tool = name;
    return { node, usable };
  }),
);

function advice() {
  if (state.broken) return "Mend the file in a text editor. This page follows as soon as you save it.";
  if (state.trying) return "Touch the screen. It is the real firmware, so a host on the pty or TCP port can join in.";
  if (isSet()) return `Drop a picture or photo to replace this one.${"area" in state.outline.types ? " Drag on it to draw a touch area, with Ctrl over another." : ""}`;
  if (elements().length === 0) return "Click an element above or drag it here. You can also drop pictures and fonts.";
  return state.selection.length > 0 ? "Arrow keys move it, and Alt turns snapping off. Press ? for all keys." : "Click an element, or drag a band around several.";
}

onChange(() => {
  for (const { node, usable } of tools) node.disabled = state.broken || !state.project || !usable();
  document.body.classList.toggle("trying", state.trying);
  document.body.classList.toggle("broken", state.broken);
  element("inspector").inert = element("palette").inert = state.broken;
  element("design").ariaPressed = !state.trying;
  element("try").ariaPressed = state.trying;
  element("folder").title = state.folder ?? "";
  show("folder", element("folder").title.split(/[/\\]/).slice(isSet() ? -2 : -1).join("/"));
  show("tip", advice());
});

element("design").addEventListener("click", () => setTrying(false));
element("try").addEventListener("click", () => setTrying(true));
element("restart").addEventListener("click", restart);
element("console").href = url("").replace("api/", "index.html");
