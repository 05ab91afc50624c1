// The triangle board. As in the editor, the browser owns the drawing and sends all of it after every
// change. It takes Python's drawing only on mounting, and when Python changes `task` or raises `epoch`.
import { addVertex, moveVertex } from "../../../_pictures/web/drawing.js";
import { BOARD, graphLegend, paintGraph, paintTriangles } from "./sandbox-pictures.js";
import { meet, roomiestTriangle, slide } from "./sandbox-triangles.js";
import { component } from "../../../_pictures/web/component.js";
import { button, html, pointerAt, svg } from "../../../_pictures/web/svg.js";

const HANDLES = { apex: "apex", left: "left end", right: "right end" };
const DRAG_HINT =
  "Drag a dot, a whole triangle, or the bar that repeats its base. Triangles that touch do meet. " +
  "Keys: Tab to the board, then use the arrows.";
const ARROW_HINT = "↑ ↓ choose a dot, ← → move it, and with Shift its whole triangle. Z undoes, Y redoes.";

export default component((root, send) => {
  /** @type {import("./sandbox-triangles.js").Board} */
  let now = null;
  /** @type {{index: number, part: import("./sandbox-triangles.js").Part} | null} */
  let cursor = null;
  let [given, drag, past, future, edited, byKeys] = [null, null, [], [], false, false];

  const viewBox = `0 0 ${BOARD.width} ${BOARD.height}`;
  const board = svg("svg", { class: "board", viewBox, tabindex: 0, role: "application" });
  const graph = svg("svg", { class: "graph", role: "img" });
  const [title, legend] = [html("b"), html("div", { class: "legend" })];
  const hint = html("p", { class: "hint" });
  const spoken = html("p", { class: "spoken", "aria-live": "polite" });
  const tools = {
    add: button("+ Triangle", "Add a triangle", add),
    remove: button("Delete", "Delete the selected triangle", remove),
    undo: button("Undo", "Undo", () => travel(past, future)),
    redo: button("Redo", "Redo", () => travel(future, past)),
  };
  const bar = (...children) => html("div", { class: "bar" }, ...children);
  root.append(
    html(
      "div",
      { class: "side wide" },
      bar(html("b", {}, "Triangles"), ...Object.values(tools)),
      board,
      hint,
    ),
    html("div", { class: "side" }, bar(title), graph, legend),
    spoken,
  );

  function redraw() {
    const { names, places } = now;
    const [short, challenge] = [new Map(given.labels), Boolean(given.layout)];
    if (cursor?.index >= names.length) cursor = null;
    const labels = names.map((name) => short.get(name) ?? [...name].slice(0, 7).join(""));
    // What a preset changed is old news after the next move. A target stays.
    const view = { ...given, ...now, labels, cursor, compared: challenge || !edited ? given.compared : null };
    board.replaceChildren(...paintTriangles(view));
    graph.replaceChildren(...paintGraph(view));
    legend.replaceChildren(...graphLegend(view));
    title.textContent = challenge ? "The target" : "Their intersection graph";
    board.setAttribute("aria-label", `${names.length} triangles. ${ARROW_HINT}`);
    graph.setAttribute("aria-label", [title, ...legend.children].map((node) => node.textContent).join(". "));
    hint.textContent = byKeys
      ? ARROW_HINT + (challenge ? "" : " N adds a triangle, Delete deletes it.")
      : DRAG_HINT;
    if (cursor && byKeys) {
      const { index, part } = cursor;
      const met = names.filter((_, k) => k !== index && meet(places[k], places[index])).join(", ");
      const point = places[index][Object.keys(HANDLES).indexOf(part)];
      spoken.textContent = `${names[index]}, ${HANDLES[part]} at ${point}. Meets ${met || "nothing"}.`;
    }
    tools.add.hidden = tools.remove.hidden = challenge;
    tools.add.disabled = names.length >= given.limit;
    tools.add.title = tools.add.disabled ? `The board holds ${given.limit} triangles` : "Add a triangle";
    tools.remove.disabled = !cursor;
    tools.undo.disabled = !past.length;
    tools.redo.disabled = !future.length;
  }

  function report() {
    const triangles = now.names.map((name, i) => [name, ...now.places[i]]);
    edited = true;
    send("edit", { triangles, task: given.task, epoch: given.epoch, seq: performance.now() });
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

  function travel(from, to) {
    if (!from.length || drag) return;
    to.push(now);
    now = from.pop();
    report();
  }

  function add() {
    if (given.layout || now.names.length >= given.limit) return;
    cursor = { index: now.names.length, part: "apex" };
    change(addVertex(now, roomiestTriangle(now.places, given.width), given.limit));
  }

  function remove() {
    if (given.layout || !cursor) return;
    const { index } = cursor;
    cursor = null;
    change({ names: now.names.toSpliced(index, 1), places: now.places.toSpliced(index, 1) });
  }

  /** The drawing `from`, with a part of the chosen triangle moved. */
  function slid(from, part, by) {
    const moved = slide(from.places[cursor.index], part, by, given.width);
    if (moved.part in HANDLES) cursor.part = moved.part;
    return moveVertex(from, cursor.index, moved.triangle);
  }

  function choose(event) {
    const index = event.target.closest("[data-index]")?.dataset.index;
    cursor = index === undefined ? null : { index: Number(index), part: "apex" };
    byKeys = false;
  }

  board.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    const { part } = event.target.dataset;
    choose(event);
    if (cursor && part) {
      drag = { part, from: now, x: pointerAt(board, event)[0] };
      if (part in HANDLES) cursor.part = part;
      board.setPointerCapture(event.pointerId);
    }
    redraw();
    // Redrawing removes the node under the pointer, and with it the browser's own change of focus.
    event.preventDefault();
    board.focus({ preventScroll: true, focusVisible: false });
  });
  board.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const steps = Math.round(((pointerAt(board, event)[0] - drag.x) * given.width) / BOARD.span);
    now = slid(drag.from, drag.part, steps);
    edited ||= steps !== 0;
    redraw();
  });
  for (const ending of ["pointerup", "pointercancel"]) {
    board.addEventListener(ending, () => {
      const from = drag?.from;
      drag = null;
      if (from) change(now, from);
    });
  }
  graph.addEventListener("pointerdown", (event) => {
    if (drag) return;
    event.preventDefault();
    choose(event);
    redraw();
    board.focus({ preventScroll: true, focusVisible: false });
  });

  function step(by) {
    const parts = Object.keys(HANDLES);
    const total = 3 * now.names.length;
    const at = cursor ? (3 * cursor.index + parts.indexOf(cursor.part) + by + total) % total : 0;
    if (total) cursor = { index: Math.floor(at / 3), part: parts[at % 3] };
    redraw();
  }

  board.addEventListener("keydown", (event) => {
    // Otherwise "c" and "r" reach Streamlit.
    event.stopPropagation();
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const move = (by) => (cursor ? change(slid(now, event.shiftKey ? "whole" : cursor.part, by)) : step(0));
    const action = {
      ArrowLeft: () => move(-1),
      ArrowRight: () => move(1),
      ArrowUp: () => step(-1),
      ArrowDown: () => step(1),
      Delete: remove,
      Backspace: remove,
      n: add,
      z: () => (event.shiftKey ? travel(future, past) : travel(past, future)),
      y: () => travel(future, past),
    }[key];
    const commanded = event.altKey || ((event.ctrlKey || event.metaKey) && !["z", "y"].includes(key));
    if (!action || commanded || drag) return;
    event.preventDefault();
    byKeys = true;
    action();
  });

  return (data) => {
    const sameTask = data.task === given?.task;
    const fresh = !sameTask || data.epoch !== given.epoch;
    given = data;
    graph.setAttribute("viewBox", `0 0 ${data.frame.join(" ")}`);
    if (!sameTask) [now, past, future] = [data.drawing, [], []];
    if (fresh) {
      record(data.drawing);
      [cursor, drag, edited] = [null, null, false];
    }
    redraw();
  };
});
