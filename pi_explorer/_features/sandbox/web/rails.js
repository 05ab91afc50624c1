// The two lines with their triangles, and the moving of these by pointer and by keys.
// It keeps only the cursor. Its owner keeps the drawing, and calls `show` whenever it is told of a change.
import { handlesOf, paintTriangles } from "./rails-picture.js";
import { meet, slide } from "./sandbox-triangles.js";
import { html, pointerAt, svg } from "../../../_pictures/web/svg.js";
import { withoutFling } from "../../../_pictures/web/touch.js";

const HANDLE_NAMES = { apex: "apex", left: "left end", right: "right end" };
/** How far from a handle a finger may land, in pixels. */
const FINGER_REACH = 24;
const RAILS_MARGIN = 26;

/** Call `action` when `node` gets another width. @param {Element} node @param {AbortSignal} signal */
export function onWidth(node, action, signal) {
  let width = 0;
  const observer = new ResizeObserver(() => {
    if (node.clientWidth === width) return;
    width = node.clientWidth;
    // Drawing changes the height, which the observer must not see within its own call.
    if (width) requestAnimationFrame(action);
  });
  observer.observe(node);
  signal.addEventListener("abort", () => observer.disconnect());
}

/**
 * @param {object} owner
 * @param {() => void} owner.redraw The cursor or the size has changed.
 * @param {(places: number[][]) => void} owner.onMove The triangles are now here.
 * @param {() => void} [owner.onDrop] The move is over.
 * @param {(key: string, event: KeyboardEvent) => (() => void) | undefined} [owner.actionOf] Its own keys.
 * @param {AbortSignal} signal
 */
export function createRails({ redraw, onMove, onDrop, actionOf }, signal) {
  const node = svg("svg", { class: "board", tabindex: 0, role: "application" });
  const spoken = html("p", { class: "spoken", "aria-live": "polite" });
  const rails = { node, spoken, cursor: null, drag: null, byKeys: false, show, reset };
  let [view, frame] = [null, null];

  /** A narrow board is drawn anew and not scaled down, so that its labels and handles keep their size. */
  function show(next) {
    view = next;
    if (rails.cursor?.index >= view.names.length) rails.cursor = null;
    const width = Math.min(view.size.width, node.clientWidth || Infinity);
    const x = (point) => RAILS_MARGIN + ((width - 2 * RAILS_MARGIN) * point) / view.width;
    frame = { ...view.size, width, x };
    node.setAttribute("viewBox", `0 0 ${width} ${frame.height}`);
    node.replaceChildren(...paintTriangles({ ...view, cursor: rails.cursor }, frame));
    if (rails.cursor && rails.byKeys) speak();
    return frame;
  }

  function reset() {
    rails.cursor = rails.drag = null;
  }

  function speak() {
    const [{ index, part }, { names, places, look }] = [rails.cursor, view];
    const reach = (place) => (look === "intervals" ? [place[1], place[1], place[2]] : place);
    const met = names.filter((_, k) => k !== index && meet(reach(places[k]), reach(places[index])));
    const point = places[index][Object.keys(HANDLE_NAMES).indexOf(part)];
    const meeting = look === "apexes" ? "" : ` Meets ${met.join(", ") || "nothing"}.`;
    spoken.textContent = `${names[index]}, ${HANDLE_NAMES[part]} at ${point}.${meeting}`;
  }

  function move(from, part, by) {
    const moved = slide(from[rails.cursor.index], part, by, view.width);
    if (moved.part in HANDLE_NAMES) rails.cursor.part = moved.part;
    onMove(from.with(rails.cursor.index, moved.triangle));
  }

  /** What the pointer takes hold of. A finger is wider than a handle, so it takes the nearest one. */
  function grasp(event) {
    const [x, y] = pointerAt(node, event);
    const distance = (handle) => Math.hypot(handle.x - x, handle.y - y);
    const near = handlesOf(view, frame).filter((handle) => distance(handle) <= FINGER_REACH);
    const chosen = (handle) => Number(handle.index === rails.cursor?.index);
    const [nearest] = near.sort((a, b) => distance(a) - distance(b) || chosen(b) - chosen(a));
    const { part } = event.target.dataset;
    if (nearest && event.pointerType !== "mouse" && part !== "base") return nearest;
    const index = event.target.closest("[data-index]")?.dataset.index;
    if (index === undefined || !part) return null;
    return { index: Number(index), part: view.parts.includes(part) ? part : view.parts[0] };
  }

  withoutFling(node);
  node.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary || !view.parts.length) return;
    const held = grasp(event);
    rails.cursor = held && { index: held.index, part: held.part in HANDLE_NAMES ? held.part : view.parts[0] };
    rails.byKeys = false;
    if (held) {
      rails.drag = { part: held.part, from: view.places, x: pointerAt(node, event)[0] };
      node.setPointerCapture(event.pointerId);
    }
    redraw();
    // Redrawing removes the node under the pointer, and with it the browser's own change of focus.
    event.preventDefault();
    node.focus({ preventScroll: true, focusVisible: false });
  });
  node.addEventListener("pointermove", (event) => {
    if (!rails.drag) return;
    const { from, part, x } = rails.drag;
    move(from, part, Math.round((pointerAt(node, event)[0] - x) / (frame.x(1) - frame.x(0))));
  });
  for (const ending of ["pointerup", "pointercancel"]) {
    node.addEventListener(ending, () => {
      if (!rails.drag) return;
      rails.drag = null;
      onDrop?.();
    });
  }

  function step(by) {
    const handles = handlesOf(view, frame);
    const at = handles.findIndex(
      ({ index, part }) => index === rails.cursor?.index && part === rails.cursor.part,
    );
    const next = handles.at(at < 0 ? 0 : (at + by) % handles.length);
    rails.cursor = next ? { index: next.index, part: next.part } : null;
    redraw();
  }

  node.addEventListener("keydown", (event) => {
    // Otherwise "c" and "r" reach Streamlit.
    event.stopPropagation();
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const nudge = (by) => {
      if (!rails.cursor) return step(0);
      const all = event.shiftKey && ["whole", "base"].find((part) => view.parts.includes(part));
      move(view.places, all || rails.cursor.part, by);
      onDrop?.();
    };
    const arrows = {
      ArrowLeft: () => nudge(-1),
      ArrowRight: () => nudge(1),
      ArrowUp: () => step(-1),
      ArrowDown: () => step(1),
    };
    const action = arrows[key] ?? actionOf?.(key, event);
    const commanded = event.altKey || ((event.ctrlKey || event.metaKey) && !["z", "y"].includes(key));
    if (!action || commanded || rails.drag || !view.parts.length) return;
    event.preventDefault();
    rails.byKeys = true;
    action();
  });

  onWidth(node, () => view && redraw(), signal);
  return rails;
}
