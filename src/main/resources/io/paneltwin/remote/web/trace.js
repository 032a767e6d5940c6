// The decoded traffic, the box that sends hex, the playing of captures, and the recording.
import { element, get, make, post, repeat, show, url } from "./common.js";

const KEPT = 1000;
const POLL_MILLIS = 100;
const MARKS = { in: "→", out: "←", effect: "", rejected: "✕", skipped: "→", warning: "!" };

const lines = element("lines");
let since = 0;
let paused = false;
let held = [];
let recording = false;
let playing = false;

function applyFilter(line) {
  const words = element("filter").value.toLowerCase().split(/\s+/);
  const text = `${line.className} ${line.textContent}`.toLowerCase();
  line.hidden = !words.every((word) => (/^-./.test(word) ? !text.includes(word.slice(1)) : text.includes(word)));
}

function add(entry) {
  // A rejection's reason goes beside its frame, if that was decoded.
  let line = entry.frame ? lines.querySelector(`[data-number="${entry.frame}"]`) : null;
  if (line) {
    line.classList.add("rejected");
    line.lastChild.append(make("span", "reason", entry.text));
  } else {
    const origin = `${entry.source} ${MARKS[entry.kind]}`;
    const time = (entry.millis / 1000).toFixed(3);
    line = make("li", entry.kind, make("time", "", time), make("span", "origin", origin), make("span", "", entry.text));
    if (entry.hex) line.lastChild.append(" ", make("span", "hex", entry.hex));
    line.dataset.number = entry.number;
    lines.append(line);
  }
  applyFilter(line);
}

function flush() {
  const atEnd = lines.scrollHeight - lines.scrollTop - lines.clientHeight < 40;
  held.splice(0).forEach(add);
  while (lines.children.length > KEPT) lines.firstChild.remove();
  if (atEnd) lines.scrollTop = lines.scrollHeight;
}

async function follow() {
  const { entries, recording: state, playing: isPlaying } = await get("trace", { since });
  const missed = since > 0 && entries.length > 0 ? entries[0].number - since - 1 : 0;
  if (missed > 0) held.push({ millis: entries[0].millis, kind: "warning", source: "", text: `${missed} lines came too fast to show` });
  held = held.concat(entries).slice(-KEPT);
  since = entries.at(-1)?.number ?? since;
  if (!paused && held.length > 0) flush();
  recording = state === "on";
  show("record", recording ? "Stop" : "Record", recording ? "on" : "");
  playing = isPlaying;
  show("play", playing ? "Stop playing" : "Play a capture", playing ? "on" : "");
  if (state !== "off") element("recording").hidden = false;
  if (state === "full") show("trace-note", "The recording stopped at its limit of 4 MB.", "bad");
}

function attempt(request) {
  request.then(() => show("trace-note", "")).catch((error) => show("trace-note", error.message, "bad"));
}

async function play(file, channel = "") {
  try {
    show("trace-note", (await (await post("play", { channel }, file)).text()).trim());
  } catch (error) {
    const chosen = error.message.includes("--host-channel") && prompt(`${error.message.replace(/; name it.*/, "")}. Which is it?`);
    if (chosen) await play(file, chosen);
    else show("trace-note", `${file.name}: ${error.message}`, "bad");
  }
}

element("play").addEventListener("click", () => (playing ? attempt(post("play", { on: 0 })) : element("capture").click()));
element("capture").addEventListener("change", async ({ target }) => {
  if (target.files.length > 0) await play(target.files[0]);
  target.value = "";
});
element("filter").addEventListener("input", () => [...lines.children].forEach(applyFilter));
element("clear").addEventListener("click", () => lines.replaceChildren());
element("record").addEventListener("click", () => attempt(post("record", { on: recording ? 0 : 1 })));
element("pause").addEventListener("click", () => {
  paused = !paused;
  show("pause", paused ? "Resume" : "Pause", paused ? "on" : "");
  if (!paused) flush();
});
element("send").addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(post("send", {}, element("hex").value));
});
element("recording").href = url("recording");
repeat(POLL_MILLIS, follow);
