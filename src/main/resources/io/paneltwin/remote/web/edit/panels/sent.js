// What the module sends to its host while the user is trying it.
import { element, get, make, repeat } from "../../common.js";
import { state } from "../project/state.js";

const POLL_MILLIS = 150;
const KEPT = 100;
let since = 0;

repeat(POLL_MILLIS, async () => {
  const { entries } = await get("trace", { since });
  since = entries.at(-1)?.number ?? since;
  for (const { text, hex } of entries.filter(({ kind }) => state.trying && kind === "out")) element("sent").prepend(make("li", "", text, " ", make("small", "", hex ?? "")));
  while (element("sent").children.length > KEPT) element("sent").lastChild.remove();
});
