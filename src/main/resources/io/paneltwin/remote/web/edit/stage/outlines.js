// What lies over the screen while designing: outlines, the selection's handles, and mistakes.
import { element, make, whenChanged } from "../../common.js";
import { inherited } from "../project/rules.js";
import { boxOf, elementPath, elements, mistakesAt, onChange, state } from "../project/state.js";
import { bounds } from "./geometry.js";
import { placeAt } from "./view.js";

const HANDLES = ["nw", "n", "ne", "e", "se", "s", "sw", "w"];
const NEVER_DRAWN = ["popup", "ring-slider", "virtual"];

/** Whether only its outline can show where it is. */
function isInvisible(item) {
  const has = (name) => (item[name] ?? inherited(item, name)) !== undefined;
  return NEVER_DRAWN.includes(item.type) || item.over !== undefined || (["key", "box"].includes(item.type) && !["background", "text", "icon", "border"].some(has));
}

const areaLabel = ({ code, next }) => [code, next === undefined ? "" : `→ ${next}`].filter(Boolean).join(" ");

function describe(item, index) {
  const mistake = mistakesAt(elementPath(index))[0]?.text;
  const styles = [item.type === "area" && "area", isInvisible(item) && "invisible", state.selection.includes(index) && "selected", mistake && "wrong"];
  return { box: boxOf(item), style: styles.filter(Boolean).join(" "), label: mistake ?? (item.type === "area" ? areaLabel(item) : "") };
}

const draw = whenChanged(({ outlines, frame }) => {
  const nodes = outlines.map(({ box, style, label }) => placeAt(make("div", `outline ${style}`, ...(label ? [make("span", "", label)] : [])), box));
  if (frame) {
    const handles = HANDLES.map((name) => make("b", name));
    nodes.push(placeAt(make("div", "frame", ...handles, make("span", "", `${frame[2]} × ${frame[3]}`)), frame));
  }
  element("outlines").replaceChildren(...nodes);
});

export function hover(index) {
  [...element("outlines").children].forEach((node, own) => node.classList.toggle("hover", own === index));
}

/** Shows the lines that a drag has snapped to, one or none for each axis, and perhaps a box. */
export function showGuides(lines = [], box = null) {
  const [width, height] = state.module.size;
  const guides = lines.flatMap((line, axis) => (line === undefined ? [] : [placeAt(make("div", "guide"), axis === 0 ? [line, 0, 0, height] : [0, line, width, 0])]));
  element("guides").replaceChildren(...guides, ...(box ? [placeAt(make("div", "band"), box)] : []));
}

onChange(() => {
  const outlines = elements().map(describe);
  draw({ outlines, frame: state.selection.length > 0 && bounds(state.selection.map((index) => outlines[index].box)) });
});
