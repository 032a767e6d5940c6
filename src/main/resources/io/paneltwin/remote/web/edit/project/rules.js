// Looks things up in the format's declarations, which the server sends as the outline.
import { entries, state } from "./state.js";

const OF_VARIABLES = ["bits", "signed", "decimals", "min", "max"];

export const isOffered = ({ since }) => (since ?? 1) <= (state.project?.format === 1 ? 1 : Infinity);
export const typeOf = (element) => (Object.hasOwn(state.outline.types, element.type) ? state.outline.types[element.type] : { help: "", properties: [] });
export const projectProperty = (name) => state.outline.project.properties.find((property) => property.name === name);
export const plain = (markdown) => (markdown ?? "").replace(/\[([^\]]*)\]\([^)]*\)/g, "$1").replaceAll("`", "");

/** Yields each plain value of the project with its rule and path. */
function* values(value = state.project, rule = state.outline.project, path = []) {
  if (rule.kind === "many") {
    if (Array.isArray(value)) for (const [index, item] of value.entries()) yield* values(item, rule.item, [...path, index]);
  } else if (rule.kind === "shape" || rule.kind === "element") {
    for (const { name, rule: inner } of rule.properties ?? typeOf(value ?? {}).properties) {
      if (value?.[name] !== undefined) yield* values(value[name], inner, [...path, name]);
    }
  } else {
    yield { value, rule, path };
  }
}

export const linked = (link) => [...values()].filter(({ rule }) => rule.link === link);

/** Returns what an element takes from its styles or its variable, or the address given to a variable. */
export function inherited(element, name) {
  if (name === "variable") return entries("variables").includes(element) ? state.addresses[element.name] : undefined;
  if (!element?.type || state.project.format === 1) return undefined;
  const named = (list, wanted) => entries(list).find((entry) => entry.name === wanted);
  const styles = String(element.class ?? "").split(" ").reverse().map((style) => named("styles", style));
  const variable = OF_VARIABLES.includes(name) ? named("variables", element.variable) : undefined;
  return [...styles, variable].find((source) => source?.[name] !== undefined)?.[name];
}

/** Returns the stem, or with the lowest number that makes it new in one of the project's lists. */
export function freeName(list, stem) {
  let name = stem;
  for (let count = 2; entries(list).some((entry) => entry.name === name); count++) name = stem + count;
  return name;
}

export function freeNumber(objects, from = 0) {
  return objects.some((object) => object?.id === from) ? freeNumber(objects, from + 1) : from;
}
