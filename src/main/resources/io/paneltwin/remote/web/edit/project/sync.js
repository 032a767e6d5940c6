// Talks to the server, one request at a time and in order, and takes up what it answers.
import { get, post, repeat, show, showFailure } from "../../common.js";
import { notify } from "../dom.js";
import { applyHere } from "./edits.js";
import { changed, elements, page, pages, state } from "./state.js";

const POLL_MILLIS = 300;

let revision = 0;
let queue = Promise.resolve();
let waiting = 0;
let unsaved = 0;
/** The newest project from the server. It is taken up once no edit here is ahead of it. */
let latest = null;
let draftEdits = null;
let lastAsked = "";

const pageNumber = () => (Number.isInteger(page()?.id) && page().id >= 0 && page().id <= 0xffff ? page().id : 0);
const ask = async (route, parameters, body) => (await post(route, { since: revision, ...parameters }, body)).json();

function takeUp({ project, mistakes, files, addresses, folder, canUndo, canRedo }) {
  const [id, count] = [page()?.id, elements().length];
  Object.assign(state, { project: project ?? state.project, broken: !project, mistakes, files, addresses, folder, canUndo, canRedo });
  const moved = page()?.id === id ? -1 : pages().findIndex((each) => each.id === id);
  state.pageIndex = moved >= 0 ? moved : Math.max(0, Math.min(state.pageIndex, pages().length - 1));
  if (page()?.id !== id || elements().length !== count) state.selection = [];
}

function receive(answer, expected) {
  if (answer.revision !== revision) {
    latest = answer;
    if (!expected) state.epoch++;
  }
  revision = answer.revision;
  state.module = answer;
  if (latest && unsaved === 0) {
    takeUp(latest);
    latest = null;
  }
  const shown = pages().findIndex((each) => each.id === answer.page);
  if (state.trying && waiting === 1 && shown >= 0) state.pageIndex = shown;
  show("state", unsaved > 0 ? "saving" : state.broken ? "cannot be edited" : "saved", state.broken ? "bad" : "");
  changed();
  return answer;
}

/** Queues a request. If it fails, the user is told, and the page goes back to what is saved. */
function enqueue(request) {
  waiting++;
  queue = queue
    .then(request)
    .catch((error) => {
      notify(error.message);
      state.epoch++;
      revision = 0;
    })
    .finally(() => waiting--);
  return queue;
}

/** Saves edits. Those in a row with the same gesture are undone together. */
export function commit(edits, gesture = "") {
  if (edits.length === 0 || state.broken) return;
  const { epoch } = state;
  const body = JSON.stringify(edits);
  edits.forEach(applyHere);
  draftEdits = null;
  unsaved++;
  show("state", "saving");
  enqueue(async () => {
    let answer;
    try {
      if (epoch === state.epoch) answer = await ask("edit", { gesture }, body);
      else if (revision !== 0) throw new Error("the project changed meanwhile, so your last edit was not saved");
    } finally {
      unsaved--;
    }
    if (answer) receive(answer, true);
  });
}

/** Has the module show edits that are not saved. Only the newest are sent. */
export function draft(edits) {
  const queued = draftEdits !== null;
  draftEdits = edits;
  if (queued) return;
  enqueue(async () => {
    const body = draftEdits && JSON.stringify(draftEdits);
    draftEdits = null;
    if (body) receive(await ask("edit/draft", {}, body));
  });
}

/** Undoes or redoes, and turns to the page on which that shows. */
function step(route) {
  enqueue(async () => {
    const before = pages().map((each) => JSON.stringify(each));
    receive(await ask(route));
    const touched = [...pages().keys()].filter((index) => !before.includes(JSON.stringify(pages()[index])));
    if (touched.length === 1 && touched[0] !== state.pageIndex) showPage(touched[0]);
  });
}

export const undo = () => step("edit/undo");
export const redo = () => step("edit/redo");
export const restart = () => enqueue(async () => receive(await ask("edit/restart")));

/** Resolves to the file's name in the project, or to nothing if it was refused. */
export function upload(file, name, onPage = pageNumber()) {
  return enqueue(async () => receive(await ask("edit/file", { name, page: onPage }, file)).name);
}

/** Resolves to why the value was refused, or to "". */
export function setValue(name, value) {
  return enqueue(() => ask("edit/variable", { name }, value).then((answer) => (receive(answer), ""), (error) => error.message));
}

export function showPage(index) {
  if (index !== state.pageIndex) Object.assign(state, { pageIndex: index, selection: [] });
  const wanted = { page: pageNumber(), try: Number(state.trying) };
  enqueue(async () => receive(await ask("edit/show", wanted)));
  changed();
}

export function setTrying(trying) {
  Object.assign(state, { trying, selection: [] });
  showPage(state.pageIndex);
}

/** A host, an undo or another browser may have turned the page. One that cannot show is asked for once. */
function holdPage() {
  const astray = state.module.trying !== state.trying || (!state.trying && state.module.page !== page()?.id);
  const situation = astray ? String([revision, state.module.page, state.module.trying, page()?.id]) : "";
  if (astray && page() && situation !== lastAsked && document.hasFocus()) showPage(state.pageIndex);
  if (document.hasFocus()) lastAsked = situation;
}

async function poll() {
  try {
    receive(await get("edit", { since: revision }));
    if (waiting === 1) holdPage();
  } catch (error) {
    showFailure(error);
  }
}

export async function followProject() {
  await enqueue(poll);
  showPage(state.pageIndex);
  repeat(POLL_MILLIS, () => enqueue(poll));
}

addEventListener("beforeunload", (event) => unsaved > 0 && event.preventDefault());
