// Adds, copies, deletes and restacks elements.
import { insert, move, removal } from "../project/edits.js";
import { freeNumber, typeOf } from "../project/rules.js";
import { boxOf, elementPath, elements, isSet, page, pagePath, select, state } from "../project/state.js";
import { commit, setValue } from "../project/sync.js";
import { overlap } from "../stage/geometry.js";
import { template } from "./templates.js";
import { dropOrphans, variableFor } from "./variables.js";

const STEP = 16;
let copied = [];

const selected = () => state.selection.map((index) => elements()[index]);

function append(added, before = []) {
  const first = elements().length;
  commit([...before, ...insert([...pagePath(), "elements"], added)]);
  select(added.map((_, count) => first + count).filter((index) => elements()[index]));
}

/** Returns the first place that is clear of all but the boxes, which are meant to lie behind. */
function freePlace([width, height]) {
  const [right, bottom] = state.module.size;
  const taken = elements().filter(({ type }) => type !== "box").map(boxOf);
  for (let y = 24; y + height <= bottom; y += STEP) {
    for (let x = 24; x + width <= right; x += STEP) {
      if (!taken.some((box) => overlap(box, [x - 8, y - 8, width + 16, height + 16]))) return [x, y];
    }
  }
  return [(right - width) >> 1, (bottom - height) >> 1];
}

/** Adds an element. `place` turns its size into its box, and `given` replaces what a new one has. */
export function add(type, place = (size) => [...freePlace(size), ...size], given = null) {
  if (!page()) return;
  const { size, own, bound, sample } = template(type);
  const variable = bound && variableFor(type, sample);
  append([{ type, at: place(size), ...(bound && { [bound]: variable.name }), ...(given ?? own) }], variable?.edits);
  if (bound && sample) setValue(variable.name, sample);
}

export function remove() {
  const paths = state.selection.map(elementPath).reverse();
  state.selection = [];
  commit([...dropOrphans(paths), ...paths.map(removal)]);
  select([]);
}

/** Copies keep their place, unless their like lies there. They get ids and names of their own. */
function addCopies(originals) {
  const copies = structuredClone(originals);
  const covers = (copy) => elements().some((other) => other.type === copy.type && String(boxOf(other)) === String(boxOf(copy)));
  while (copies.some(covers)) copies.forEach((copy) => (copy.at = boxOf(copy).map((value, side) => value + (side < 2 ? STEP : 0))));
  for (const [count, copy] of copies.entries()) {
    if (copy.id !== undefined) copy.id = freeNumber([...elements(), ...copies.slice(0, count)].filter(({ type }) => type === copy.type || !typeOf(copy).object), copy.id);
    delete copy.name;
  }
  if (copies.length > 0 && page()) append(copies);
}

export function copy() {
  if (state.selection.length > 0) copied = structuredClone(selected());
}

export const paste = () => addCopies(copied);
export const duplicate = () => addCopies(selected());

export function reorder(from, to) {
  commit([move(elementPath(from), to)]);
  select([to]);
}

/** Moves the selection so many places to the front, as far as there is room. */
export function restack(places) {
  const step = isSet() ? -places : places;
  const order = step > 0 ? state.selection.toReversed() : state.selection;
  const targets = order.map((index, rank) => (step > 0 ? Math.min(index + step, elements().length - 1 - rank) : Math.max(index + step, rank)));
  commit(order.flatMap((index, rank) => (index === targets[rank] ? [] : [move(elementPath(index), targets[rank])])));
  select(targets);
}
