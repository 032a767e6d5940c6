// Boxes, as [x, y, width, height], and snapping. Nothing here knows the page.
export function bounds(boxes) {
  const near = [0, 1].map((axis) => Math.min(...boxes.map((box) => box[axis])));
  return [...near, ...[0, 1].map((axis) => Math.max(...boxes.map((box) => box[axis] + box[axis + 2])) - near[axis])];
}

export const between = (a, b) => bounds([[...a, 0, 0], [...b, 0, 0]]).map(Math.round);
export const overlap = (a, b) => [0, 1].every((axis) => a[axis] < b[axis] + b[axis + 2] && b[axis] < a[axis] + a[axis + 2]);
export const covers = (outer, inner) => [0, 1].every((axis) => outer[axis] <= inner[axis] && inner[axis] + inner[axis + 2] <= outer[axis] + outer[axis + 2]);

/** Returns where a box starts, has its middle and ends along an axis. */
export const marks = (box, axis) => [0, 0.5, 1].map((share) => box[axis] + share * box[axis + 2]);

/**
 * Returns how far to shift some marks so that one meets the nearest line within reach, and that
 * line. Without any, the first mark goes to the grid.
 */
export function snap(own, lines, { reach, grid }) {
  let best = { shift: Math.round(own[0] / grid) * grid - own[0], distance: reach };
  for (const line of lines) {
    for (const mark of own) {
      if (Math.abs(line - mark) < best.distance) best = { shift: line - mark, distance: Math.abs(line - mark), line };
    }
  }
  return best;
}

/** Returns a box as it lies once the frame around it has become another. */
export function rescaled(box, from, to) {
  const edge = (axis, value) => Math.round(to[axis] + ((value - from[axis]) * to[axis + 2]) / from[axis + 2]);
  const span = (axis) => (from[axis + 2] === 0 ? [to[axis], to[axis] + to[axis + 2]] : [edge(axis, box[axis]), edge(axis, box[axis] + box[axis + 2])]);
  const [[left, right], [top, bottom]] = [span(0), span(1)];
  return [left, top, Math.max(1, right - left), Math.max(1, bottom - top)];
}
