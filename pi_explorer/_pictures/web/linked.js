// Linked, stepped scenes. Pointing and stepping happen here.
import { createGlider } from "./glide.js";
import { createInset } from "./inset.js";
import { createPanel } from "./panel.js";
import { listenToPointing } from "./pointing.js";
import { createStepper } from "./stepper.js";
import { announceHover, currentSteps, onHover } from "./component.js";
import { button, html } from "./svg.js";
import { setProse } from "./terms.js";

const BY_TOUCH = matchMedia("(hover: none)").matches;
const HINT = BY_TOUCH
  ? "Tap anything to see it in every picture."
  : "Point at anything to see it in every picture, and click to pin it. Keys: Tab to a picture, then ↑ ↓ Enter.";

/** Put the panels where the figure's grid names them. @param {HTMLElement} row @param {any} figure */
function arrange(row, { grid, scenes, insets }) {
  const widthOf = (name) => [...scenes, insets?.frame].find((scene) => scene?.name === name)?.width ?? 0;
  row.classList.add("gridded");
  row.style.gridTemplateAreas = grid.map((names) => `"${names.join(" ")}"`).join(" ");
  row.style.gridTemplateColumns = grid[0].map((name) => `${Math.max(270, widthOf(name))}fr`).join(" ");
}

/** Folded away until it is asked for. @param {string[]} lines @param {{codeOpen: boolean}} kept */
function createCode(lines, kept) {
  const items = lines.map((line) => html("li", { style: `--indent:${line.search(/\S/)}` }, line.trim()));
  const list = html("ol", { class: "code" }, ...items);
  const node = html("details", { class: "fold" }, html("summary", {}, "Pseudocode"), list);
  node.open = kept.codeOpen;
  node.addEventListener("toggle", () => (kept.codeOpen = node.open));
  const show = (line) => items.forEach((item, k) => item.classList.toggle("current", k === line));
  return { node, show };
}

/** What outlives a figure that is sent again. */
export const memory = () => ({ gliders: {}, hovered: null, codeOpen: false });

/**
 * @param {HTMLElement} root @param {any} data @param {(key: string) => void} onClick @param {AbortSignal} signal
 * @param {ReturnType<memory>} kept
 */
export function createFigure(root, data, onClick, signal, kept = memory()) {
  const { figure, quiet, firstStep, wantsClicks, alone } = data;
  const { scenes, topics, steps, styles, glossary } = figure;
  const gliderOf = (name) => (kept.gliders[name] ??= createGlider());
  const panels = scenes.map((scene) => createPanel(scene, styles, gliderOf(scene.name)));
  const inset = figure.insets && createInset(figure, gliderOf(figure.insets.frame.name));
  const caption = html("p", { class: "caption", "aria-live": "polite" });
  const spoken = html("span", { class: "spoken", "aria-live": "polite" });
  const code = figure.pseudocode.length ? createCode(figure.pseudocode, kept) : null;
  const ownHint = BY_TOUCH ? figure.hint.replace(/^(Point at|Click) /, "Tap ") : figure.hint;
  let step = Infinity;
  let pinned = null;

  function refresh() {
    // Where it is free to grow, it never shrinks: the page would jump under the pointer.
    if (steps.length < 2 && caption.hasChildNodes())
      caption.style.setProperty("--grown", `${caption.offsetHeight}px`);
    const topic = topics[kept.hovered] ?? topics[pinned];
    const highlight = topic ?? steps[step];
    const pointed = wantsClicks ? kept.hovered : null;
    panels.forEach((panel) => panel.show(step, highlight, pointed, kept.hovered ?? pinned));
    inset?.show(topic?.inset ?? steps[step]?.inset);
    code?.show(steps[step]?.line);
    spoken.textContent = (pointed && panels.map((panel) => panel.nameOf(pointed)).find(Boolean)) || "";
    const hint = ownHint || (Object.keys(topics).length ? HINT : "");
    const after = !topic && step === steps.length - 1 && ownHint ? ` <i>${ownHint}</i>` : "";
    root.classList.toggle("topical", Boolean(topic));
    caption.classList.toggle("hint", !highlight);
    setProse(caption, highlight ? highlight.html + after : hint, glossary);
    if (!topic || topic !== topics[pinned]) unpin.remove();
    else if (!unpin.isConnected) caption.append(unpin);
  }

  const unpin = button("Unpin", "Unpin", () => onClick(pinned));

  function pin(key) {
    pinned = key;
    refresh();
  }

  function hover(key) {
    if (key === kept.hovered) return;
    kept.hovered = key;
    refresh();
  }

  // A figure that is `alone` shares its page with others about other graphs, so it hears only its own events.
  if (!alone) onHover(hover, signal);
  const pointing = { hovered: () => kept.hovered, announceHover: alone ? hover : announceHover };
  for (const panel of panels) {
    listenToPointing(panel, { ...pointing, choose: onClick, wantsClicks });
  }

  const onStep = (number) => {
    step = number;
    currentSteps.set(root, number === figure.start ? null : number + 1);
    kept.hovered = null;
    // Python must hear of it, or a copied link would bring the pin back over the step.
    if (pinned) onClick(pinned);
    else refresh();
  };
  const stepper =
    steps.length > 1 ? createStepper(steps.length, onStep, signal, alone ? root : document) : null;
  const narrator = html("div", { class: "narrator" }, ...(stepper ? [stepper.node] : []), caption);
  const row = html("div", { class: "panels" }, ...panels.map((panel) => panel.node));
  const [main, aside] = [html("div", { class: "main" }, row), html("div", { class: "aside" })];
  const inGrid = (name) => figure.grid.flat().includes(name);
  const beside = inset && panels.length > 0 && !inGrid(figure.insets.frame.name);
  if (figure.grid.length) arrange(row, figure);
  if (inset) (beside ? aside : row).append(inset.node);
  if (quiet) narrator.remove();
  else if (inGrid("caption")) row.append(narrator);
  else if (stepper) main.prepend(narrator);
  else (beside ? aside : main).append(narrator);
  if (code && !quiet) (beside ? aside : main).append(code.node);
  root.classList.add("figure");
  root.classList.toggle("stepped", Boolean(stepper));
  root.replaceChildren(main, ...(beside ? [aside] : []), spoken);
  if (stepper) stepper.jump(firstStep ? firstStep - 1 : figure.start);
  else if (steps.length) step = 0;
  // What stands above the figure needs a moment to take its height.
  if (stepper && firstStep) setTimeout(() => root.scrollIntoView({ block: "nearest" }), 300);
  refresh();
  return { pin, pinned: () => pinned, step: () => step };
}
