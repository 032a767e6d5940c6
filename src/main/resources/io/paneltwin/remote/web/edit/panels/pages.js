// The list of pages, each with a picture that a second module draws.
import { element, make, url, whenChanged } from "../../common.js";
import { movePage } from "../actions/pages.js";
import { isSet, mistakesAt, onChange, pages, state } from "../project/state.js";
import { showPage } from "../project/sync.js";
import { listenToRows, markSelected } from "./rows.js";

const SETTLE_MILLIS = 400;
const list = element("pages");
let version = 0;
let timer;

const draw = whenChanged((rows) => {
  const images = new Map([...list.querySelectorAll("img")].map((image) => [image.dataset.id, image]));
  const row = ({ id, note, wrong }, index) => {
    const image = images.get(id) ?? Object.assign(make("img", ""), { loading: "lazy", alt: "", draggable: false });
    images.delete(id);
    image.dataset.id = id;
    const made = make("li", wrong ? "wrong" : "", image, make("span", "", make("b", "", id), make("small", "", note)));
    made.dataset.index = index;
    return made;
  };
  list.replaceChildren(...rows.map(row));
});

/** Fetches the pictures of those pages again that may look different now. */
function refreshPictures() {
  const shared = JSON.stringify([{ ...state.project, pages: null }, state.epoch, state.module.tried]);
  for (const [index, image] of list.querySelectorAll("img").entries()) {
    const look = shared + JSON.stringify(isSet() ? pages()[index].picture : pages()[index]);
    if (image.look !== look) Object.assign(image, { look, src: url("edit/page.png", { page: image.dataset.id, version: ++version }) });
  }
}

const schedule = whenChanged(() => {
  clearTimeout(timer);
  timer = setTimeout(refreshPictures, version === 0 ? 0 : SETTLE_MILLIS);
});

function note({ picture, elements = [] }) {
  if (isSet()) return picture ?? "";
  return elements.length === 1 ? "1 element" : `${elements.length} elements`;
}

onChange(() => {
  list.style.setProperty("--shape", state.module.size.join(" / "));
  draw(pages().map((page, index) => ({ id: String(page.id), note: note(page), wrong: mistakesAt(["pages", index]).length > 0 })));
  markSelected(list, [state.pageIndex]);
  schedule([state.module.revision, state.module.tried]);
});

listenToRows(list, showPage, movePage);
