const FRAME_MILLIS = 25;
const RETRY_MILLIS = 1000;
const BEEP_SHOWN_MILLIS = 300;
const KEYS = 16;

const token = new URLSearchParams(location.search).get("token");
const element = (id) => document.getElementById(id);
const canvas = element("screen");
const context = canvas.getContext("2d");
const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

function url(route, parameters = {}) {
  return `api/${route}?${new URLSearchParams(token ? { ...parameters, token } : parameters)}`;
}

function show(id, text, style = "") {
  // Writing the same text again would drop the user's selection.
  if (element(id).textContent !== text) element(id).textContent = text;
  element(id).className = style;
}

/** Paints whole rows of little-endian RGB565, widened as in the PNGs. */
function paint(top, bytes) {
  const pixels = new DataView(bytes);
  const image = context.createImageData(canvas.width, bytes.byteLength / 2 / canvas.width);
  const rgba = image.data;
  for (let at = 0; at < rgba.length; at += 4) {
    const pixel = pixels.getUint16(at / 2, true);
    rgba[at] = ((pixel >> 8) & 0xf8) | (pixel >> 13);
    rgba[at + 1] = ((pixel >> 3) & 0xfc) | ((pixel >> 9) & 3);
    rgba[at + 2] = ((pixel << 3) & 0xf8) | ((pixel >> 2) & 7);
    rgba[at + 3] = 255;
  }
  context.putImageData(image, 0, top);
}

let beeps = null;
let lastBeep = -Infinity;

function showState(state) {
  if (beeps !== null && beeps !== state.beeps) lastBeep = performance.now();
  beeps = state.beeps;
  const buzzing = state.buzzing === "true" || performance.now() - lastBeep < BEEP_SHOWN_MILLIS;
  show("module", `${state.dialect} · ${state.width}×${state.height}`);
  show("state", state.demo === "true" ? "demo, until a host sends a byte" : "live");
  show("serial", state.serial ?? "none");
  show("baud", state.baud);
  show("tcp", state.tcp ?? "off");
  show("frames", state.frames);
  show("rejected", state.rejected, state.rejected === "0" ? "" : "bad");
  show("warnings", state.warnings);
  show("backlight", `${state.backlight} %`);
  show("buzzer", buzzing ? "sounding" : "quiet", buzzing ? "on" : "");
  show("sound", state.sound || "quiet", state.sound ? "on" : "");
  canvas.style.filter = state.backlight === "100" ? "" : `brightness(${0.1 + state.backlight * 0.009})`;
  canvas.classList.toggle("exact", canvas.clientWidth >= canvas.width);
}

async function follow() {
  let since = 0;
  for (;;) {
    try {
      const response = await fetch(url("screen", { since }));
      if (!response.ok) throw new Error(await response.text());
      const state = Object.fromEntries(new URLSearchParams(response.headers.get("PanelTwin-State")));
      const bytes = await response.arrayBuffer();
      if (since === 0) [canvas.width, canvas.height] = [state.width, state.height];
      if (bytes.byteLength > 0) paint(Number(state.top), bytes);
      since = state.version;
      showState(state);
      await Promise.all([pause(FRAME_MILLIS), new Promise(requestAnimationFrame)]);
    } catch (error) {
      show("state", error instanceof TypeError ? "PanelTwin is not running" : error.message, "bad");
      since = 0;
      await pause(RETRY_MILLIS);
    }
  }
}

// Input goes out one request at a time, so that a release never overtakes its press.
let sending = Promise.resolve();
let waiting = 0;

function post(route, parameters) {
  if (parameters.phase === "move" && waiting > 0) return;
  waiting++;
  sending = sending
    .then(() => fetch(url(route, parameters), { method: "POST" }))
    .catch(() => show("state", "PanelTwin is not running", "bad"))
    .finally(() => waiting--);
}

function pointOf(event) {
  const box = canvas.getBoundingClientRect();
  const scale = (offset, shown, pixels) => Math.max(0, Math.min(Math.floor((offset * pixels) / shown), pixels - 1));
  return {
    x: scale(event.clientX - box.left, box.width, canvas.width),
    y: scale(event.clientY - box.top, box.height, canvas.height),
  };
}

/** Reports a press on an element and its release, wherever the pointer has gone by then. */
function track(target, report) {
  let pressed = false;
  target.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || pressed) return;
    pressed = true;
    target.setPointerCapture(event.pointerId);
    report("down", event);
  });
  target.addEventListener("pointermove", (event) => pressed && report("move", event));
  for (const type of ["pointerup", "pointercancel"]) {
    target.addEventListener(type, (event) => {
      if (pressed) report("up", event);
      pressed = false;
    });
  }
}

track(canvas, (phase, event) => post("touch", { phase, ...pointOf(event) }));
canvas.addEventListener("pointermove", (event) => show("pointer", Object.values(pointOf(event)).join(", ")));

for (let key = 0; key < KEYS; key++) {
  const button = element("keys").appendChild(document.createElement("button"));
  button.textContent = key;
  track(button, (phase) => phase !== "move" && post("key", { phase, key }));
  // A click without a pointer comes from the keyboard.
  button.addEventListener("click", (event) => {
    if (event.detail === 0) ["down", "up"].forEach((phase) => post("key", { phase, key }));
  });
}

element("png").href = url("screen.png");
follow();
