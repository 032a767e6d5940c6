// The page's elements as a list, with the front one at the top.
import { element, make, whenChanged } from "../../common.js";
import { reorder } from "../actions/elements.js";
import { symbol } from "../icons.js";
import { backToFront, elementPath, elements, mistakesAt, onChange, select, state, toggle } from "../project/state.js";
import { setTrying } from "../project/sync.js";
import { hover } from "../stage/outlines.js";
import { listenToRows, markSelected } from "./rows.js";

const list = element("layers");

const draw = whenChanged((rows) => {
  const row = ({ index, type, label, wrong }) => {
    const made = make("li", wrong ? "wrong" : "", symbol(type), make("span", "", label || type), make("small", "", label && label !== type ? type : ""));
    made.dataset.index = index;
    made.addEventListener("pointerenter", () => hover(index));
    return made;
  };
  list.replaceChildren(...rows.map(row));
});

function describe(index) {
  const { type, text, name, variable, picture, icon, code } = elements()[index];
  const label = String(text || name || icon || variable || picture || code || "").replace(/^mdi:/, "");
  return { index, type: String(type), label, wrong: mistakesAt(elementPath(index)).length > 0 };
}

function clicked(index, press) {
  if (state.trying) setTrying(false);
  if (press.shiftKey || press.ctrlKey || press.metaKey) toggle(index);
  else select([index]);
}

onChange(() => {
  draw(backToFront().reverse().map(describe));
  markSelected(list, state.selection);
});

listenToRows(list, clicked, reorder);
list.addEventListener("pointerleave", () => hover());
