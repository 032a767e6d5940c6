// The module's own screen, upright and zoomed, and the touches that go to it while trying.
import { element, whenChanged } from "../../common.js";
import { send, track } from "../../fingers.js";
import { followScreen } from "../../pixels.js";
import { isSet, onChange, page, state } from "../project/state.js";

const MARGIN = 48;
const stage = element("stage");
const canvas = element("screen");
let scale = 1;

export const zoom = () => scale;

/** Returns where a pointer is, in the page's pixels. */
export function pointOf({ clientX, clientY }) {
  const { left, top } = stage.getBoundingClientRect();
  return [(clientX - left) / scale, (clientY - top) / scale];
}

export function placeAt(node, box) {
  [node.style.left, node.style.top, node.style.width, node.style.height] = box.map((pixels) => `calc(${pixels}px * var(--zoom))`);
  return node;
}

const layOut = whenChanged(({ size, quarters, room, chosen }) => {
  const fit = Math.min(...size.map((side, axis) => (room[axis] - MARGIN) / side));
  scale = chosen || (fit >= 1 ? Math.min(Math.floor(fit * 2) / 2, 3) : Math.max(fit, 0.1));
  stage.style.setProperty("--zoom", scale);
  [stage.style.width, stage.style.height] = size.map((side) => `${side * scale}px`);
  [canvas.style.width, canvas.style.height] = (quarters % 2 ? size.toReversed() : size).map((side) => `${side * scale}px`);
  canvas.style.rotate = `${-90 * quarters}deg`;
  canvas.classList.toggle("exact", Number.isInteger(scale));
  element("zoom").options[0].text = chosen ? "Fit" : `Fit, ${Math.round(100 * scale)} %`;
});

function update() {
  const { size, quarters } = state.module;
  layOut({ size, quarters, room: [element("desk").offsetWidth, element("desk").offsetHeight], chosen: Number(element("zoom").value) });
  const astray = !state.trying && state.project && (!page() || (isSet() && !page().picture) || page().id !== state.module.page);
  element("veil").textContent = astray && isSet() ? "There is no such picture yet. Drop one here." : "This page cannot be shown.";
  element("veil").classList.toggle("shown", Boolean(astray));
}

/** Returns a pointer's place on the panel, which may lie turned against the page. */
function onPanel(event) {
  const [width, height] = state.module.size;
  const [x, y] = pointOf(event).map((value, axis) => Math.max(0, Math.min(Math.floor(value), state.module.size[axis] - 1)));
  const turned = [[x, y], [height - 1 - y, x], [width - 1 - x, height - 1 - y], [y, width - 1 - x]][state.module.quarters];
  return { x: turned[0], y: turned[1] };
}

// While designing, the outlines lie over the canvas and take the pointer.
track(canvas, (phase, finger, event) => send("touch", { phase, finger, ...onPanel(event) }));
followScreen(canvas, () => {}, () => {});
onChange(update);
new ResizeObserver(update).observe(element("desk"));
element("zoom").addEventListener("change", update);
