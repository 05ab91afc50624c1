// Does for a saved page what Streamlit does for the app: it shows one section, and mounts its components.
const packed = Uint8Array.from(atob(document.getElementById("content").textContent), (c) => c.charCodeAt(0));
const unpacked = new Response(packed).body.pipeThrough(new DecompressionStream("deflate"));
const { components, sheets } = await new Response(unpacked).json();
const sections = [...document.querySelectorAll("main > section")];
const tabs = [...document.querySelectorAll("#tabs button")];
const [back, next] = ["back", "next"].map((id) => document.getElementById(id));
let at = -1;
let pin = "";
let mounts = 0;
let unmounts = [];

/** @param {HTMLElement} place @returns {() => void} what ends it */
function mount(place) {
  const [name, data] = components[place.dataset.component];
  const host = document.createElement("div");
  const shadow = host.attachShadow({ mode: "open" });
  shadow.append(Object.assign(document.createElement("style"), { textContent: sheets[name] }));
  place.replaceChildren(host);
  const setStateValue = (field, value) => {
    if (field === "pin" && !data.alone) pin = value[0] ?? "";
  };
  const pinned = name === "figure" && !data.alone && pin in data.figure.topics ? pin : "";
  const parentElement = shadow;
  return window.piEntries[name]({
    key: ++mounts,
    parentElement,
    data: { ...data, pin: pinned },
    setStateValue,
  });
}

/** @param {number} number */
function show(number) {
  if (number === at || !(number in sections)) return;
  at = number;
  unmounts.forEach((unmount) => unmount());
  sections.forEach((section, k) => (section.hidden = k !== at));
  unmounts = [...sections[at].querySelectorAll("[data-component]")].map(mount);
  if (!tabs.length) return;
  tabs.forEach((tab, k) => tab.setAttribute("aria-current", k === at ? "step" : "false"));
  // Not scrollIntoView, which would also scroll a notebook that holds this page.
  const row = tabs[at].parentElement;
  row.scrollLeft = tabs[at].offsetLeft - row.offsetLeft - (row.clientWidth - tabs[at].offsetWidth) / 2;
  if (tabs.includes(document.activeElement)) tabs[at].focus({ preventScroll: true });
  back.disabled = at === 0;
  next.disabled = at === sections.length - 1;
}

/** @param {number} number */
function go(number) {
  show(number);
  window.scrollTo(0, 0);
  // A page in a notebook cell has no address of its own.
  if (location.protocol !== "about:") history.replaceState(null, "", `#${sections[at].dataset.name}`);
}

const named = () => sections.findIndex((section) => `#${section.dataset.name}` === location.hash);

/** A notebook has a theme of its own, which need not be the system's. */
function followNotebook() {
  const body = window.frameElement?.ownerDocument.body;
  const follow = () => {
    const light = body.dataset.jpThemeLight;
    if (light) document.documentElement.style.colorScheme = light === "true" ? "light" : "dark";
  };
  if (!body) return;
  follow();
  new MutationObserver(follow).observe(body, { attributeFilter: ["data-jp-theme-light"] });
}

tabs.forEach((tab, k) => tab.addEventListener("click", () => go(k)));
back?.addEventListener("click", () => go(at - 1));
next?.addEventListener("click", () => go(at + 1));
window.addEventListener("hashchange", () => show(named()));
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const taken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (by && tabs.length && !taken) go(at + by);
});
followNotebook();
show(Math.max(0, named()));
