// Edits as the server takes them. Each is also applied here, so that the page need not wait.
import { state } from "./state.js";

export const valueAt = (path) => path.reduce((value, step) => value?.[step], state.project);

/** Sets a value, and makes the objects that lead to it. */
export function set(path, value) {
  const parent = path.slice(0, -1);
  const holder = valueAt(parent);
  return holder && typeof holder === "object" ? { op: "set", path, value } : set(parent, { [path.at(-1)]: value });
}

export const removal = (path) => ({ op: "remove", path });
export const move = (path, to) => ({ op: "move", path, value: to });

/** Adds items to a list, at its end unless a place is given. Makes the list if there is none. */
export function insert(path, items, place) {
  const list = valueAt(path);
  if (!Array.isArray(list)) return [set(path, items)];
  return items.map((value, count) => ({ op: "insert", path: [...path, (place ?? list.length) + count], value }));
}

export function applyHere({ op, path, value }) {
  const parent = valueAt(path.slice(0, -1));
  const last = path.at(-1);
  if (op === "set") parent[last] = structuredClone(value);
  else if (op === "insert") parent.splice(last, 0, structuredClone(value));
  else if (op === "move") parent.splice(value, 0, ...parent.splice(last, 1));
  else if (Array.isArray(parent)) parent.splice(last, 1);
  else delete parent[last];
}
