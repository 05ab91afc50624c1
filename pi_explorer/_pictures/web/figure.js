// Linked, stepped scenes. Pointing and stepping happen here; only a click goes to Python.
import { createPanel } from "./panel.js";
import { createStepper } from "./stepper.js";
import { announceHover, component, currentSteps, onHover } from "./component.js";
import { button, html } from "./svg.js";

const HINT =
  "Point at anything to see it in every picture, and click to pin it. Keys: Tab to a picture, then ↑ ↓ Enter.";

/** Put the panels where the figure's grid names them. @param {HTMLElement} row @param {any} figure */
function arrange(row, { grid, scenes }) {
  const share = (name) => `${Math.max(270, scenes.find((scene) => scene.name === name).width)}fr`;
  row.classList.add("gridded");
  row.style.gridTemplateAreas = grid.map((names) => `"${names.join(" ")}"`).join(" ");
  row.style.gridTemplateColumns = grid[0].map(share).join(" ");
}

/** @param {HTMLElement} root @param {any} data @param {(key: string) => void} onClick @param {AbortSignal} signal */
function createFigure(root, { figure, quiet, firstStep }, onClick, signal) {
  const { scenes, topics, steps, styles } = figure;
  const panels = scenes.map((scene) => createPanel(scene, styles));
  const caption = html("p", { class: "caption", "aria-live": "polite" });
  const code = figure.pseudocode.map((line) =>
    html("li", { style: `--indent:${line.search(/\S/)}` }, line.trim()),
  );
  let step = Infinity;
  let hovered = null;
  let pinned = null;

  function refresh() {
    const topic = topics[hovered] ?? topics[pinned];
    const highlight = topic ?? steps[step];
    panels.forEach((panel) => panel.show(step, highlight));
    caption.classList.toggle("hint", !highlight);
    // Python has escaped this.
    if (highlight) caption.innerHTML = highlight.html;
    else caption.textContent = figure.hint || (Object.keys(topics).length ? HINT : "");
    if (topic && topic === topics[pinned])
      caption.append(
        " ",
        button("Unpin", "Unpin", () => onClick(pinned)),
      );
    else if (!topic && step === steps.length - 1 && figure.hint)
      caption.append(" ", html("i", {}, figure.hint));
    // Below the pictures it may grow, but it never shrinks: the page would jump under the pointer.
    if (steps.length < 2) caption.style.minHeight = `${caption.offsetHeight}px`;
    code.forEach((line, k) => line.classList.toggle("current", k === steps[step]?.line));
  }

  function pin(key) {
    pinned = key;
    refresh();
  }

  onHover((key) => {
    if (key === hovered) return;
    hovered = key;
    refresh();
  }, signal);

  const keyAt = (event) => event.target.closest("[data-key]")?.dataset.key ?? null;
  for (const { picture, keys } of panels) {
    picture.addEventListener("pointerover", (event) => announceHover(keyAt(event)));
    picture.addEventListener("pointerleave", () => announceHover(null));
    picture.addEventListener("blur", () => announceHover(null));
    picture.addEventListener("click", (event) => onClick(keyAt(event)));
    picture.addEventListener("keydown", (event) => {
      const at = keys.indexOf(hovered);
      if (event.key === "ArrowDown") announceHover(keys[(at + 1) % keys.length]);
      else if (event.key === "ArrowUp") announceHover(keys.at(Math.max(at, 0) - 1));
      else if (event.key === "Enter" || event.key === " ") onClick(hovered);
      else if (event.key === "Escape") onClick(null);
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  const onStep = (number) => {
    step = number;
    currentSteps.set(root, number === figure.start ? null : number + 1);
    hovered = null;
    // Python must hear of it, or a copied link would bring the pin back over the step.
    if (pinned) onClick(pinned);
    else refresh();
  };
  const stepper = steps.length > 1 ? createStepper(steps.length, onStep, signal) : null;
  const narrator = html(
    "div",
    { class: "narrator" },
    html("div", { class: "voice" }, ...(stepper ? [stepper.node] : []), caption),
    ...(code.length ? [html("ol", { class: "code", "aria-label": "Pseudocode" }, ...code)] : []),
  );
  const row = html("div", { class: "panels" }, ...panels.map((panel) => panel.node));
  root.replaceChildren(...(quiet ? [row] : stepper ? [narrator, row] : [row, narrator]));
  if (figure.grid.length) arrange(row, figure);
  if (figure.grid.flat().includes("caption")) row.append(narrator);
  if (stepper) stepper.jump(firstStep ? firstStep - 1 : figure.start);
  else if (steps.length) step = 0;
  // What stands above the figure needs a moment to take its height.
  if (stepper && firstStep) setTimeout(() => root.scrollIntoView({ block: "nearest" }), 300);
  refresh();
  return { pin, pinned: () => pinned };
}

export default component((root, send, signal) => {
  // Every message repeats the recent clicks, so that none is lost when Streamlit merges two messages.
  const clicks = [];
  let shown = null;
  let drawn = "";
  let latest = null;
  let life = null;
  signal.addEventListener("abort", () => {
    life?.abort();
    currentSteps.delete(root);
  });

  function onClick(key) {
    if (latest.wantsClicks) {
      if (!key) return;
      clicks.push([Math.max(Date.now(), (clicks.at(-1)?.[0] ?? 0) + 1), key]);
      send("clicks", clicks.slice(-50));
    } else if (key || shown.pinned()) {
      shown.pin(key === shown.pinned() ? null : key);
      send("pin", [shown.pinned(), Date.now()]);
    }
  }

  return (data) => {
    const content = JSON.stringify(data.figure);
    latest = data;
    if (content === drawn) return;
    drawn = content;
    const focused = [...root.querySelectorAll(".picture")].indexOf(root.getRootNode().activeElement);
    life?.abort();
    currentSteps.delete(root);
    life = new AbortController();
    shown = createFigure(root, { ...data, firstStep: shown ? 0 : data.firstStep }, onClick, life.signal);
    if (data.pin) shown.pin(data.pin);
    root.querySelectorAll(".picture")[focused]?.focus({ preventScroll: true });
  };
});
