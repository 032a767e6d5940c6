// The dialog in which a picture of the project, or a built-in icon, is chosen.
import { element, make, url } from "../../common.js";
import { button, chooseFiles } from "../dom.js";
import { builtIn } from "../icons.js";
import { pictureFiles, state } from "../project/state.js";
import { upload } from "../project/sync.js";

const dialog = element("picker");
const search = element("picker-search");
const choices = () => [...element("picker-choices").children];

export function thumbnail(name) {
  return name.startsWith("mdi:") ? builtIn(name) : Object.assign(make("img", ""), { loading: "lazy", alt: "", src: url("edit/file", { name }) });
}

/** Resolves to the chosen name, or to "". */
export function pick(withIcons) {
  const files = pictureFiles();
  const names = withIcons && state.project.format !== 1 ? [...files, ...state.outline.icons] : files;
  const choice = (name) => button("tile", name, () => dialog.close(name), thumbnail(name), make("span", "", name.replace(/^mdi:/, "")));
  element("picker-choices").replaceChildren(...names.map(choice));
  search.value = dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}

search.addEventListener("input", () => {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const node of choices()) node.hidden = !words.every((word) => node.title.toLowerCase().includes(word));
});
search.form.addEventListener("submit", (event) => {
  event.preventDefault();
  (choices().find((node) => node.textContent === search.value) ?? choices().find((node) => !node.hidden))?.click();
});
element("picker-close").addEventListener("click", () => dialog.close(""));
element("picker-upload").addEventListener("click", () => chooseFiles("image/*", async ([file]) => dialog.close((await upload(file, file.name)) ?? "")));
