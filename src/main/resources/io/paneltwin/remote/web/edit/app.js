// Starts the editor. Its parts share project/state.js, and each redraws itself when that changes.
import { get, listenForToken, showFailure } from "../common.js";
import { state } from "./project/state.js";
import { followProject } from "./project/sync.js";
import { prepareIcons } from "./icons.js";
import { fillPalette } from "./panels/palette.js";
import "./stage/view.js";
import "./stage/outlines.js";
import "./stage/gestures.js";
import "./stage/drop.js";
import "./panels/toolbar.js";
import "./panels/pages.js";
import "./panels/layers.js";
import "./panels/inspector.js";
import "./panels/values.js";
import "./panels/mistakes.js";
import "./panels/sent.js";
import "./keys.js";

listenForToken();
try {
  state.outline = await get("edit/outline");
  prepareIcons();
  fillPalette();
  followProject();
} catch (error) {
  showFailure(error);
}
