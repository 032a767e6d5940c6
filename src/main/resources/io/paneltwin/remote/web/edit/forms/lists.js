// The control for a list of any length: a row for each text, or a card for each object.
import { make, whenChanged } from "../../common.js";
import { FONTS, takeFiles } from "../actions/files.js";
import { declaration } from "../actions/variables.js";
import { button, chooseFiles } from "../dom.js";
import { symbol } from "../icons.js";
import { insert, move, removal } from "../project/edits.js";
import { freeName, freeNumber } from "../project/rules.js";
import { changed, entries, mistakesAt } from "../project/state.js";
import { commit } from "../project/sync.js";
import { binding, control } from "./form.js";
import { pick } from "./picker.js";

const someVariable = () => entries("variables")[0]?.name ?? "0x080000";

/** Makes a new item for each list, given those that it has. Nothing is added for a null. */
const NEW_ITEMS = {
  variables: () => declaration(freeName("variables", "value")),
  styles: () => ({ name: freeName("styles", "style") }),
  fonts: () => chooseFiles(FONTS, takeFiles) ?? null,
  initial: () => ({ variable: someVariable(), value: 0 }),
  onEnter: () => ({ do: "assign", variable: someVariable(), value: 0 }),
  numberedFonts: (items) => ({ id: freeNumber(items), font: "sans-24" }),
  numberedPictures: (items) => pick(false).then((picture) => picture && { id: freeNumber(items), picture }),
};

function newItem({ name, rule }, items) {
  if (name in NEW_ITEMS) return NEW_ITEMS[name](items);
  if (rule.item.kind === "shape") return {};
  return rule.item.link === "nothing" ? `Option ${items.length + 1}` : pick(rule.item.link === "image");
}

function apply(edits) {
  commit(edits);
  changed();
}

/** A card's form is built when it is first opened, as a project may have a thousand. */
function card(item, tools, open) {
  const [name, rest] = [make("b", ""), make("small", "")];
  const node = make("details", "card", make("summary", "", name, rest, tools));
  let made = null;
  const refresh = () => {
    const [first = [], ...others] = Object.entries(item.value() ?? {});
    name.textContent = first[1] ?? "";
    rest.textContent = others.map(([key, value]) => (typeof value === "string" ? value : value === true ? key : `${key} ${value}`)).join(" · ");
    node.classList.toggle("wrong", mistakesAt(item.paths[0]).length > 0);
    if (node.open && !made) node.append((made = control(item)).node);
    made?.refresh();
  };
  node.open = open;
  node.addEventListener("toggle", refresh);
  return { node, refresh };
}

export function list(bound) {
  const { paths, rule } = bound;
  const items = () => (Array.isArray(bound.value()) ? bound.value() : []);
  const at = (index) => paths.map((path) => [...path, index]);
  const rows = make("div", "rows");
  let parts = [];
  let added = -1;

  const part = (_, index) => {
    const item = binding(at(index), rule.item, { required: true });
    const raise = button("tool", "Move up", () => apply(at(index).map((path) => move(path, index - 1))), symbol("forward"));
    const drop = button("tool", "Delete", () => apply((items().length === 1 && !bound.required ? paths : at(index)).map(removal)), symbol("remove"));
    raise.disabled = index === 0;
    if (rule.item.kind === "shape") return card(item, make("span", "tools", raise, drop), index === added);
    const made = control(item);
    return { node: make("div", "row", made.node, raise, drop), refresh: made.refresh };
  };
  const draw = whenChanged(() => {
    parts = items().map(part);
    rows.replaceChildren(...parts.map(({ node }) => node));
    added = -1;
  });
  const append = async () => {
    const item = await newItem(bound, items());
    added = item ? items().length : -1;
    if (item) apply(paths.flatMap((path) => insert(path, [item])));
  };
  const refresh = () => {
    draw(items().length);
    parts.forEach((each) => each.refresh());
  };
  return { node: make("div", "list", rows, button("add", "", append, symbol("add"), "Add")), refresh };
}
