// The module's variables as they are now. A value that is typed here is tried, and not saved.
import { element, make, whenChanged } from "../../common.js";
import { fill, input, notify } from "../dom.js";
import { linked } from "../project/rules.js";
import { entries, onChange, state } from "../project/state.js";
import { setValue } from "../project/sync.js";

const MOST = 200;

function row(name) {
  const field = input({ name });
  const send = async () => {
    field.dataset.filled = field.value;
    const refusal = await setValue(name, field.value);
    if (refusal) notify(`${name}: ${refusal}`);
  };
  field.addEventListener("change", send);
  field.addEventListener("keydown", (event) => {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction || !/^-?\d+(\.\d+)?$/.test(field.value)) return;
    event.preventDefault();
    const decimals = field.value.split(".")[1]?.length ?? 0;
    field.value = (Number(field.value) + (direction * (event.shiftKey ? 10 : 1)) / 10 ** decimals).toFixed(decimals);
    send();
  });
  return make("label", "", make("span", "", name), field);
}

const draw = whenChanged((names) => element("values").replaceChildren(...names.map(row)));
let written = [];
const findWritten = whenChanged(() => (written = linked("variable").filter(({ path }) => path[0] === "pages").map(({ value }) => Number(value))));

onChange(() => {
  const { values } = state.module;
  findWritten(state.module.revision);
  // The module lists a named variable under its address too.
  const hidden = (name) => name.startsWith("0x") && entries("variables").length > 0 && !written.includes(Number(name));
  draw(Object.keys(values).filter((name) => !hidden(name)).slice(0, MOST));
  for (const field of element("values").querySelectorAll("input")) fill(field, values[field.name]);
  element("values-part").hidden = state.outline.kind === "set" && Object.keys(values).length === 0;
});
