// Where a drag would put a box, once it has snapped to the screen, other elements or the grid.
import { element } from "../../common.js";
import { boxOf, elements, state } from "../project/state.js";
import { marks, snap } from "./geometry.js";
import { zoom } from "./view.js";

const REACH = 6;

function snapAlong(axis, own, event, moving) {
  const on = element("snap").checked && !event.altKey;
  const boxes = [[0, 0, ...state.module.size], ...elements().filter((_, index) => !moving.includes(index)).map(boxOf)];
  return snap(own, boxes.flatMap((box) => marks(box, axis)), { reach: on ? REACH / zoom() : 0, grid: on ? Number(element("grid").value) : 1 });
}

/** Returns the shifted box, and the lines that it meets. With Shift it moves along one axis. */
export function moved(box, shift, event, moving) {
  const held = event.shiftKey ? Number(Math.abs(shift[0]) > Math.abs(shift[1])) : -1;
  const free = box.map((value, side) => value + (shift[side] ?? 0));
  const snaps = [0, 1].map((axis) => (axis === held ? { shift: -shift[axis] } : snapAlong(axis, marks(free, axis), event, moving)));
  return { box: free.map((value, side) => Math.round(value + (snaps[side]?.shift ?? 0))), lines: snaps.map(({ line }) => line) };
}

/** Like moved, for a handle such as "ne". With Shift a corner keeps the box's shape. */
export function resized(box, handle, shift, event, moving) {
  const result = [...box];
  const lines = [];
  for (const [axis, [near, far]] of ["we", "ns"].entries()) {
    if (!handle.includes(near) && !handle.includes(far)) continue;
    const end = box[axis] + box[axis + 2];
    const free = (handle.includes(near) ? box[axis] : end) + shift[axis];
    const snapped = snapAlong(axis, [free], event, moving);
    const edge = Math.round(free + snapped.shift);
    const shaped = axis === 1 && event.shiftKey && handle.length === 2 && box[2] > 0;
    result[axis + 2] = Math.max(1, shaped ? Math.round((result[2] * box[3]) / box[2]) : handle.includes(near) ? end - edge : edge - box[axis]);
    if (handle.includes(near)) result[axis] = end - result[axis + 2];
    if (!shaped) lines[axis] = snapped.line;
  }
  return { box: result, lines };
}
