// What a new element of each type looks like. A type that is not listed starts with its size alone.
import { freeNumber, isOffered, typeOf } from "../project/rules.js";
import { elements, page, pages, pictureFiles, state } from "../project/state.js";

const ACCENT = "#40C8F0";
const TRACK = "#303C48";
const BAR = { color: ACCENT, background: TRACK };
const FACE = { font: "sans-24", background: TRACK, radius: 12 };

const TEMPLATES = {
  box: { size: [240, 160], background: "#182430", radius: 16 },
  text: { size: [160, 32], text: "Text", font: "sans-24", middle: true },
  string: { size: [200, 32], font: "sans-24", middle: true, sample: "String" },
  number: { size: [160, 64], font: "bold-56", align: "center", middle: true, sample: "42" },
  clock: { size: [120, 32], font: "sans-24", middle: true },
  icon: { size: [48, 48], picture: "mdi:star", color: ACCENT },
  indexed: { size: [48, 48], pictures: ["mdi:battery-10", "mdi:battery-50", "mdi:battery"], sample: "1" },
  bit: { size: [48, 48], on: "mdi:lightbulb-on", off: "mdi:lightbulb-outline", color: "#F8C840", offColor: "#607080", sample: "1" },
  animation: { size: [48, 48], pictures: ["mdi:wifi-strength-1", "mdi:wifi-strength-2", "mdi:wifi-strength-4"], millis: 400 },
  progress: { size: [240, 16], ...BAR, radius: 8, sample: "60" },
  meter: { size: [240, 240], style: "ring", thickness: 16, rounded: true, ...BAR, sample: "60" },
  graph: { size: [240, 120], color: ACCENT, background: "#182430", thickness: 2, shade: 40 },
  bitmap: { size: [64, 64], background: TRACK },
  qr: { size: [128, 128], sample: "PanelTwin" },
  popup: { size: [280, 160], radius: 16 },
  key: { size: [144, 56], text: "Key", ...FACE, look: "highlight" },
  switch: { size: [72, 40], ...BAR, report: "release", sample: "1" },
  slider: { size: [240, 32], ...BAR, knob: "#FFFFFF", report: "release", sample: "60" },
  dropdown: { size: [200, 48], options: ["One", "Two", "Three"], ...FACE, report: "release", sample: "0" },
  "ring-slider": { size: [240, 240], report: "release", sample: "60" },
  virtual: { size: [32, 32] },
  rotation: { size: [160, 160], color: ACCENT, value: 45 },
  symbol: { size: [32, 32], ...BAR },
  counter: { size: [160, 64], font: "bold-56", align: "center", middle: true },
  button: { size: [144, 56], text: "Button", ...FACE, look: "highlight" },
  area: { size: [120, 56] },
};

/** Takes out what format 1 lacks. It has no icons either, so a file stands in for them. */
function suited(type, look) {
  const [file] = pictureFiles();
  const result = {};
  for (const [name, value] of Object.entries(look)) {
    const property = typeOf({ type }).properties.find((each) => each.name === name);
    const needsIcons = state.project.format === 1 && String(value).startsWith("mdi:");
    if (!isOffered(property) || !isOffered({ since: property.rule.since?.[value] })) continue;
    if (!needsIcons) result[name] = value;
    else if (file) result[name] = Array.isArray(value) ? [file] : file;
  }
  return result;
}

/** Returns the lowest code that no touch area sends. */
function freeCode() {
  const codes = pages().flatMap((each) => each.elements.map(({ code }) => ({ id: parseInt(code, 16) })));
  return freeNumber(codes, 1).toString(16).toUpperCase().padStart(4, "0");
}

/** Returns a new element's size and properties, the property that needs a variable, and a value to show. */
export function template(type) {
  const { size = [80, 40], sample, ...look } = TEMPLATES[type] ?? {};
  const { object, properties } = typeOf({ type });
  const own = suited(type, look);
  const has = (name) => properties.some((property) => property.name === name);
  if (object || type === "popup") own.id = freeNumber(elements().filter((other) => other.type === type));
  if (type === "popup") own.page = (pages().find((other) => other !== page()) ?? page()).id;
  if (type === "area") own.code = freeCode();
  const bound = has("when") ? "when" : has("variable") && !has("do") && type !== "popup" ? "variable" : null;
  const fit = Math.min(1, ...size.map((side, axis) => (0.8 * state.module.size[axis]) / side));
  return { size: size.map((side) => Math.round(side * fit)), own, bound, sample };
}
