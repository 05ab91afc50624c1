// One screen of the story. Python has worked out every moment; this shows one, and looks up the next.
import { describeLinks, nearestMark, paintArrows, paintBands, paintSmallGraph } from "./idea-marks.js";
import { createRails } from "../../sandbox/web/rails.js";
import { meet } from "../../sandbox/web/sandbox-triangles.js";
import { html, pointerAt, svg } from "../../../_pictures/web/svg.js";

const IDEA_GLIDE_MS = 700;
const IDEA_KEYS = "Keys: ↑ ↓ choose a dot, ← → move it.";

/** An element that holds our own markup. */
export const withMarkup = (tag, attributes, markup) =>
  Object.assign(html(tag, attributes), { innerHTML: markup });

/** The name of the moment for triangles that the reader has moved. See `Screen.reads`. */
function momentAfterDrag(reads, { look, arrows }, drawing) {
  const shape = (name) => (look === "intervals" ? drawing[name].with(0, drawing[name][1]) : drawing[name]);
  const pairs = Object.keys(drawing).flatMap((x) => Object.keys(drawing).map((y) => x + y));
  const found = {
    meetings: () => pairs.filter(([x, y]) => x < y && meet(shape(x), shape(y))),
    order: () => pairs.filter(([x, y]) => !meet(shape(x), shape(y)) && shape(x)[0] < shape(y)[0]),
    backward: () => arrows.map(([pair]) => pair).filter(([x, y]) => shape(x)[0] >= shape(y)[0]),
  }[reads]();
  return ["drag", ...found.sort()].join(" ");
}

/** One size for all moments of a screen, so that nothing moves under the pointer. */
function railsSize({ moments, graph }, narrow) {
  const all = Object.values(moments);
  if (all[0].look === "intervals") return { width: 600, height: 190, top: 0, bottom: 28, pitch: 36 };
  const beside = Object.keys(graph).length > 0;
  const most = Math.max(...all.map(({ arrows = [] }) => arrows.length));
  const top = most > 3 ? 92 : most ? 60 : 20;
  const bottom = top + (narrow && beside ? (most ? 96 : 130) : most ? 145 : 185);
  return { width: beside ? 600 : 760, height: bottom + 14, top, bottom, pitch: 0 };
}

