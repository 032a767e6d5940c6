// Clicking and dragging the rows of a list. Each row has its index in data-index.
import { drag } from "../dom.js";

export function listenToRows(list, clicked, reordered) {
  const rowAt = ({ clientX, clientY }) => [...list.children].find((row) => row.contains(document.elementFromPoint(clientX, clientY)));
  const mark = (row, style) => {
    for (const other of list.children) other.dataset.landing = other === row ? style : "";
  };
  list.addEventListener("pointerdown", (press) => {
    const row = press.button === 0 && rowAt(press);
    if (!row) return;
    const from = Number(row.dataset.index);
    const follow = (event) => mark(rowAt(event), event.clientY < press.clientY ? "above" : "below");
    drag(press, follow, (event, far) => {
      mark();
      const to = event && rowAt(event) ? Number(rowAt(event).dataset.index) : null;
      if (to === from) clicked(from, press);
      else if (far && to !== null) reordered(from, to);
    });
  });
}

export function markSelected(list, indices) {
  for (const row of list.children) {
    const selected = String(indices.includes(Number(row.dataset.index)));
    if (selected === "true" && row.ariaSelected !== selected) row.scrollIntoView({ block: "nearest" });
    Object.assign(row, { role: "option", ariaSelected: selected });
  }
}
