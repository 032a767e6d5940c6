// Touches with a pointer, and the keys of the matrix.
import { element, make, show } from "./common.js";
import { send, track } from "./fingers.js";

const KEYS = 16;
const canvas = element("screen");

function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  const scale = (offset, shown, pixels) => Math.max(0, Math.min(Math.floor((offset * pixels) / shown), pixels - 1));
  return {
    x: scale(event.clientX - box.left, box.width, canvas.width),
    y: scale(event.clientY - box.top, box.height, canvas.height),
  };
}

track(canvas, (phase, finger, event) => send("touch", { phase, finger, ...pointOf(event) }));
canvas.addEventListener("pointermove", (event) => show("pointer", Object.values(pointOf(event)).join(", ")));

for (let key = 0; key < KEYS; key++) {
  const button = element("keys").appendChild(make("button", "", key));
  track(button, (phase, finger) => phase !== "move" && finger === 0 && send("key", { phase, key }));
  // A click without a pointer comes from the keyboard.
  button.addEventListener("click", (event) => {
    if (event.detail === 0) ["down", "up"].forEach((phase) => send("key", { phase, key }));
  });
}
