// Makes the variables that elements need, and takes them away again when nothing came of them.
import { insert, removal, set, valueAt } from "../project/edits.js";
import { freeName, linked } from "../project/rules.js";
import { entries, state } from "../project/state.js";
import { setValue } from "../project/sync.js";

const TYPES = { string: "string", qr: "string", graph: "graph", bitmap: "bitmap" };
/** Format 1 gives out no addresses. These are the first of each type, and the step to the next. */
const PLACES = { number: [0x080000, 2], string: [0x000080, 0x80], graph: [0x060000, 0x1000], bitmap: [0x040000, 0x2000] };

/** The names that were made up here, each with the value that shows its element off. */
const madeUp = new Map();

function freeAddress(type) {
  const used = linked("variable").map(({ value }) => Number(value));
  let [address] = PLACES[type];
  while (used.includes(address)) address += PLACES[type][1];
  return `0x${address.toString(16).toUpperCase().padStart(6, "0")}`;
}

export function declaration(name, type = "number") {
  if (state.project.format === 1) return { name, variable: freeAddress(type) };
  return type === "number" ? { name } : { name, type };
}

/** Returns a variable for a new element, and the edits that declare it. */
export function variableFor(elementType, sample) {
  const type = TYPES[elementType] ?? "number";
  if (state.project.format === 1) return { name: freeAddress(type), edits: [] };
  const name = freeName("variables", elementType);
  madeUp.set(name, sample);
  return { name, edits: insert(["variables"], [declaration(name, type)]) };
}

/** Returns the places of the made-up variables that are used only at or below some paths. */
function orphans(paths) {
  const leaves = ({ path }) => paths.some((gone) => gone.every((step, depth) => path[depth] === step));
  const uses = linked("variable");
  return entries("variables")
    .filter(({ name }) => {
      const own = uses.filter(({ value }) => value === name);
      return madeUp.has(name) && own.length > 0 && own.every(leaves);
    })
    .map((entry) => state.project.variables.indexOf(entry))
    .reverse();
}

export const dropOrphans = (paths) => orphans(paths).map((index) => removal(["variables", index]));

/** Returns the edits that go with naming a variable at some paths: a new name is declared. */
export function bind(paths, name) {
  if (!/^[A-Za-z][-\w]{0,39}$/.test(name) || entries("variables").some((entry) => entry.name === name)) return dropOrphans(paths);
  const [orphan] = orphans(paths);
  if (orphan !== undefined) {
    const shown = madeUp.get(state.project.variables[orphan].name);
    if (shown !== undefined) queueMicrotask(() => setValue(name, shown));
    return [set(["variables", orphan, "name"], name)];
  }
  const user = valueAt(paths[0].slice(0, -1));
  const typed = user?.text !== undefined && !user.type ? "string" : TYPES[user?.do === "keyboard" ? "string" : user?.type];
  return insert(["variables"], [declaration(name, paths[0].at(-1) === "variable" ? typed : "number")]);
}
