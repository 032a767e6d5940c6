// The module's built-in icons, cut from one sheet, and the editor's own few.
import { make, url } from "../common.js";
import { state } from "./project/state.js";

const COLUMNS = 24;
const SVG = "http://www.w3.org/2000/svg";

const STROKES = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H8",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4",
  left: "M3 3v14M6 7h10M6 13h6",
  center: "M10 3v14M4 7h12M7 13h6",
  right: "M17 3v14M4 7h10M8 13h6",
  top: "M3 3h14M7 6v10M13 6v6",
  middle: "M3 10h14M7 4v12M13 7v6",
  bottom: "M3 17h14M7 4v10M13 8v6",
  across: "M3 4v12M17 4v12M10 7v6",
  down: "M4 3h12M4 17h12M7 10h6",
  forward: "M10 16V4M5 9l5-5 5 5",
  backward: "M10 4v12m-5-5 5 5 5-5",
  add: "M10 4v12M4 10h12",
  copy: "M7 7h10v10H7zM3 13V3h10",
  remove: "M4 6h12M8 3h4M5.5 6l1 11h7l1-11",
  file: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  photo: "M2 6h4l1.5-2h5L14 6h4v10H2zm8 2a2.8 2.8 0 1 0 0 5.6A2.8 2.8 0 0 0 10 8z",
  box: "M5 4h10a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2z",
  text: "M4 6V4h12v2M10 4v12m-2 0h4",
  string: "M2 6h16v8H2zM6 8.5v3",
  progress: "M2 7h16v6H2zM5 10h6",
  slider: "M2 10h7m6 0h3M12 7a3 3 0 1 0 0 6 3 3 0 0 0 0-6z",
  dropdown: "M2 5h16v10H2zm9 4 2 2 2-2",
  area: "M3 7V4h3m3 0h2m3 0h3v3m0 6v3h-3m-3 0H9m-3 0H3v-3",
};

const BUILT_IN = {
  number: "numeric", clock: "clock-outline", icon: "image", indexed: "layers", bit: "lightbulb-on",
  animation: "play-circle", meter: "gauge", graph: "chart-line", bitmap: "view-grid", qr: "qrcode",
  popup: "message", key: "gesture-tap", switch: "toggle-switch", "ring-slider": "rotate-right",
  virtual: "flash", rotation: "compass", symbol: "led-on", counter: "counter", button: "radiobox-marked",
};

export function prepareIcons() {
  document.body.style.setProperty("--icon-sheet", `url("${new URL(url("edit/icons.png"), location)}")`);
}

/** Takes a name such as "mdi:fan". */
export function builtIn(name) {
  const index = state.outline.icons.indexOf(name);
  const made = make("i", "icon");
  made.style.maskPosition = index < 0 ? "1em 1em" : `${-(index % COLUMNS)}em ${-Math.floor(index / COLUMNS)}em`;
  return made;
}

/** Takes the name of a tool, or of a type of element. */
export function symbol(name) {
  if (Object.hasOwn(BUILT_IN, name)) return builtIn(`mdi:${BUILT_IN[name]}`);
  const made = document.createElementNS(SVG, "svg");
  made.setAttribute("viewBox", "0 0 20 20");
  made.classList.add("stroked");
  made.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", Object.hasOwn(STROKES, name) ? STROKES[name] : STROKES.area);
  return made;
}
