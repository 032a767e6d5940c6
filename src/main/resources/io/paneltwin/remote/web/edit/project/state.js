// What the editor's parts share: the project as JSON, and what is selected in it.
export const state = {
  outline: null,
  project: null,
  /** Whether the files have a fault that only a text editor can mend. */
  broken: false,
  mistakes: [],
  files: [],
  /** Those that were given out to variables, by their names. */
  addresses: {},
  pageIndex: 0,
  /** Indices among the page's elements, in rising order. */
  selection: [],
  trying: false,
  /** Counts the times that the project changed other than by an edit here. */
  epoch: 0,
  /** The module's page, size, quarter turns and values. */
  module: { page: -1, size: [800, 480], quarters: 0, values: {} },
};

const listeners = [];

export const onChange = (listener) => listeners.push(listener);
export const changed = () => listeners.forEach((listener) => listener());

export const isSet = () => state.outline.kind === "set";
export const pages = () => state.project?.pages ?? [];
export const page = () => pages()[state.pageIndex];
export const elements = () => page()?.elements ?? [];
export const pictureFiles = () => state.files.filter((name) => /\.(png|bmp|jpe?g|gif)$/i.test(name));
export const pagePath = () => ["pages", state.pageIndex];
export const elementPath = (index) => [...pagePath(), "elements", index];

/** Returns the objects in one of the project's lists, which a mistake may have made anything. */
export const entries = (name) => (Array.isArray(state.project?.[name]) ? state.project[name].filter((entry) => entry && typeof entry === "object") : []);

/** Returns an element's [x, y, width, height]. One that lacks them can still be picked up. */
export function boxOf({ at }) {
  return Array.isArray(at) && at.length === 4 && at.every(Number.isInteger) ? at : [0, 0, 40, 40];
}

/** Returns the page's indices from back to front. Of a set's touch areas, the first is in front. */
export const backToFront = () => (isSet() ? [...elements().keys()].reverse() : [...elements().keys()]);

export function select(indices) {
  state.selection = [...new Set(indices)].sort((a, b) => a - b);
  changed();
}

export const toggle = (index) => select(state.selection.includes(index) ? state.selection.filter((other) => other !== index) : [...state.selection, index]);

export function mistakesAt(path) {
  const pointer = path.map((step) => `/${step}`).join("");
  return state.mistakes.filter((mistake) => `${mistake.pointer}/`.startsWith(`${pointer}/`));
}
