// The graph editor. The browser owns the drawing and sends all of it after every change, so that no quick
// click is lost. It takes Python's drawing only on mounting, and when Python raises `epoch`.
import { measure, paintDrawing } from "../../../_pictures/web/canvas.js";
import {
  addVertex,
  emptiestPlace,
  findPair,
  moveVertex,
  removeVertex,
  renameVertex,
  togglePair,
} from "../../../_pictures/web/drawing.js";
import { announceHover, component, onHover, unconfirmed } from "../../../_pictures/web/component.js";
import { keepLegible } from "../../../_pictures/web/legible.js";
import { button, html, pointerAt, svg } from "../../../_pictures/web/svg.js";
import { withoutFling } from "../../../_pictures/web/touch.js";

const TOUCH_HINT =
  "Tap empty space for a vertex. Tap two vertices to join or part them. Drag one to move it.";
const MOUSE_HINT =
  "Click empty space for a vertex. Drag a vertex onto another, or click both, to join or part them. " +
  "Drag it anywhere else to move it. Double-click to rename.";
const POINTER_HINT = matchMedia("(hover: none)").matches ? TOUCH_HINT : MOUSE_HINT;
const KEY_HINT =
  "N adds a vertex. Arrows go from vertex to vertex, and with Shift they move it. " +
  "Enter on two vertices joins or parts them. R renames, Delete deletes, Z undoes, Y redoes.";
const DOUBLE_CLICK_MS = 450;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

// On the window, so that undo outlives a visit to another page.
const timeline = (window.piEditorTimeline ??= { past: [], now: null, future: [] });

