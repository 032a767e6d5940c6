// The controls for colours, fonts and pictures.
import { make, whenChanged } from "../../common.js";
import { button, fill, input } from "../dom.js";
import { linked } from "../project/rules.js";
import { entries } from "../project/state.js";
import { typed } from "./fields.js";
import { pick, thumbnail } from "./picker.js";

const FAMILIES = ["sans", "bold", "digits", "mono"];
const NAMED = { black: "#000000", white: "#FFFFFF", red: "#FF0000", green: "#00FF00", blue: "#0000FF", yellow: "#FFFF00", orange: "#FF8000", grey: "#808080", gray: "#808080" };
const MOST_SWATCHES = 15;

const hex = (color) => (/^#[\da-f]{6}$/i.test(color) ? color : new Map(Object.entries(NAMED)).get(String(color).toLowerCase()));
const swatches = document.body.appendChild(Object.assign(make("datalist", ""), { id: "swatches" }));

export function colorField(bound) {
  const well = input({ type: "color" });
  const box = typed(bound, input(), { parse: (text) => text.trim().replace(/^#?([\da-f]{6})$/i, (_, digits) => `#${digits.toUpperCase()}`) });
  well.setAttribute("list", swatches.id);
  well.addEventListener("input", () => bound.set(well.value.toUpperCase(), true));
  // The browser's picker offers the colours that the project has already.
  well.addEventListener("focus", () => {
    const used = new Set(linked("color").map(({ value }) => hex(value)).filter(Boolean));
    swatches.replaceChildren(...[...used].slice(0, MOST_SWATCHES).map((color) => new Option(color)));
  });
  const refresh = () => {
    const color = hex(bound.value() ?? bound.implied());
    box.refresh();
    fill(well, (color ?? "#000000").toLowerCase());
    well.classList.toggle("none", !color);
  };
  return { node: make("div", "row", well, box.node), refresh };
}

export function fontField(bound) {
  const family = make("select", "");
  const height = input({ type: "number", min: 8, max: 200, ariaLabel: "font height" });
  const scalable = () => [...new Set([...FAMILIES, ...entries("fonts").filter((font) => !font.cell).map(({ name }) => name)])];
  const parts = (font) => {
    const [, name, pixels] = String(font).match(/^(.*)-(\d+)$/) ?? [];
    return scalable().includes(name) ? [name, pixels] : [String(font), ""];
  };
  const implied = () => parts(bound.implied() ?? "sans-24");
  const save = (name) => bound.set(!name ? undefined : scalable().includes(name) ? `${name}-${height.value || implied()[1] || 24}` : name);
  family.addEventListener("change", () => save(family.value));
  height.addEventListener("change", () => {
    height.dataset.filled = height.value;
    save(family.value || (scalable().includes(implied()[0]) ? implied()[0] : FAMILIES[0]));
  });
  const offer = whenChanged(({ names, own, otherwise }) => family.replaceChildren(new Option(otherwise, ""), ...names.map((name) => new Option(name, name, false, name === own))));
  const refresh = () => {
    const [own, pixels] = bound.value() === undefined ? ["", ""] : parts(bound.value());
    offer({ names: [...new Set([...FAMILIES, ...entries("fonts").map(({ name }) => name), own])].filter(Boolean), own, otherwise: `(${implied()[0]})` });
    family.classList.toggle("implied", !own);
    fill(height, pixels);
    Object.assign(height, { placeholder: implied()[1], disabled: Boolean(own) && !pixels });
  };
  return { node: make("div", "row font", family, height), refresh };
}

export function pictureField(bound) {
  const box = typed(bound, input());
  const choose = async () => {
    const name = await pick(bound.rule.link === "image");
    if (name) bound.set(name);
  };
  const opener = button("thumb", "Choose a picture", choose);
  const draw = whenChanged((name) => opener.replaceChildren(name ? thumbnail(name) : "…"));
  return { node: make("div", "row", opener, box.node), refresh: () => (box.refresh(), draw(String(bound.value() ?? ""))) };
}
