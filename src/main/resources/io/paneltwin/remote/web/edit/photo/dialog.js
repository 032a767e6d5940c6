// The dialog in which a screen's corners are marked on a photo.
import { ARROWS, element, make, show } from "../../common.js";
import { drag } from "../dom.js";
import { isConvex, reduced, toPng, warp } from "./warp.js";

const WHOLE = [[0, 0], [1, 0], [1, 1], [0, 1]];
const NAMES = ["top left", "top right", "bottom right", "bottom left"];
const SHOWN_SIDE = 1400;
const PREVIEW_SIDE = 360;
const LOUPE_ZOOM = 4;

const dialog = element("photo");
const source = element("photo-source");
let photo, small, previewSize, corners;

function paint(canvas, image) {
  Object.assign(canvas, { width: image.width, height: image.height }).getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function magnify([x, y]) {
  const context = element("photo-loupe").getContext("2d");
  const { width: side } = context.canvas;
  const span = ((side / LOUPE_ZOOM) * photo.width) / source.clientWidth;
  context.clearRect(0, 0, side, side);
  context.drawImage(photo, x * photo.width - span / 2, y * photo.height - span / 2, span, span, 0, 0, side, side);
  context.fillStyle = "#ff4fa3";
  context.fillRect(side / 2, 0, 1, side);
  context.fillRect(0, side / 2, side, 1);
}

function update(active = 0) {
  marks.forEach((mark, index) => ([mark.style.left, mark.style.top] = corners[index].map((share) => `${100 * share}%`)));
  element("photo-quad").setAttribute("points", corners.join(" "));
  const usable = isConvex(corners);
  element("photo-use").disabled = !usable;
  show("photo-note", usable ? "" : "The marks must go round the screen clockwise.", "bad");
  if (usable) paint(element("photo-result"), warp(small, corners, previewSize));
  magnify(corners[active]);
}

function moveCorner(index, point) {
  corners = corners.with(index, point.map((share) => Math.max(0, Math.min(share, 1))));
  update(index);
}

const marks = NAMES.map((name, index) => {
  const mark = element("photo-frame").appendChild(Object.assign(make("button", "corner", make("span", "", name)), { ariaLabel: `The ${name} corner` }));
  mark.addEventListener("pointerdown", (press) => {
    const [x, y] = corners[index];
    const { width, height } = source.getBoundingClientRect();
    drag(press, (event) => moveCorner(index, [x + (event.clientX - press.clientX) / width, y + (event.clientY - press.clientY) / height]), () => {});
  });
  mark.addEventListener("focus", () => magnify(corners[index]));
  mark.addEventListener("keydown", (event) => {
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    const [x, y] = ARROWS[event.key].map((step) => step * (event.shiftKey ? 10 : 1));
    moveCorner(index, [corners[index][0] + x / photo.width, corners[index][1] + y / photo.height]);
  });
  return mark;
});

/** Resolves to a PNG of the given size, or to null if the user cancels. */
export async function straighten(image, size) {
  const scaled = (sides, longest) => sides.map((side) => Math.max(1, Math.round((side * longest) / Math.max(...sides))));
  photo = image;
  corners = WHOLE.map((corner) => corner.map((share) => 0.1 + 0.8 * share));
  previewSize = scaled(size, PREVIEW_SIDE);
  small = reduced(photo, WHOLE, previewSize);
  [source.width, source.height] = scaled([photo.width, photo.height], SHOWN_SIDE);
  source.getContext("2d").drawImage(photo, 0, 0, source.width, source.height);
  dialog.returnValue = "";
  dialog.showModal();
  update();
  await new Promise((resolve) => dialog.addEventListener("close", resolve, { once: true }));
  return dialog.returnValue ? toPng(paint(make("canvas", ""), warp(reduced(photo, corners, size), corners, size))) : null;
}

element("photo-turn").addEventListener("click", () => {
  corners = [corners[3], ...corners.slice(0, 3)];
  update();
});
element("photo-whole").addEventListener("click", () => {
  corners = WHOLE;
  update();
});
