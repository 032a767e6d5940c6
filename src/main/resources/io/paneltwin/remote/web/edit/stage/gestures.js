// Selecting, moving, resizing and drawing with the pointer.
import { element } from "../../common.js";
import { placing, selectedBoxes } from "../actions/arrange.js";
import { add } from "../actions/elements.js";
import { drag } from "../dom.js";
import { focusProperty } from "../panels/inspector.js";
import { applyHere } from "../project/edits.js";
import { backToFront, boxOf, changed, elements, select, state, toggle } from "../project/state.js";
import { commit, draft } from "../project/sync.js";
import { between, bounds, covers, rescaled } from "./geometry.js";
import { hover, showGuides } from "./outlines.js";
import { moved, resized } from "./snapping.js";
import { pointOf } from "./view.js";

const boxAt = (index) => boxOf(elements()[index]);

/** Returns the index of the front element at a point; or of a selected one that it hides whole. */
export function elementAt(point) {
  const under = backToFront().filter((index) => covers(boxAt(index), [...point, 0, 0]));
  return under.find((index) => state.selection.includes(index) && covers(boxAt(under.at(-1)), boxAt(index))) ?? under.at(-1);
}

/** Drags the selection, or one of its handles. The module shows each step, and the last is saved. */
function transform(press, handle, clicked) {
  const { epoch } = state;
  const start = pointOf(press);
  const boxes = selectedBoxes();
  const frame = bounds(boxes);
  let edits = [];
  const follow = (event) => {
    if (epoch !== state.epoch) return;
    const shift = pointOf(event).map((value, axis) => value - start[axis]);
    const { box, lines } = handle ? resized(frame, handle, shift, event, state.selection) : moved(frame, shift, event, state.selection);
    edits = placing(boxes.map((each) => rescaled(each, frame, box)));
    edits.forEach(applyHere);
    draft(edits);
    showGuides(lines);
    changed();
  };
  drag(press, follow, (event, far) => {
    showGuides();
    if (epoch !== state.epoch) return;
    if (event && far) commit(edits);
    else if (event) clicked();
    else if (far) {
      placing(boxes).forEach(applyHere);
      draft([]);
    }
    changed();
  });
}

/** A band selects what it encloses. On a set's picture it draws a touch area, unless Shift is down. */
function band(press) {
  const start = pointOf(press);
  const kept = press.shiftKey ? state.selection : [];
  const draws = "area" in state.outline.types && !press.shiftKey;
  select(kept);
  const follow = (event) => {
    const box = between(start, pointOf(event));
    showGuides([], box);
    if (!draws) select([...kept, ...backToFront().filter((index) => covers(box, boxAt(index)))]);
  };
  drag(press, follow, (event, far) => {
    showGuides();
    const inside = (point) => point.map((value, axis) => Math.max(0, Math.min(value, state.module.size[axis])));
    const box = event && between(inside(start), inside(pointOf(event)));
    if (draws && far && box?.[2] > 0 && box[3] > 0) add("area", () => box);
  });
}

element("desk").addEventListener("pointerdown", (press) => {
  const onScrollbar = press.target === element("desk") && (press.offsetX >= press.target.clientWidth || press.offsetY >= press.target.clientHeight);
  if (press.button !== 0 || state.trying || state.broken || !state.project || onScrollbar) return;
  press.preventDefault();
  element("stage").focus({ preventScroll: true });
  const index = elementAt(pointOf(press));
  if (press.target.matches(".frame b")) transform(press, press.target.className, () => {});
  else if (index === undefined || press.ctrlKey || press.metaKey) band(press);
  else if (state.selection.includes(index)) transform(press, "", () => (press.shiftKey ? toggle(index) : select([index])));
  else {
    select(press.shiftKey ? [...state.selection, index] : [index]);
    transform(press, "", () => {});
  }
});
element("outlines").addEventListener("pointermove", (event) => hover(elementAt(pointOf(event))));
element("outlines").addEventListener("pointerleave", () => hover());
element("stage").addEventListener("dblclick", () => state.trying || focusProperty());
