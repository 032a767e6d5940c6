// Follows fingers on an element, and sends what they do in order.
import { post, show } from "./common.js";

// Input goes out one request at a time, so that a release never overtakes its press.
let sending = Promise.resolve();
let waiting = 0;

export function send(route, parameters) {
  if (parameters.phase === "move" && waiting > 0) return;
  waiting++;
  sending = sending
    .then(() => post(route, parameters))
    .catch((error) => show("state", error.message, "bad"))
    .finally(() => waiting--);
}

/** Reports each finger's press on an element and its release, wherever it has gone by then. */
export function track(target, report) {
  const fingers = new Map();
  target.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    let finger = Math.min(fingers.size, 1);
    while ([...fingers.values()].includes(finger)) finger++;
    fingers.set(event.pointerId, finger);
    target.setPointerCapture(event.pointerId);
    report("down", finger, event);
  });
  for (const [type, phase] of [["pointermove", "move"], ["pointerup", "up"], ["pointercancel", "up"]]) {
    target.addEventListener(type, (event) => {
      if (fingers.has(event.pointerId)) report(phase, fingers.get(event.pointerId), event);
      if (phase === "up") fingers.delete(event.pointerId);
    });
  }
}