/** @param {any} screen @param {any} data @param {() => void} onSolved @param {AbortSignal} signal */
export function createScreen(screen, data, onSolved, signal) {
  let moment = screen.moments.start;
  /** Where the triangles are, and where they are seen while they glide there. */
  let [drawing, seen, gliding] = [moment.drawing, moment.drawing, 0];

  const rails = createRails({ redraw, onMove }, signal);
  const hasGraph = Object.keys(screen.graph).length > 0;
  const graph = svg("svg", { class: "small-graph", role: "group" });
  const picture = html("div", { class: "picture" }, html("div", { class: "rails" }, rails.node));
  if (hasGraph) picture.append(graph);
  const reply = html("p", { class: "reply", "aria-live": "polite", tabindex: -1 });
  const buttons = html("div", { class: "answers" });
  const node = html(
    "div",
    { class: "screen" },
    withMarkup("p", { class: "text" }, screen.text),
    withMarkup("p", { class: "task" }, screen.task),
    picture,
    html("p", { class: "keys" }, IDEA_KEYS),
    html("div", { class: "response" }, reply, buttons),
    rails.spoken,
  );
  const hueOf = (name) => moment.hues?.[name] ?? data.hues[name];

  function redraw() {
    const { look, movable = [], arrows = [], bands = [] } = moment;
    const [names, places] = [Object.keys(seen), Object.values(seen)];
    const focused = node.getRootNode().activeElement?.dataset.mark;
    const narrow = picture.clientWidth < 600;
    const view = {
      names,
      labels: names,
      places,
      hues: names.map(hueOf),
      width: data.width,
      look,
      discs: true,
    };
    const frame = rails.show({ ...view, parts: movable, size: railsSize(screen, narrow) });
    const apexes = Object.fromEntries(names.map((name) => [name, seen[name][0]]));
    const [behind, above] = [paintBands(bands, look, frame), paintArrows(arrows, apexes, frame)];
    rails.node.prepend(...behind);
    rails.node.append(...above);
    // A word must not be struck through by an arrow.
    for (const word of behind.flatMap((band) => [...band.querySelectorAll("text")])) {
      rails.node.append(svg("g", { class: "band-word" }, word));
    }
    const corner = (name) => drawing[name][look === "intervals" ? 1 : 0];
    const inOrder = names.toSorted((x, y) => corner(x) - corner(y)).join(", ");
    const what = look === "triangles" ? "Triangles, with their apexes" : `The ${look}`;
    rails.node.setAttribute(
      "aria-label",
      `${what} from left to right: ${inOrder}. ${movable.length ? IDEA_KEYS : ""}`,
    );
    rails.node.setAttribute("role", movable.length ? "application" : "group");
    rails.node.setAttribute("tabindex", movable.length ? 0 : -1);
    if (hasGraph) drawGraph(narrow);
    if (focused) picture.querySelector(`[data-go][data-mark="${focused}"]`)?.focus({ preventScroll: true });
  }

  function drawGraph(narrow) {
    const size = { 4: narrow ? [150, 108] : [170, 170], 5: narrow ? [190, 132] : [200, 190] }[
      Object.keys(screen.graph).length
    ] ?? [260, narrow ? 190 : 240];
    graph.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
    graph.setAttribute("aria-label", describeLinks(moment.links));
    graph.style.width = narrow ? `${size[0]}px` : `${size[0] / 8.8}%`;
    picture.classList.toggle("narrow", narrow);
    graph.replaceChildren(...paintSmallGraph(screen.graph, moment, hueOf, size));
  }

  function glide() {
    const [from, began] = [seen, performance.now()];
    const advance = () => {
      const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
      const time = still ? 1 : Math.min(1, (performance.now() - began) / IDEA_GLIDE_MS);
      const left = 1 - time * time * (3 - 2 * time);
      const place = ([name, to]) => [name, to.map((x, k) => x + ((from[name] ?? to)[k] - x) * left)];
      seen = Object.fromEntries(Object.entries(drawing).map(place));
      gliding = time < 1 && !signal.aborted ? requestAnimationFrame(advance) : 0;
      redraw();
    };
    advance();
  }

  function speak() {
    reply.className = `reply ${moment.tone ?? ""}`;
    reply.innerHTML = moment.reply ?? "";
    if (moment.task) reply.append(" ", withMarkup("strong", {}, moment.task));
    node.classList.toggle("answered", Boolean(moment.task) || moment.tone === "right");
    const answer = ([label, name]) => withMarkup("button", { type: "button", "data-go": name }, label);
    buttons.replaceChildren(...(moment.buttons ?? []).map(answer));
    if (moment.solved) onSolved();
  }

  function goTo(name) {
    const hadFocus = node.contains(node.getRootNode().activeElement);
    const place = [...buttons.children].indexOf(node.getRootNode().activeElement);
    cancelAnimationFrame(gliding);
    [moment, gliding] = [screen.moments[name], 0];
    rails.reset();
    speak();
    const moves = JSON.stringify(moment.drawing) !== JSON.stringify(seen);
    drawing = moment.drawing;
    if (moves) glide();
    else redraw();
    // The keyboard must not be sent back to the top of the page when its button goes.
    if (hadFocus && !node.contains(node.getRootNode().activeElement)) {
      const next =
        buttons.children[place] ?? buttons.firstChild ?? picture.querySelector("[data-go]") ?? reply;
      next.focus({ preventScroll: true });
    }
  }

  function onMove(places) {
    cancelAnimationFrame(gliding);
    const moved = Object.keys(seen).map((name, i) => [name, places[i].map(Math.round)]);
    drawing = seen = Object.fromEntries(moved);
    const next = screen.moments[momentAfterDrag(screen.reads, moment, drawing)];
    if (next !== moment) {
      moment = next;
      speak();
    }
    redraw();
  }

  node.addEventListener("click", (event) => {
    const within = event.target.closest("svg");
    const near = within && event.detail ? nearestMark(within, pointerAt(within, event)) : null;
    const name = (near ?? event.target.closest("[data-go]"))?.dataset.go;
    if (name) goTo(name);
  });
  const pressMark = (event) => {
    if (!["Enter", " "].includes(event.key) || !event.target.dataset.go) return;
    event.preventDefault();
    goTo(event.target.dataset.go);
  };
  for (const part of [rails.node, graph]) part.addEventListener("keydown", pressMark);

  speak();
  return { node, redraw, restart: () => goTo("start") };
}
