// Moves, resizes, aligns and spreads the selected elements.
import { set } from "../project/edits.js";
import { boxOf, changed, elementPath, elements, state } from "../project/state.js";
import { commit } from "../project/sync.js";
import { bounds } from "../stage/geometry.js";

/** The axis of each side, and how far along it lies. */
const SIDES = { left: [0, 0], center: [0, 0.5], right: [0, 1], top: [1, 0], middle: [1, 0.5], bottom: [1, 1] };

export const selectedBoxes = () => state.selection.map((index) => boxOf(elements()[index]));
export const placing = (boxes) => boxes.map((box, rank) => set([...elementPath(state.selection[rank]), "at"], box));

function place(boxes, gesture) {
  commit(placing(boxes), gesture);
  changed();
}

export function nudge(change) {
  const moved = (box) => box.map((value, side) => (side < 2 ? value + change[side] : Math.max(1, value + change[side])));
  place(selectedBoxes().map(moved), `nudge ${state.pageIndex} ${state.selection}`);
}

/** Aligns several elements with each other, and a single one with the screen. */
export function align(side) {
  const [axis, share] = SIDES[side];
  const boxes = selectedBoxes();
  const frame = boxes.length > 1 ? bounds(boxes) : [0, 0, ...state.module.size];
  place(boxes.map((box) => box.with(axis, frame[axis] + Math.round(share * (frame[axis + 2] - box[axis + 2])))));
}

/** Makes the gaps between the elements equal. */
export function spread(axis) {
  const boxes = selectedBoxes().map((box) => [...box]);
  const frame = bounds(boxes);
  const gap = (frame[axis + 2] - boxes.reduce((sum, box) => sum + box[axis + 2], 0)) / (boxes.length - 1);
  let next = frame[axis];
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    box[axis] = Math.round(next);
    next += box[axis + 2] + gap;
  }
  place(boxes);
}
