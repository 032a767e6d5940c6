// Keeps a canvas equal to the module's screen.
import { ask, repeat } from "./common.js";

const FRAME_MILLIS = 25;

/** Paints whole rows of little-endian RGB565, widened as in the PNGs. */
function paint(canvas, top, bytes) {
  const context = canvas.getContext("2d");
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

/** Follows the screen for as long as the page is open, and passes on the module's state. */
export function followScreen(canvas, showState, failed) {
  let since = 0;
  async function follow() {
    const response = await ask("screen", { since });
    const state = Object.fromEntries(new URLSearchParams(response.headers.get("PanelTwin-State")));
    const bytes = await response.arrayBuffer();
    showState(state);
    if (canvas.width !== Number(state.width) || canvas.height !== Number(state.height)) {
      [canvas.width, canvas.height] = [state.width, state.height];
      since = 0;
      return;
    }
    if (bytes.byteLength > 0) paint(canvas, Number(state.top), bytes);
    since = state.version;
  }
  repeat(FRAME_MILLIS, follow, (error) => {
    since = 0;
    failed(error);
  });
}
