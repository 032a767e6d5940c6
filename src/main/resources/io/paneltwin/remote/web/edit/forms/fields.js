// A control for each kind of plain value. Emptying one leaves the property out of the file.
import { make, whenChanged } from "../../common.js";
import { button, fill, input } from "../dom.js";
import { set, valueAt } from "../project/edits.js";
import { isOffered } from "../project/rules.js";
import { changed, entries, pages, state } from "../project/state.js";
import { commit } from "../project/sync.js";
import { colorField, fontField, pictureField } from "./looks.js";

const PARTS = { at: ["x", "y", "w", "h"], size: ["w", "h"], cell: ["w", "h"] };
let lists = 0;

/** A box to type in. It is saved on Enter or on leaving it; or, if it is live, at each key. */
export function typed(bound, node, { parse = (text) => text, live = false } = {}) {
  node.addEventListener(live ? "input" : "change", () => {
    node.dataset.filled = node.value;
    bound.set(node.value === "" && !(live && bound.required) ? undefined : parse(node.value), live);
  });
  const refresh = () => {
    const value = bound.value() ?? "";
    fill(node, Array.isArray(value) ? value.join(", ") : value);
    node.placeholder = bound.implied() ?? "";
  };
  return { node, refresh };
}

function caption(bound) {
  const node = Object.assign(make("textarea", ""), { rows: 1 });
  // Enter ends the caption. With Shift it starts a new line.
  node.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    document.getElementById("stage").focus();
  });
  return typed(bound, node, { live: true });
}

function suggesting(bound, names) {
  const choices = Object.assign(make("datalist", ""), { id: `choices-${++lists}` });
  const box = typed(bound, input(), { parse: (text) => text.trim() });
  box.node.setAttribute("list", choices.id);
  const offer = whenChanged((all) => choices.replaceChildren(...all.map((name) => new Option(name))));
  return { node: make("div", "row", box.node, choices), refresh: () => (box.refresh(), offer(names())) };
}

function menu(bound, choices) {
  const node = make("select", "");
  let offered = [];
  node.addEventListener("change", () => bound.set(offered[node.selectedIndex]));
  const draw = whenChanged(({ all, value, implied }) => {
    offered = [...new Set([...(bound.required ? [] : [undefined]), ...all, value])];
    node.replaceChildren(...offered.map((each) => new Option(each ?? implied ?? "", each ?? "", false, each === value)));
    node.classList.toggle("implied", value === undefined);
  });
  return { node, refresh: () => draw({ all: choices(), value: bound.value(), implied: bound.implied() }) };
}

/** A few buttons. A click on the chosen one leaves the property out again. */
function segments(bound, choices) {
  const choose = (value) => () => bound.set(bound.value() === value && !bound.required ? undefined : value);
  const nodes = choices.map(([label, value]) => Object.assign(button("", "", choose(value), label), { value }));
  const refresh = () => {
    for (const [index, [, value]] of choices.entries()) {
      nodes[index].ariaPressed = bound.value() === value;
      nodes[index].classList.toggle("implied", bound.value() === undefined && String(bound.implied()) === String(value));
    }
  };
  return { node: Object.assign(make("div", "segments", ...nodes), { role: "group", ariaLabel: bound.name }), refresh };
}

/** A fixed row of numbers. Each is set on its own, so that several elements can share one side. */
function tuple(bound) {
  const { least, item } = bound.rule;
  const whole = (path) => (valueAt(path)?.length === least ? valueAt(path) : Array(least).fill(Math.max(0, item.min)));
  const boxes = Array.from({ length: least }, (_, part) => {
    const box = input({ type: "number", min: item.min, max: item.max, ariaLabel: (PARTS[bound.name] ?? PARTS.at)[part] });
    box.addEventListener("change", () => {
      box.dataset.filled = box.value;
      const value = Math.max(item.min, Math.min(Math.round(box.value), item.max));
      if (box.value !== "") commit(bound.paths.map((path) => set(path, [...whole(path)].with(part, value))));
      else if (!bound.required) bound.set(undefined);
      changed();
    });
    return box;
  });
  const shared = (part) => [...new Set(bound.paths.map((path) => valueAt(path)?.[part] ?? ""))];
  const refresh = () => boxes.forEach((box, part) => fill(box, shared(part).length === 1 ? shared(part)[0] : ""));
  return { node: make("div", "tuple", ...boxes.map((box) => make("label", "", make("small", "", box.ariaLabel), box))), refresh };
}

function textField(bound) {
  const names = (list) => () => entries(list).map(({ name }) => String(name));
  const { link } = bound.rule;
  if (link === "color") return colorField(bound);
  if (link === "font") return fontField(bound);
  if (link === "picture" || link === "image") return pictureField(bound);
  if (link === "file") return menu(bound, () => state.files);
  if (link === "styles") return suggesting(bound, names("styles"));
  if (link === "variable" && bound.paths[0][0] !== "variables") return suggesting(bound, names("variables"));
  return bound.name === "text" ? caption(bound) : typed(bound, input());
}

export function field(bound) {
  const { kind, link, words, since, min, max, least, most } = bound.rule;
  if (kind === "text") return textField(bound);
  if (kind === "flag") return segments(bound, [["off", false], ["on", true]]);
  if (kind === "many") return least === most ? tuple(bound) : typed(bound, input(), { parse: (text) => (text.match(/-?\d+/g) ?? []).map(Number) });
  if (link === "page") return menu(bound, () => pages().map(({ id }) => id));
  if (kind === "whole") return typed(bound, input({ type: "number", min, max }), { parse: Number });
  const known = words.filter((word) => isOffered({ since: since[word] }));
  return known.join("").length <= 16 ? segments(bound, known.map((word) => [word, word])) : menu(bound, () => known);
}
