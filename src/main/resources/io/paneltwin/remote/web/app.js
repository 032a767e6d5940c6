import { element, listenForToken } from "./common.js";
import "./screen.js";
import "./input.js";
import "./keyboard.js";
import "./trace.js";
import "./upload.js";
import "./readings.js";
import { openTab } from "./store.js";

const buttons = [...document.querySelectorAll("nav button")];
for (const button of buttons) {
  button.addEventListener("click", () => {
    for (const other of buttons) {
      other.classList.toggle("on", other === button);
      element(other.dataset.tab).hidden = other !== button;
    }
    openTab(button.dataset.tab);
  });
}

listenForToken();
