// The list of all mistakes. A click on one goes to its element.
import { element, make, whenChanged } from "../../common.js";
import { button } from "../dom.js";
import { elements, onChange, pages, select, state } from "../project/state.js";
import { setTrying, showPage } from "../project/sync.js";
import { openTabOf } from "./inspector.js";

const MOST = 200;

function goTo(pointer) {
  const [, name, page, list, index] = pointer.split("/");
  if (state.trying) setTrying(false);
  if (name) openTabOf(name);
  if (name === "pages" && pages()[page]) showPage(Number(page));
  select(list === "elements" && elements()[index] ? [Number(index)] : []);
}

const draw = whenChanged((mistakes) => {
  const row = ({ line, pointer, text }) => make("li", "", button("", "", () => goTo(pointer), make("small", "", line > 0 ? `line ${line}` : ""), text));
  element("mistakes").replaceChildren(...mistakes.map(row));
});

onChange(() => draw(state.mistakes.slice(0, MOST)));
