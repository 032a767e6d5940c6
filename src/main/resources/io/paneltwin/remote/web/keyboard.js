// Touches from the keyboard: a finger that follows Tab and the arrow keys.
import { ARROWS, element, share, show } from "./common.js";
import { send } from "./fingers.js";

const STEP = 10;
const PRESSES = ["Enter", " "];

const canvas = element("screen");
const glass = canvas.parentElement;
let at = null;
let down = false;

function moveTo(x, y) {
  const within = (value, pixels) => Math.max(0, Math.min(value, pixels - 1));
  at = { x: within(x, canvas.width), y: within(y, canvas.height) };
  Object.assign(element("finger").style, { left: share(at.x + 0.5, canvas.width), top: share(at.y + 0.5, canvas.height) });
  show("pointer", `${at.x}, ${at.y}`);
}

/** Starts in the middle, and keeps to the screen when another project has made that smaller. */
const moveBy = (right, lower) => moveTo((at?.x ?? canvas.width >> 1) + right, (at?.y ?? canvas.height >> 1) + lower);

function press(now) {
  if (now === down) return;
  down = now;
  moveBy(0, 0);
  element("finger").classList.toggle("down", down);
  send("touch", { phase: down ? "down" : "up", ...at });
}

glass.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key in ARROWS) {
    moveBy(...ARROWS[event.key].map((way) => way * (event.shiftKey ? 1 : STEP)));
    if (down) send("touch", { phase: "move", ...at });
  } else if (!PRESSES.includes(event.key)) {
    return;
  } else if (!event.repeat) {
    // A key that is still held when its press has turned the page must not press the next one.
    press(true);
  }
  event.preventDefault();
});
glass.addEventListener("keyup", (event) => {
  if (!PRESSES.includes(event.key)) return;
  event.preventDefault();
  press(false);
});
glass.addEventListener("focusout", () => press(false));
glass.addEventListener("focusin", ({ target }) => target.dataset.x && moveTo(Number(target.dataset.x), Number(target.dataset.y)));

// A screen reader clicks without any key.
element("areas").addEventListener("click", ({ target }) => {
  target.closest("button")?.focus();
  [true, false].forEach(press);
});
