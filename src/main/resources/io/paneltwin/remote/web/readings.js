// The text on the screen, and the readings that the user names in it.
import { element, get, make, post, repeat, share, show, url, whenChanged } from "./common.js";
import { openForm } from "./naming.js";

const TEXT_MILLIS = 400;
const tab = element("text");
const marker = element("marker");
let picture = 0;
let pressing = false;

/** Outlines a box on the screen; without one, nothing. */
function mark(box) {
  const { width, height } = element("screen");
  marker.hidden = !box;
  if (box) [marker.style.left, marker.style.top, marker.style.width, marker.style.height] = box.map((pixels, i) => share(pixels, i % 2 ? height : width));
}

function button(text, label, act) {
  const made = Object.assign(make("button", "", text), { type: "button", ariaLabel: label });
  made.addEventListener("click", act);
  return made;
}

/** Changes the stored list as it is now, as another browser may have changed it too. */
async function change(edit) {
  const file = await get("readings");
  await post("readings", {}, JSON.stringify({ ...file, readings: edit(file.readings) }));
}

const attempt = (work) => work.then(() => show("text-note", "", "bad"), (error) => show("text-note", error.message, "bad"));

/** Returns what follows a number, which may be its unit. */
const wordAfter = (run, number) => /^ ?(\S{1,6})(?: |$)/.exec(run.text.slice(run.text.indexOf(number.text) + number.text.length))?.[1];

function choice(run, span, isText) {
  const made = button(span.text, `Name the ${isText ? "text" : "number"} ${span.text}`, () => {
    const reading = { at: span.at, pictures: [picture], text: isText };
    openForm(reading, span.text, isText ? undefined : wordAfter(run, span), (named) => change((all) => [...all, named]));
  });
  made.className = isText ? "phrase" : "number";
  for (const type of ["pointerenter", "focus"]) made.addEventListener(type, () => mark(span.box));
  for (const type of ["pointerleave", "blur"]) made.addEventListener(type, () => mark(null));
  return made;
}

function runRow(run) {
  const phrases = run.phrases.filter((phrase) => !run.numbers.some((number) => number.text === phrase.text));
  const choices = [...phrases.map((span) => choice(run, span, true)), ...run.numbers.map((span) => choice(run, span, false))];
  return choices.length === 0 ? [] : [make("li", "", make("span", "place", `${run.at[0]}, ${run.at[1]}`), make("span", "", ...choices))];
}

function readingRow(reading, value) {
  const others = (all) => all.filter((other) => other.name !== reading.name);
  const replace = (named) => change((all) => (others(all).length < all.length ? all.map((old) => (old.name === reading.name ? named : old)) : [...all, named]));
  const shown = value === undefined ? make("span", "place", "not on the screen") : make("span", "on", `${value} ${reading.unit ?? ""}`);
  return make("li", "", make("span", "name", reading.displayName ?? reading.name), shown,
    button("Edit", `Edit ${reading.name}`, () => openForm(reading, value ?? "", undefined, replace)),
    button("Remove", `Remove ${reading.name}`, () => confirm(`Remove ${reading.name}, and its sensor in Home Assistant?`) && attempt(change(others))));
}

/** Replaces a list's rows, and keeps the keyboard's place among their buttons. */
function fill(id, rows, otherwise) {
  const buttons = () => [...element(id).querySelectorAll("button")];
  const focused = buttons().indexOf(document.activeElement);
  element(id).replaceChildren(...(rows.length > 0 ? rows : [make("li", "place", otherwise)]));
  buttons()[focused]?.focus({ preventScroll: true });
}

const showRuns = whenChanged((runs) => {
  mark(null);
  fill("runs", runs.flatMap(runRow), "The host has drawn no text here. Words that are part of a picture cannot be read.");
});
const showReadings = whenChanged(({ readings, values }) => {
  fill("readings", readings.map((reading) => readingRow(reading, new Map(values).get(reading.name))), "None yet. Click a number or a text below to name it.");
});

async function follow() {
  const [screen, file] = await Promise.all([get("text"), get("readings")]);
  // A button that is replaced between its press and its release gets no click.
  if (pressing) return;
  picture = screen.picture;
  show("text-picture", `On picture ${picture}`);
  if (screen.fault) show("text-note", screen.fault, "bad");
  showRuns(screen.runs);
  showReadings({ readings: file.readings, values: Object.entries(screen.readings) });
}

tab.addEventListener("pointerdown", () => (pressing = true));
for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => (pressing = false));
element("readings-download").href = url("readings");
element("readings-upload").addEventListener("click", () => element("readings-file").click());
element("readings-file").addEventListener("change", async ({ target }) => {
  if (target.files[0]) await attempt(post("readings", {}, target.files[0]));
  target.value = "";
});
repeat(TEXT_MILLIS, async () => tab.hidden || follow(), (error) => error.status === 500 && show("text-note", error.message, "bad"));
