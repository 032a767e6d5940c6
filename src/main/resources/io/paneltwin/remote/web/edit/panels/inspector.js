// The tabs on the right: the properties of the selection or the page, and those of the project.
import { element, make, whenChanged } from "../../common.js";
import { button } from "../dom.js";
import { form, sections } from "../forms/form.js";
import { symbol } from "../icons.js";
import { plain, projectProperty, typeOf } from "../project/rules.js";
import { changed, elementPath, elements, isSet, mistakesAt, onChange, page, pagePath, state } from "../project/state.js";

const OWN_TABS = { Variables: ["variables", "initial"], Styles: ["styles", "fonts"] };
const NOT_OFFERED = ["$schema", "pages", "elements", ...Object.values(OWN_TABS).flat()];

const offered = (properties) => properties.filter(({ name }) => !NOT_OFFERED.includes(name));
const title = (help, ...children) => make("div", "title", make("h3", "", ...children), make("p", "", help));

let tab = "Properties";
let refresh = () => {};

function selectionForm() {
  const chosen = state.selection.map((index) => elements()[index]);
  const [first] = chosen.map(typeOf);
  const shared = first.properties.filter(({ name }) => chosen.every((item) => typeOf(item).properties.some((other) => other.name === name)));
  if (chosen.length > 1) return [title("A change applies to all of them.", `${chosen.length} elements`), sections(shared, state.selection.map(elementPath))];
  return [title(plain(first.help), symbol(chosen[0].type), String(chosen[0].type)), sections(shared, state.selection.map(elementPath))];
}

function build() {
  if (tab === "Project") return ["", form(offered(state.outline.project.properties), [[]])];
  if (tab !== "Properties") return ["", form(OWN_TABS[tab].map(projectProperty), [[]])];
  if (state.selection.length > 0) return selectionForm();
  const properties = page() ? offered(projectProperty("pages").rule.item.properties) : [];
  return [title(String((isSet() && page()?.picture) || "Select an element to see its properties."), isSet() ? "Picture" : "Page"), form(properties, [pagePath()])];
}

const general = make("div", "");

/** Lists the mistakes of the selected element that none of its fields shows. */
const showGeneral = whenChanged((texts) => general.replaceChildren(...texts.map((text) => make("p", "mistake", text))));

const rebuild = whenChanged(() => {
  const [heading, made] = build();
  refresh = made.refresh;
  element("inspector").replaceChildren(heading, general, made.node);
});

const drawTabs = whenChanged((names) => {
  const choose = (name) => () => {
    tab = name;
    changed();
  };
  element("tabs").replaceChildren(...names.map((name) => Object.assign(button("", "", choose(name), name), { role: "tab", name })));
});

const followSelection = whenChanged(() => state.selection.length > 0 && (tab = "Properties"));

onChange(() => {
  if (!state.project) return;
  followSelection(state.selection);
  drawTabs(["Properties", ...(isSet() ? [] : Object.keys(OWN_TABS)), "Project"]);
  for (const node of element("tabs").children) node.ariaSelected = node.name === tab;
  const types = state.selection.map((index) => elements()[index].type);
  rebuild([tab, state.epoch, state.project.format, tab === "Properties" && [state.pageIndex, state.selection, types, isSet() && page()?.picture]]);
  refresh();
  const own = tab === "Properties" && types.length === 1 ? mistakesAt(elementPath(state.selection[0])) : [];
  showGeneral(own.filter(({ pointer }) => !element("inspector").querySelector(`[data-name="${CSS.escape(pointer.split("/")[5] ?? "")}"]`)).map(({ text }) => text));
});

/** Puts the cursor into the field that most often needs it. */
export function focusProperty() {
  const fields = ["text", "variable", "code", "picture", "at"].map((name) => element("inspector").querySelector(`[data-name=${name}] :is(input, textarea)`));
  if (state.selection.length === 0) return;
  fields.find(Boolean)?.focus();
  fields.find(Boolean)?.select();
}

/** Opens the tab that holds one of the project's own properties. */
export function openTabOf(name) {
  tab = Object.keys(OWN_TABS).find((each) => OWN_TABS[each].includes(name)) ?? (name === "pages" ? "Properties" : "Project");
}
