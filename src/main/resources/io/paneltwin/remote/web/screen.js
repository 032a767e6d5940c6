// The live screen, the module's state beside it, and the outlines of what can be touched.
import { element, get, make, repeat, share, show, showFailure, url, whenChanged } from "./common.js";
import { followScreen } from "./pixels.js";

const AREAS_MILLIS = 300;
const BEEP_SHOWN_MILLIS = 300;

const canvas = element("screen");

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
  show("mqtt", state.mqtt ?? "off", !state.mqtt ? "" : state.mqtt === "connected" ? "on" : "bad");
  show("frames", state.frames);
  show("rejected", state.rejected, state.rejected === "0" ? "" : "bad");
  show("warnings", state.warnings);
  show("hint", state.hint && `Wrong dialect? ${state.hint[0].toUpperCase()}${state.hint.slice(1)}.`, "bad");
  show("busy", state.busy === "true" ? "busy" : "ready", state.busy === "true" ? "bad" : "");
  show("backlight", `${state.backlight} %`);
  show("buzzer", buzzing ? "sounding" : "quiet", buzzing ? "on" : "");
  show("sound", state.sound || "quiet", state.sound ? "on" : "");
  element("keypad").hidden = ["topway", "c3", "t5uic1", "ta", "v3se", "dgus"].includes(state.dialect);
  canvas.style.filter = state.backlight === "100" ? "" : `brightness(${0.1 + state.backlight * 0.009})`;
  canvas.classList.toggle("exact", canvas.clientWidth >= canvas.width);
}

// Each area is a button for the keyboard's sake, even while its outline is not shown.
const showAreas = whenChanged(({ areas }) => {
  const outline = (area) => {
    const box = make("button", "", make("span", "", area.label));
    [box.style.left, box.style.width] = [area.x, area.width].map((pixels) => share(pixels, canvas.width));
    [box.style.top, box.style.height] = [area.y, area.height].map((pixels) => share(pixels, canvas.height));
    Object.assign(box.dataset, { x: area.x + (area.width >> 1), y: area.y + (area.height >> 1) });
    box.ariaLabel = `Touch area ${area.label} at ${box.dataset.x}, ${box.dataset.y}`;
    return box;
  };
  if (element("areas").contains(document.activeElement)) canvas.focus();
  element("areas").replaceChildren(...areas.map(outline));
});

element("show-areas").addEventListener("change", ({ target }) => element("areas").classList.toggle("shown", target.checked));
element("areas").classList.toggle("shown", element("show-areas").checked);
element("png").href = url("screen.png");
repeat(AREAS_MILLIS, async () => showAreas({ areas: await get("areas"), size: [canvas.width, canvas.height] }));
followScreen(canvas, showState, showFailure);
