// The variables, pictures and fonts.
import { element, get, make, repeat, url, whenChanged } from "./common.js";

const VARIABLES_MILLIS = 400;

function fill(id, items, otherwise) {
  element(id).replaceChildren(...(items.length > 0 ? items : [make("p", "", otherwise)]));
}

function figure(route, name, caption) {
  const image = make("img", "");
  Object.assign(image, { loading: "lazy", alt: name, src: url(route, { name }) });
  const link = Object.assign(make("a", "", image), { href: image.src, target: "_blank" });
  return make("figure", "", link, make("figcaption", "", caption));
}

function describe(file) {
  const name = file.name.replace(/^pages\/\w+\//, "").replace("/", " ");
  return file.origin && file.origin !== name ? `${name} (${file.origin})` : name;
}

const table = (rows) => make("dl", "", ...rows.flatMap(([name, value]) => [make("dt", "", name), make("dd", "", value)]));

const showVariables = whenChanged((values) => {
  const rows = Object.entries(values);
  fill("variables", rows.length > 0 ? [table(rows)] : [], "None. Only Topway, C3 and DGUS projects have variables.");
});

const TABS = {
  async pictures() {
    const pictures = await get("pictures");
    fill("pictures", pictures.map((file) => figure("picture.png", file.name, describe(file))), "There are no pictures in flash.");
  },
  async fonts() {
    const { fonts, files } = await get("fonts");
    const stored = table(files.map((file) => [describe(file), `${file.bytes} bytes`]));
    const samples = fonts.map((name) => figure("font.png", name, name));
    fill("fonts", files.length > 0 ? [...samples, make("h2", "", "Files in flash"), stored] : samples, "No font is in use.");
  },
};

export function openTab(name) {
  TABS[name]?.().catch((error) => fill(name, [], error.message));
}

repeat(VARIABLES_MILLIS, async () => element("variables").hidden || showVariables(await get("variables")));
