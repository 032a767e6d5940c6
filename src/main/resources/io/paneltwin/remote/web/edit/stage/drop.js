// Files that are dragged onto the page from the user's computer.
import { element } from "../../common.js";
import { takeFiles } from "../actions/files.js";
import { state } from "../project/state.js";
import { elementAt } from "./gestures.js";
import { pointOf } from "./view.js";

addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  element("desk").classList.add("dropping");
});
addEventListener("dragleave", () => element("desk").classList.remove("dropping"));
addEventListener("drop", (event) => {
  const files = [...event.dataTransfer.files];
  if (files.length === 0) return;
  event.preventDefault();
  element("desk").classList.remove("dropping");
  const point = element("stage").contains(event.target) ? pointOf(event) : undefined;
  if (state.project && !state.broken && !document.querySelector("dialog[open]")) takeFiles(files, point, point && elementAt(point));
});
