// Adds, copies, deletes, reorders and turns pages.
import { notify } from "../dom.js";
import { insert, move, removal } from "../project/edits.js";
import { freeNumber } from "../project/rules.js";
import { isSet, page, pagePath, pages, state } from "../project/state.js";
import { commit, showPage, upload } from "../project/sync.js";
import { blankPicture } from "../photo/warp.js";
import { dropOrphans } from "./variables.js";

export function turnPage(step) {
  if (pages()[state.pageIndex + step]) showPage(state.pageIndex + step);
}

function addAfterThis(added) {
  const place = Math.min(state.pageIndex + 1, pages().length);
  commit(insert(["pages"], [added], place));
  showPage(place);
}

export async function addPage() {
  const id = freeNumber(pages());
  if (!isSet()) addAfterThis({ id, color: page()?.color, picture: page()?.picture, elements: [] });
  else if (await upload(await blankPicture(state.module.size), "a new picture", id)) showPage(pages().findIndex((each) => each.id === id));
}

export function duplicatePage() {
  if (!page()) return;
  const copy = { ...structuredClone(page()), id: freeNumber(pages()) };
  copy.elements?.forEach((element) => delete element.name);
  addAfterThis(copy);
}

export function removePage() {
  if (pages().length < 2) return notify("A project needs at least one page.");
  state.selection = [];
  commit([...dropOrphans([pagePath()]), removal(pagePath())]);
  showPage(Math.min(state.pageIndex, pages().length - 1));
}

/** A set's pictures always go by their numbers. */
export function movePage(from, to) {
  if (isSet() || !pages()[to]) return;
  commit([move(["pages", from], to)]);
  showPage(to);
}
