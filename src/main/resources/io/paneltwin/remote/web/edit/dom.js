// Small parts of the page. A project's names and captions only ever become text nodes.
import { element, make } from "../common.js";

const NOTICE_MILLIS = 8000;
let noticeTimer;

export function notify(text) {
  Object.assign(element("notice"), { textContent: text, hidden: false });
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (element("notice").hidden = true), NOTICE_MILLIS);
}

export function button(style, title, action, ...children) {
  const made = Object.assign(make("button", style, ...children), { type: "button", title });
  if (title && !made.textContent) made.ariaLabel = title;
  made.addEventListener("click", action);
  return made;
}

export const input = (properties) => Object.assign(make("input", ""), { autocomplete: "off", spellcheck: false }, properties);

/** Shows a value, unless the user is in the middle of typing another. */
export function fill(field, value) {
  const typing = field === document.activeElement && field.value !== field.dataset.filled;
  if (!typing && field.value !== String(value)) field.value = value;
  field.dataset.filled = value;
}

/** Follows a pointer from its press until it is lifted, or Escape is pressed. */
export function drag(press, moved, ended) {
  const over = new AbortController();
  const listen = (type, action) => addEventListener(type, action, { signal: over.signal, capture: true });
  let far = false;
  const end = (event) => {
    over.abort();
    ended(event, far);
  };
  listen("pointermove", (event) => {
    far ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > 3;
    if (far) moved(event);
  });
  listen("pointerup", end);
  listen("pointercancel", () => end(null));
  listen("keydown", (event) => {
    event.stopPropagation();
    if (event.key === "Escape") end(null);
  });
}

/** Has the user choose files, and passes them on. */
export function chooseFiles(accept, take) {
  const chooser = Object.assign(element("file"), { accept, value: "" });
  chooser.onchange = () => chooser.files.length > 0 && take([...chooser.files]);
  chooser.click();
}
