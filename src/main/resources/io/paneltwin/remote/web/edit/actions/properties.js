// Sets a property, and whatever must follow so that the project stays whole.
import { removal, set, valueAt } from "../project/edits.js";
import { linked } from "../project/rules.js";
import { changed, state } from "../project/state.js";
import { commit, showPage } from "../project/sync.js";
import { bind } from "./variables.js";

/** For each list whose entries can be named: the link, and how a use reads after a renaming. */
const RENAMED = {
  "variables/name": ["variable", (use, old, name) => (use === old ? name : use)],
  "pages/id": ["page", (use, old, id) => (use === old ? id : use)],
  "styles/name": ["styles", (use, old, name) => String(use).split(" ").map((each) => (each === old ? name : each)).join(" ")],
  "fonts/name": ["font", (use, old, name) => (use === old || String(use).replace(/-\d+$/, "") === old ? name + use.slice(old.length) : use)],
};

function renamings(path, value) {
  const [link, rename] = (path.length === 3 && RENAMED[`${path[0]}/${path[2]}`]) || [];
  const old = valueAt(path);
  const shared = link && state.project[path[0]].filter((entry) => entry?.[path[2]] === old).length > 1;
  if (!link || shared || old === undefined) return [];
  return linked(link)
    .filter((use) => rename(use.value, old, value) !== use.value)
    .map((use) => set(use.path, rename(use.value, old, value)));
}

/** Removes a value, and an object such as "timeout" that it leaves empty. */
function clearing(path) {
  const parent = path.slice(0, -1);
  const alone = typeof parent.at(-1) === "string" && Object.keys(valueAt(parent)).length === 1;
  return removal(alone ? parent : path);
}

/** Gives each path the value, or with undefined takes its value away. */
export function setProperty(paths, rule, value, gesture) {
  const differing = paths.filter((path) => JSON.stringify(valueAt(path)) !== JSON.stringify(value));
  const edits = differing.flatMap((path) => (value === undefined ? [clearing(path)] : [...renamings(path, value), set(path, value)]));
  const binds = rule.link === "variable" && value !== undefined && paths[0][0] !== "variables";
  commit(binds && differing.length > 0 ? [...edits, ...bind(differing, value)] : edits, gesture);
  if (paths[0].length === 3 && paths[0][0] === "pages" && paths[0][2] === "id") showPage(state.pageIndex);
  changed();
}
