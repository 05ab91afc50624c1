// Keeps the state in the address, and copies it. Replacing the address adds nothing to the history,
// so the browser's Back goes to the last page and not to the last edit.
import { component, currentSteps } from "../../_pictures/web/component.js";
import { button, html } from "../../_pictures/web/svg.js";
import { addressOf, opensElsewhere } from "./navigation.js";
import { EMBEDDING, MENU_LINK, PAGE_LINK, keepEscapeWorking, tellHost } from "./streamlit.js";

const GRAPH = ["g", "s", "too-large"];

/** @param {string} text */
async function copyText(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served to a class over plain HTTP has no clipboard API.
  const field = document.body.appendChild(html("textarea", {}, text));
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (!copied) throw new Error("The browser refused to copy.");
}

/** Where the app's pages are. In a frame that is the host's address, if the host mirrors ours. */
function home() {
  try {
    const [outer, inner] = [top, window].map(({ location }) => new URLSearchParams(location.search));
    const mirrored = GRAPH.some((name) => inner.has(name) && inner.get(name) === outer.get(name));
    if (mirrored) return new URL(".", top.location.href).href;
  } catch {
    // A host of another origin cannot be read, and the frame's own address works without it.
  }
  return new URL(".", location.href).href;
}

/** Streamlit's menu links name only a page, and it takes even a Ctrl-click for itself. @param {AbortSignal} signal */
function carryTheGraph(signal) {
  const mend = ({ target }) => {
    const link = target.closest?.(MENU_LINK);
    if (link) link.href = addressOf(link.pathname.split("/").at(-1)).href;
  };
  const release = (event) => {
    if (opensElsewhere(event) && event.target.closest?.(`${MENU_LINK}, ${PAGE_LINK}`))
      event.stopPropagation();
  };
  for (const type of ["pointerover", "pointerdown", "focusin", "keydown"])
    addEventListener(type, mend, { signal, capture: true });
  addEventListener("click", release, { signal, capture: true });
}

export default component((root, _send, signal) => {
  let [query, page] = [null, ""];
  const embedding = [...new URLSearchParams(location.search)].filter(([name]) => EMBEDDING.includes(name));
  const write = () => {
    const ours = `?${query ?? "too-large=1"}`;
    const search = embedding.length ? `${ours}&${new URLSearchParams(embedding)}` : ours;
    if (location.search !== search) history.replaceState(history.state, "", location.pathname + search);
    tellHost(ours);
  };
  let saying;
  const say = (text) => {
    copy.textContent = text;
    clearTimeout(saying);
    saying = setTimeout(() => (copy.textContent = "Copy link"), 2000);
  };
  const copy = button("Copy link", "Copy link", () => {
    write();
    // Stepping sends nothing to Python, so the step joins the link only here.
    const step = [...currentSteps].find(([figure]) => figure.isConnected)?.[1];
    copyText(`${home()}${page}?${query}${step ? `&step=${step}` : ""}`).then(
      () => say("Copied"),
      () => say("Copy it from the address bar"),
    );
  });
  root.append(copy);
  keepEscapeWorking(signal); // This is the one component that is on every page.
  carryTheGraph(signal);
  window.addEventListener("popstate", write, { signal });
  // The menu empties the address, and a page with long work would leave it so until its end.
  const watch = setInterval(
    () => GRAPH.some((name) => new URLSearchParams(location.search).has(name)) || write(),
    250,
  );
  signal.addEventListener("abort", () => clearInterval(watch));

  return (data) => {
    // The server has forgotten this user, and Streamlit has begun again from an address that it remembered.
    window.piSession ??= data.session;
    if (window.piSession !== data.session) return location.reload();
    ({ query, page } = data);
    copy.hidden = !query;
    write();
  };
});
