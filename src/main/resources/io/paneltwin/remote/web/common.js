// What the console's parts share. Text from the module is only ever set as textContent.
const RETRY_MILLIS = 1000;
const token = new URLSearchParams(location.search).get("token") ?? sessionStorage.getItem("token");

export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export const element = (id) => document.getElementById(id);
export const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
export const share = (pixels, all) => `${(100 * pixels) / all}%`;

export function url(route, parameters = {}) {
  return `api/${route}?${new URLSearchParams(token ? { ...parameters, token } : parameters)}`;
}

/** Fetches a route, and throws with the server's reason if it refuses. */
export async function ask(route, parameters, options) {
  const response = await fetch(url(route, parameters), options).catch(() => {
    throw new Error("PanelTwin is not running");
  });
  if (!response.ok) throw Object.assign(new Error((await response.text()).trim()), { status: response.status });
  return response;
}

export const get = async (route, parameters) => (await ask(route, parameters)).json();
export const post = (route, parameters, body) => ask(route, parameters, { method: "POST", body });

export function make(tag, style, ...children) {
  const made = document.createElement(tag);
  made.className = style;
  made.append(...children);
  return made;
}

export function show(id, text, style = "") {
  // Writing the same text again would drop the user's selection.
  if (element(id).textContent !== text) element(id).textContent = text;
  element(id).className = style;
}

/** Says why the server cannot be used, and asks for the token if that is the cause. */
export function showFailure(error) {
  show("state", error.message, "bad");
  element("login").hidden = !error.message.includes("token");
}

/** Does a step again and again, but only while the page can be seen. */
export async function repeat(millis, step, failed = () => {}) {
  for (;;) {
    try {
      await step();
      await Promise.all([pause(millis), new Promise(requestAnimationFrame)]);
    } catch (error) {
      failed(error);
      await pause(RETRY_MILLIS);
    }
  }
}

/** Returns a function that redraws only when its data has changed. */
export function whenChanged(draw) {
  let last;
  return (data) => {
    if (JSON.stringify(data) !== last) draw(data);
    last = JSON.stringify(data);
  };
}

/** Has the form "login" keep its token, and open the page again with it. */
export function listenForToken() {
  element("login").addEventListener("submit", (event) => {
    event.preventDefault();
    sessionStorage.setItem("token", element("token").value);
    location.replace(location.pathname);
  });
}