export default component((root, send, signal) => {
  /** @type {import("./canvas.js").Marks} */
  const marks = { vertex: null, pair: null, cursor: null, drag: null };
  let given = null;
  let epoch = null;
  let press = null;
  let released = 0;
  let reminder = 0;

  const canvas = svg("svg", { class: "canvas", tabindex: 0, role: "application" });
  const hint = html("p", { class: "hint", "aria-live": "polite" });
  const field = html("input", { class: "name", "aria-label": "New name", maxlength: 200, hidden: "" });
  const tools = {
    add: button("+ Vertex", "Add a vertex", addAnywhere),
    rename: button("Rename", "Rename the selected vertex", startRenaming),
    remove: button("Delete", "Delete the selected vertex or edge", remove),
    undo: button("Undo", "Undo", () => travel(timeline.past, timeline.future)),
    redo: button("Redo", "Redo", () => travel(timeline.future, timeline.past)),
    tidy: button("Tidy", "Tidy the layout", () => report(true)),
    clear: button("Clear", "Clear the canvas", () =>
      change((now) => ({ ...now, names: [], places: [], pairs: [] })),
    ),
  };
  const frame = html("div", { class: "frame" }, canvas, field);
  root.append(html("div", { class: "tools" }, ...Object.values(tools)), frame, hint);

  keepLegible(canvas);

  const chosen = () => marks.cursor ?? marks.vertex;
  const inside = ([x, y]) => [
    Math.round(Math.min(Math.max(x, 18), given.width - 18)),
    Math.round(Math.min(Math.max(y, 18), given.height - 18)),
  ];

  function redraw(refusal = "") {
    const { now, past, future } = timeline;
    if (marks.cursor >= now.names.length) marks.cursor = now.names.length ? now.names.length - 1 : null;
    canvas.replaceChildren(...paintDrawing(now, marks, given));
    canvas.style.setProperty("--edge-width", Math.min(1.7, Math.max(0.4, 150 / now.pairs.length)));
    const at = marks.cursor === null ? "" : ` At ${now.names[marks.cursor]}.`;
    canvas.setAttribute(
      "aria-label",
      `Graph editor: ${now.names.length} vertices, ${now.pairs.length} edges.${at}`,
    );
    const gestures = marks.cursor !== null || canvas.matches(":focus-visible") ? KEY_HINT : POINTER_HINT;
    hint.textContent =
      refusal || gestures + (now.isOrder ? " Join from the lower element to the higher." : "");
    hint.classList.toggle("refusal", Boolean(refusal));
    tools.rename.disabled = chosen() === null;
    tools.remove.disabled = chosen() === null && !marks.pair;
    tools.undo.disabled = !past.length;
    tools.redo.disabled = !future.length;
  }

  function report(tidy = false) {
    const post = () => send("edit", { drawing: timeline.now, epoch, tidy, seq: performance.now() });
    post();
    unconfirmed.add(root);
    // Should Streamlit drop a message, the verdict would be about another graph than the one drawn.
    clearTimeout(reminder);
    reminder = setTimeout(() => root.isConnected && unconfirmed.has(root) && post(), 2000);
  }

  function remember(drawing) {
    if (timeline.now) timeline.past = [...timeline.past.slice(-499), timeline.now];
    Object.assign(timeline, { now: drawing, future: [] });
  }

  /** @param {(now: import("./drawing.js").Drawing) => import("./drawing.js").Drawing} edit */
  function change(edit, selected = null) {
    Object.assign(marks, { vertex: selected, pair: null });
    try {
      remember(edit(timeline.now));
    } catch (refusal) {
      return redraw(refusal.message);
    }
    report();
    redraw();
  }

  function travel(from, to) {
    if (!from.length) return;
    to.push(timeline.now);
    timeline.now = from.pop();
    marks.vertex = marks.pair = null;
    report();
    redraw();
  }

  function addAnywhere() {
    if (marks.cursor !== null || canvas.matches(":focus")) marks.cursor = timeline.now.names.length;
    const selected = marks.vertex;
    change((now) => addVertex(now, emptiestPlace(now, given.width, given.height), given.limit), selected);
  }

  function remove() {
    const [i, pair] = [chosen(), marks.pair];
    if (pair && findPair(timeline.now, ...pair) >= 0) change((now) => togglePair(now, ...pair));
    else if (i !== null) change((now) => removeVertex(now, i));
  }

  function pick(i) {
    const first = marks.vertex;
    if (first !== null && first !== i) return change((now) => togglePair(now, first, i));
    Object.assign(marks, { vertex: first === i ? null : i, pair: null });
    redraw();
  }

  function startRenaming() {
    const i = chosen();
    if (i === null) return;
    const [x, y] = timeline.now.places[i];
    Object.assign(field.style, { left: `${(100 * x) / given.width}%`, top: `${(100 * y) / given.height}%` });
    Object.assign(field, { hidden: false, value: timeline.now.names[i] });
    field.onblur = () => {
      field.onblur = null;
      field.hidden = true;
      if (field.value !== timeline.now.names[i]) change((now) => renameVertex(now, i, field.value));
    };
    field.onkeydown = (event) => {
      if (event.key === "Escape") field.value = timeline.now.names[i];
      if (!event.isComposing && ["Enter", "Escape"].includes(event.key)) canvas.focus();
    };
    field.focus();
    field.select();
  }

  function vertexAt([x, y]) {
    const near = ({ extent: [a, b, w, h] }) => Math.abs(x - a) <= w + 1 && Math.abs(y - b) <= h + 1;
    const i = measure(timeline.now, given.width, given.cuts).findLastIndex(near);
    return i < 0 ? null : i;
  }

  withoutFling(canvas);
  canvas.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    field.blur();
    const at = pointerAt(canvas, event);
    const pair = event.target.closest("[data-pair]")?.dataset.pair.split(",").map(Number);
    press = { at, vertex: vertexAt(at), pair };
    marks.cursor = null;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    const at = pointerAt(canvas, event);
    const over = vertexAt(at);
    if (!press) return announceHover(over === null ? null : `v:${over}`);
    if (press.vertex === null || (!marks.drag && Math.hypot(at[0] - press.at[0], at[1] - press.at[1]) < 6))
      return;
    marks.drag = { from: press.vertex, at: inside(at), over: over === press.vertex ? null : over };
    redraw();
  });
  canvas.addEventListener("pointerup", ({ timeStamp }) => {
    // The browser reports no double click, because the first click has replaced the vertex's node.
    const again = timeStamp - released < DOUBLE_CLICK_MS;
    released = timeStamp;
    const [ended, drag] = [press, marks.drag];
    press = marks.drag = null;
    if (!ended) return;
    if (drag?.over === null) change((now) => moveVertex(now, drag.from, drag.at));
    else if (drag) change((now) => togglePair(now, drag.from, drag.over));
    else if (ended.vertex !== null && ended.vertex === marks.vertex && again) startRenaming();
    else if (ended.vertex !== null) pick(ended.vertex);
    else if (!ended.pair) change((now) => addVertex(now, inside(ended.at), given.limit));
    else {
      Object.assign(marks, { vertex: null, pair: ended.pair });
      redraw();
    }
  });
  canvas.addEventListener("pointercancel", () => {
    press = marks.drag = null;
    redraw();
  });
  canvas.addEventListener("pointerleave", () => announceHover(null));
  canvas.addEventListener(
    "focus",
    () => canvas.matches(":focus-visible") && !hint.matches(".refusal") && redraw(),
  );

  function steer([dx, dy], shifted) {
    const { names, places } = timeline.now;
    const i = marks.cursor ?? marks.vertex;
    if (!names.length) return;
    marks.cursor = i === null ? 0 : shifted ? i : (i + dx + dy + names.length) % names.length;
    if (shifted && i !== null)
      change((now) => moveVertex(now, i, inside([places[i][0] + 12 * dx, places[i][1] + 12 * dy])));
    else redraw();
    announceHover(`v:${marks.cursor}`);
  }

  root.addEventListener("keydown", (event) => {
    // Otherwise "c" and "r" reach Streamlit, and the arrows change the page.
    if (event.target === canvas || event.target === field) event.stopPropagation();
    if (event.target === field) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const history = { z: event.shiftKey ? tools.redo : tools.undo, y: tools.redo }[key];
    const enter = () => marks.cursor !== null && pick(marks.cursor);
    const escape = () => {
      marks.vertex = marks.pair = marks.cursor = null;
      redraw();
    };
    const actions = {
      n: addAnywhere,
      r: startRenaming,
      F2: startRenaming,
      Delete: remove,
      Backspace: remove,
      Enter: enter,
      " ": enter,
      Escape: escape,
    };
    if (history) history.click();
    else if (event.target !== canvas || event.ctrlKey || event.metaKey || event.altKey) return;
    else if (DIRECTIONS[key]) steer(DIRECTIONS[key], event.shiftKey);
    else if (actions[key]) actions[key]();
    else return;
    event.preventDefault();
  });

  onHover((key) => {
    for (const node of canvas.querySelectorAll(".vertex"))
      node.classList.toggle("lit", key === `v:${node.dataset.vertex}`);
  }, signal);

  signal.addEventListener("abort", () => unconfirmed.delete(root));

  const essence = ({ names, places, pairs, isOrder }) =>
    JSON.stringify([
      names,
      places,
      isOrder,
      pairs.map((p) => String(isOrder ? p : p.toSorted((a, b) => a - b))).sort(),
    ]);

  return (data) => {
    const lookOf = (sent) => JSON.stringify([sent?.labels, sent?.hues]);
    const restyled = lookOf(data) !== lookOf(given);
    given = { ...data, cuts: data.labels.map((cut) => new Map(cut)) };
    if (data.epoch !== epoch || essence(data.drawing) === essence(timeline.now)) unconfirmed.delete(root);
    if (data.epoch === epoch) return restyled && redraw(hint.matches(".refusal") ? hint.textContent : "");
    epoch = data.epoch;
    canvas.setAttribute("viewBox", `0 0 ${data.width} ${data.height}`);
    if (!timeline.now || essence(data.drawing) !== essence(timeline.now)) remember(data.drawing);
    marks.vertex = marks.pair = marks.drag = press = null;
    redraw();
  };
});
