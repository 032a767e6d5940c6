// Builds forms from the format's declarations. Each part is a node, and a way to refresh it.
import { make } from "../../common.js";
import { setProperty } from "../actions/properties.js";
import { valueAt } from "../project/edits.js";
import { inherited, isOffered, plain } from "../project/rules.js";
import { mistakesAt } from "../project/state.js";
import { field } from "./fields.js";
import { list } from "./lists.js";

const ORDER = ["Place", "", "Action", "Value", "Object", "Colours", "Lettering", "Frame", "More"];
const RARE = /^(enable|over|bits|signed|key|transparent|length|wrap|.*Variable)$/;
let moreOpen = false;
let gestures = 0;

const together = (node, parts) => ({ node, refresh: () => parts.forEach((part) => part.refresh()) });

/** Ties a control to the same place in one or more objects. */
export function binding(paths, rule, { name, required, fallback } = {}) {
  const gesture = `field ${++gestures}`;
  const alike = () => paths.every((path) => JSON.stringify(valueAt(path)) === JSON.stringify(valueAt(paths[0])));
  return {
    paths,
    rule,
    name,
    required,
    value: () => (alike() ? valueAt(paths[0]) : undefined),
    /** What counts while it has no value of its own. */
    implied: () => (alike() ? (inherited(valueAt(paths[0].slice(0, -1)), name) ?? fallback) : "mixed"),
    set: (value, typing) => setProperty(paths, rule, value, typing ? gesture : ""),
  };
}

export function control(bound) {
  const { rule, paths } = bound;
  if (rule.kind === "shape") return form(rule.properties, paths);
  return rule.kind === "many" && rule.item.kind !== "whole" ? list(bound) : field(bound);
}

function row(property, objects) {
  const { name, rule, help } = property;
  const bound = binding(objects.map((path) => [...path, name]), rule, property);
  const made = control(bound);
  const nested = rule.kind === "shape" || rule.item?.kind === "shape";
  const label = Object.assign(make("span", "name", name), { title: plain(help) });
  const mistake = make("p", "mistake");
  const node = make("div", nested ? "property nested" : "property", label, made.node, mistake);
  node.dataset.name = name;
  if (!nested) for (const each of node.querySelectorAll("input, select, textarea")) each.ariaLabel ??= name;
  if (nested) label.after(make("p", "help", plain(help)));
  const refresh = () => {
    made.refresh();
    node.classList.toggle("given", bound.value() !== undefined);
    const own = mistakesAt(bound.paths[0]).filter(({ pointer }) => !nested || pointer.split("/").length <= bound.paths[0].length + (rule.item ? 2 : 1));
    mistake.textContent = own.map(({ text }) => text.replace(`${name}: `, "")).join("\n");
  };
  return { node, refresh };
}

export function form(properties, objects) {
  const rows = properties.filter(isOffered).map((property) => row(property, objects));
  return together(make("div", "form", ...rows.map(({ node }) => node)), rows);
}

/** Like form, under the headings of the properties' groups. What few need is folded away. */
export function sections(properties, objects) {
  const needsId = properties.some(({ group }) => group === "Object") || valueAt(objects[0]).type === "popup";
  const isRare = ({ name }) => (RARE.test(name) || (name === "id" && !needsId)) && valueAt([...objects[0], name]) === undefined;
  const groups = ORDER.map((name) => [name, properties.filter((each) => isOffered(each) && (isRare(each) ? "More" : (each.group ?? "Place")) === name)]);
  const parts = groups.filter(([, members]) => members.length > 0).map(([name, members]) => ({ name, ...form(members, objects) }));
  const section = ({ name, node }) => {
    if (name !== "More") return make("section", "", ...(name && name !== "Place" ? [make("h2", "", name)] : []), node);
    const more = Object.assign(make("details", "more", make("summary", "", name), node), { open: moreOpen });
    more.addEventListener("toggle", () => (moreOpen = more.open));
    return more;
  };
  return together(make("div", "", ...parts.map(section)), parts);
}
