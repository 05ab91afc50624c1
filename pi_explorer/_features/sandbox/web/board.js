// The triangle board: triangles to move, their graph, and undo. As in the editor, the browser owns the drawing
// and reports all of it after every change. It takes Python's drawing only when `task` or `epoch` changes.
import { addVertex } from "../../../_pictures/web/drawing.js";
import { graphLegend, paintGraph } from "./board-graph.js";
import { createRails } from "./rails.js";
import { roomiestTriangle } from "./sandbox-triangles.js";
import { button, html, svg } from "../../../_pictures/web/svg.js";

const BOARD_DRAG_HINT =
  "Drag a dot, a whole triangle, or the bar that repeats its base. Triangles that touch do meet.";
const BOARD_KEY_HINT =
  "↑ ↓ choose a dot, ← → move it, and with Shift its whole triangle. Z undoes, Y redoes.";
const BOARD_PARTS = ["apex", "left", "right", "base", "whole"];

/** On a phone the board is low, so that the graph stays in view below it. */
function boardSize(count, narrow) {
  const pitch = Math.min(17, 120 / count);
  if (!narrow) return { width: 780, height: 350, top: 54, bottom: 214, pitch };
  return { width: 780, height: 156 + pitch * count, top: 46, bottom: 140, pitch };
}

/**
 * @param {HTMLElement} root
 * @param {(triangles: (string | number)[][]) => void} onChange Gets [name, apex, left, right] for each.
 * @param {AbortSignal} signal
 * @returns {(data: any) => void} Takes what `board_data` gives, with a `task` and an `epoch`.
 */
export function createBoard(root, onChange, signal) {
  /** @type {import("./sandbox-triangles.js").Board} */
  let now = null;
  let [given, beforeMove, past, future, edited] = [null, null, [], [], false];

  const rails = createRails({ redraw, onMove, onDrop, actionOf }, signal);
  const graph = svg("svg", { class: "graph", role: "img" });
  const [title, legend, hint] = [html("b"), html("div", { class: "legend" }), html("p", { class: "hint" })];
  const tools = {
    add: button("+ Triangle", "Add a triangle", add),
    remove: button("Delete", "Delete the selected triangle", remove),
    undo: button("Undo", "Undo", () => travel(past, future)),
    redo: button("Redo", "Redo", () => travel(future, past)),
  };
  const bar = (...children) => html("div", { class: "bar" }, ...children);
  const toolbar = bar(html("b", {}, "Triangles"), ...Object.values(tools));
  const sides = [
    html("div", { class: "side wide" }, toolbar, rails.node, hint),
    html("div", { class: "side" }, bar(title), graph, legend),
  ];
  root.append(html("div", { class: "workbench" }, ...sides, rails.spoken));

  function redraw() {
    const { names } = now;
    const [short, challenge] = [new Map(given.labels), Boolean(given.layout)];
    const labels = names.map((name) => short.get(name) ?? [...name].slice(0, 7).join(""));
    // What a preset changed is old news after the next move. A target stays.
    const view = { ...given, ...now, labels, compared: challenge || !edited ? given.compared : null };
    const size = boardSize(names.length || 1, rails.node.clientWidth < 478);
    rails.show({ ...view, size, parts: BOARD_PARTS, look: "triangles" });
    drawGraph({ ...view, cursor: rails.cursor });
    rails.node.setAttribute("aria-label", `${names.length} triangles. ${BOARD_KEY_HINT}`);
    const toKeys = html("span", { class: "keys" }, " Keys: Tab to the board, then use the arrows.");
    const byKeys = BOARD_KEY_HINT + (challenge ? "" : " N adds a triangle, Delete deletes it.");
    hint.replaceChildren(...(rails.byKeys ? [byKeys] : [BOARD_DRAG_HINT, toKeys]));
    tools.add.hidden = tools.remove.hidden = challenge;
    tools.add.disabled = names.length >= given.limit;
    tools.add.title = tools.add.disabled ? `The board holds ${given.limit} triangles` : "Add a triangle";
    tools.remove.disabled = !rails.cursor;
    tools.undo.disabled = !past.length;
    tools.redo.disabled = !future.length;
  }

  function drawGraph(view) {
    const width = Math.min(view.frame[0], graph.clientWidth || Infinity);
    const below = sides[1].offsetTop > sides[0].offsetTop;
    const size = [width, below ? Math.min(300, 130 + 10 * view.names.length) : (width * 5) / 7];
    graph.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
    graph.style.maxHeight = below ? `${size[1]}px` : "";
    graph.replaceChildren(...paintGraph(view, size));
    legend.replaceChildren(...graphLegend(view));
    title.textContent = view.layout ? "The target" : "Their intersection graph";
    graph.setAttribute("aria-label", [title, ...legend.children].map((node) => node.textContent).join(". "));
  }

  function report() {
    edited = true;
    onChange(now.names.map((name, i) => [name, ...now.places[i]]));
    redraw();
  }

  /** Make `next` the drawing, and say whether it differs from `before`. */
  function record(next, before = now) {
    now = next;
    if (JSON.stringify([next.names, next.places]) === JSON.stringify([before.names, before.places]))
      return false;
    [past, future] = [[...past.slice(-499), before], []];
    return true;
  }

  function change(next, before = now) {
    if (record(next, before)) report();
    else redraw();
  }

  function onMove(places) {
    beforeMove ??= now;
    edited ||= String(places) !== String(now.places);
    now = { ...now, places };
    redraw();
  }

  function onDrop() {
    const before = beforeMove ?? now;
    beforeMove = null;
    change(now, before);
  }

  function travel(from, to) {
    if (!from.length || rails.drag) return;
    to.push(now);
    now = from.pop();
    report();
  }

  function add() {
    if (given.layout || now.names.length >= given.limit) return;
    rails.cursor = { index: now.names.length, part: "apex" };
    change(addVertex(now, roomiestTriangle(now.places, given.width), given.limit));
  }

  function remove() {
    if (given.layout || !rails.cursor) return;
    const { index } = rails.cursor;
    rails.reset();
    change({ names: now.names.toSpliced(index, 1), places: now.places.toSpliced(index, 1) });
  }

  function actionOf(key, event) {
    const [undo, redo] = [() => travel(past, future), () => travel(future, past)];
    return { Delete: remove, Backspace: remove, n: add, z: event.shiftKey ? redo : undo, y: redo }[key];
  }

  graph.addEventListener("pointerdown", (event) => {
    if (rails.drag) return;
    event.preventDefault();
    const index = event.target.closest("[data-index]")?.dataset.index;
    rails.cursor = index === undefined ? null : { index: Number(index), part: "apex" };
    rails.byKeys = false;
    redraw();
    rails.node.focus({ preventScroll: true, focusVisible: false });
  });

  return (data) => {
    const sameTask = given !== null && data.task === given.task;
    const fresh = !sameTask || data.epoch !== given.epoch;
    given = data;
    if (!sameTask) [now, past, future] = [data.drawing, [], []];
    if (fresh) {
      record(data.drawing);
      rails.reset();
      [beforeMove, edited] = [null, false];
    }
    redraw();
  };
}
