// The form in which a reading gets its name, unit and classes.
import { element, get, show } from "./common.js";

const dialog = element("naming");
const form = dialog.querySelector("form");
const fields = form.elements;
const TEXTS = ["name", "displayName", "onlyWith"];
const OF_NUMBERS = ["unit", "deviceClass", "stateClass"];
let classes = [];
let save;

const options = (words) => words.map((word) => new Option(word, word));
const numbers = (text) => text.split(/[\s,]+/).filter(Boolean).map((word) => (/^-?\d+$/.test(word) ? Number(word) : word));

/** Offers what Home Assistant accepts for the chosen device class. */
function followClass(stateClass = "") {
  const chosen = classes.find(({ name }) => name === fields.deviceClass.value);
  const states = chosen?.stateClasses ?? ["measurement", "total", "total_increasing"];
  element("units").replaceChildren(...options(chosen?.units ?? []));
  fields.stateClass.replaceChildren(new Option(`usual (${states[0]})`, ""), ...options([...states, "none"]));
  fields.stateClass.value = stateClass;
  return chosen;
}

/** Returns the class that a unit most likely means. A percentage could be anything. */
const classOf = (unit) => (unit && unit !== "%" ? classes.find(({ units }) => units.includes(unit)) : undefined);

/** Opens it for a reading that shows `sample`, perhaps before a word that is its unit. */
export async function openForm(reading, sample, word, onSave) {
  if (classes.length === 0) classes = await get("device-classes");
  save = onSave;
  fields.deviceClass.replaceChildren(new Option("none", ""), ...options(classes.map(({ name }) => name).sort()));
  const guess = { unit: word === "%" || classOf(word) ? word : "", deviceClass: classOf(word)?.name, ...reading };
  for (const name of [...TEXTS, ...OF_NUMBERS]) fields[name].value = guess[name] ?? "";
  followClass(reading.stateClass);
  fields.at.value = reading.at.join(", ");
  fields.pictures.value = reading.pictures?.join(", ") ?? "";
  fields.text.checked = reading.text ?? false;
  fields.decimalComma.checked = reading.decimalComma ?? false;
  element("of-numbers").hidden = fields.text.checked;
  show("naming-title", reading.name ? `Edit ${reading.name}` : `Name ${sample}`);
  show("naming-note", "", "bad");
  dialog.showModal();
}

function filledIn() {
  const isText = fields.text.checked;
  const pictures = numbers(fields.pictures.value);
  const texts = [...TEXTS, ...(isText ? [] : OF_NUMBERS)].map((name) => [name, fields[name].value.trim()]);
  return {
    ...Object.fromEntries(texts.filter(([, value]) => value !== "")),
    at: numbers(fields.at.value),
    pictures: pictures.length > 0 ? pictures : undefined,
    text: isText || undefined,
    decimalComma: (!isText && fields.decimalComma.checked) || undefined,
  };
}

fields.text.addEventListener("change", () => (element("of-numbers").hidden = fields.text.checked));
fields.deviceClass.addEventListener("change", () => {
  const chosen = followClass();
  if (chosen && !chosen.units.includes(fields.unit.value)) fields.unit.value = chosen.units[0];
});
fields.unit.addEventListener("change", () => {
  if (fields.deviceClass.value !== "") return;
  fields.deviceClass.value = classOf(fields.unit.value.trim())?.name ?? "";
  followClass();
});
element("naming-cancel").addEventListener("click", () => dialog.close());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save(filledIn()).then(() => dialog.close(), (error) => show("naming-note", error.message.replace(/^line \d+: /gm, ""), "bad"));
});
