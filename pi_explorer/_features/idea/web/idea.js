// The whole idea in ten minutes: the row of screens, the way from one to the next, and the ending.
import { createScreen, withMarkup } from "./idea-screen.js";
import { component } from "../../../_pictures/web/component.js";
import { pageLink } from "../../../_shell/web/navigation.js";
import { button, html } from "../../../_pictures/web/svg.js";

/** A link to a page of the app. The last exercise's own options must not come along. */
function linkInApp(href, attributes, ...children) {
  const [page, query] = href.split("?");
  const options = query && {
    level: "",
    seed: "",
    mine: "",
    ...Object.fromEntries(new URLSearchParams(query)),
  };
  return pageLink(page, options ?? {}, attributes, ...children);
}

/** The paper's names, and the ways on. @param {any} ending @param {boolean} inApp */
function createEnding({ text, names, onward }, inApp) {
  const link = ({ href }, attributes, ...children) => {
    if (href && inApp) return linkInApp(href, attributes, ...children);
    return html(href ? "a" : "div", { ...attributes, href: href ?? undefined }, ...children);
  };
  const card = (entry, k) => {
    const stage = html("span", { class: "stage" }, `${k + 1}. ${entry.title}`);
    return html(
      "li",
      {},
      link(entry, { class: "card" }, html("b", {}, entry.name), html("span", {}, entry.meaning), stage),
    );
  };
  const node = html(
    "div",
    { class: "screen" },
    withMarkup("p", { class: "text" }, text),
    html("ol", { class: "names" }, ...names.map(card)),
  );
  return { node, onward: onward.map((entry) => link(entry, {}, entry.title)) };
}

export default component((root, send, signal) => {
  let [data, at] = [null, 0];
  const [built, solved] = [new Map(), new Set()];
  const title = html("h1", { tabindex: -1 });
  const [steps, body] = [html("ol"), html("div")];
  const back = button("← Back", "Back", () => turnTo(at - 1));
  const next = button("Next →", "Next", () => turnTo(at + 1));
  const again = button("Start over", "Start this screen over", () => built.get(at).restart());
  again.removeAttribute("aria-label");
  const onward = html("div", { class: "onward" });
  const header = html("header", {}, title, html("nav", { "aria-label": "Screens" }, steps));
  root.append(html("div", { class: "idea" }, header, body, html("footer", {}, back, again, onward, next)));
  // Otherwise "c" and "r" reach Streamlit.
  root.addEventListener("keydown", (event) => event.key.length === 1 && event.stopPropagation());

  const hosted = () => data.screen !== null;
  const indexOf = (name) =>
    Math.max(
      0,
      data.screens.findIndex((screen) => screen.name === name),
    );

  function showProgress() {
    [...steps.querySelectorAll("button")].forEach((step, k) => {
      step.classList.toggle("solved", solved.has(k));
      step.setAttribute("aria-current", k === at ? "step" : "false");
      step.setAttribute("aria-label", `${k + 1}. ${data.screens[k].title}${solved.has(k) ? ": done" : ""}`);
    });
    next.classList.toggle("ready", solved.has(at));
  }

  function show(number) {
    at = number;
    const screen = data.screens[at];
    const onSolved = () => {
      solved.add(number);
      showProgress();
    };
    if (screen.names) built.set(at, createEnding(screen, hosted()));
    else if (!built.has(at)) built.set(at, createScreen(screen, data, onSolved, signal));
    title.textContent = screen.title;
    body.replaceChildren(built.get(at).node);
    built.get(at).redraw?.();
    onward.replaceChildren(...(built.get(at).onward ?? []));
    back.disabled = at === 0;
    again.hidden = next.hidden = Boolean(screen.names);
    showProgress();
  }

  function turnTo(number) {
    show(number);
    title.focus({ preventScroll: true });
    header.scrollIntoView({ block: "nearest" });
    const { name } = data.screens[at];
    if (hosted()) send("screen", [name, Date.now()]);
    else history.replaceState(history.state, "", `#${name}`);
  }

  const fromHash = () => indexOf(location.hash.slice(1));
  window.addEventListener("hashchange", () => hosted() || show(fromHash()), { signal });

  // The browser owns the screen. Python's is taken only at the start, since later it is just an echo.
  return (given) => {
    const first = data === null;
    data = given;
    if (!first) return;
    root.style.cssText = `--order:${data.colors.order}; --x:${data.colors.x}`;
    const step = (screen, k) =>
      html(
        "li",
        {},
        button(String(k + 1), screen.title, () => turnTo(k)),
      );
    steps.append(...data.screens.map(step));
    show(hosted() ? indexOf(data.screen) : fromHash());
  };
});
