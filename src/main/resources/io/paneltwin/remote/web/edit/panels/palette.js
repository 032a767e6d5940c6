// The types of element that can be added, by a click or by dragging one onto the screen.
import { element, make } from "../../common.js";
import { add } from "../actions/elements.js";
import { template } from "../actions/templates.js";
import { button, drag } from "../dom.js";
import { symbol } from "../icons.js";
import { isOffered, plain } from "../project/rules.js";
import { onChange, page, state } from "../project/state.js";
import { setTrying } from "../project/sync.js";
import { showGuides } from "../stage/outlines.js";
import { moved } from "../stage/snapping.js";
import { pointOf } from "../stage/view.js";

const isOverStage = (event) => element("stage").contains(document.elementFromPoint(event.clientX, event.clientY));
const tile = (name, help, action) => button("tile", `${name}: ${help}`, action, symbol(name), make("span", "", name.replace("-slider", "")));

function place(type, where) {
  if (state.trying) setTrying(false);
  add(type, where);
  element("stage").focus({ preventScroll: true });
}

function dragOut(type, press) {
  const { size } = template(type);
  const landing = (event) => moved([-size[0] / 2, -size[1] / 2, ...size], pointOf(event), event, []);
  const follow = (event) => (isOverStage(event) ? showGuides(landing(event).lines, landing(event).box) : showGuides());
  drag(press, follow, (event, far) => {
    showGuides();
    if (event && far && isOverStage(event)) place(type, () => landing(event).box);
  });
}

export function fillPalette() {
  for (const [type, declared] of Object.entries(state.outline.types)) {
    const node = element("palette").appendChild(tile(type, plain(declared.help), () => place(type)));
    node.dataset.type = type;
    node.addEventListener("pointerdown", (press) => press.button === 0 && page() && dragOut(type, press));
    onChange(() => (node.hidden = !isOffered(declared) || (declared.object && state.project?.dialect !== "c3")));
  }
}
