// The picture that the student answers in: by tapping, by dragging, or with the keyboard.
import { GESTURES } from "./practice-gestures.js";
import { createPanel } from "../../../_pictures/web/panel.js";
import { paint } from "../../../_pictures/web/shapes.js";
import { around, html, pointerAt, svg } from "../../../_pictures/web/svg.js";

const PAD_REACH = 16;
const PAD_KEYS = "The arrow keys go from dot to dot, and Enter taps.";

/**
 * @param {any} way As `wire.py` sends it.
 * @param {(marks: number[][]) => void} onChange
 * @param {(words: string) => void} onRefusal
 */
export function createPad(way, onChange, onRefusal) {
  const { figure, targets, names, pairs, looks } = way;
  const [[scene], gesture, isLine] = [figure.scenes, GESTURES[way.gesture], way.gesture === "line"];
  const { node, picture } = createPanel(scene, figure.styles, () => {});
  const spoken = node.appendChild(html("span", { class: "spoken", "aria-live": "polite" }));
  const homes = targets.map((name) => scene.anchors[name]);
  const targetOf = (shape) => targets.findIndex((name) => shape.kind === "dot" && shape.tags?.includes(name));
  let [marks, blamed] = [[], []];
  /** The first of two taps; the target that the keyboard is on; the pointer that is down. */
  let [held, cursor, drag] = [null, null, null];

  picture.classList.add("pad");
  picture.tabIndex = 0;
  picture.setAttribute("role", "application");
  picture.setAttribute("aria-label", `${scene.alt} ${PAD_KEYS}`);

  /** Where each target stands. Only on a line do they move. */
  const placesOf = (now) => homes.map((home, i) => (isLine ? homes[now.findIndex(([k]) => k === i)] : home));

  function targetAt({ clientX, clientY }, anyHeight = false) {
    const [x, y] = pointerAt(picture, { clientX, clientY });
    const gaps = placesOf(marks).map(([a, b, w, h]) =>
      anyHeight ? Math.abs(x - a) : Math.hypot(Math.max(0, Math.abs(x - a) - w + h), y - b) - h,
    );
    const least = Math.min(...gaps);
    return anyHeight || least < PAD_REACH ? gaps.indexOf(least) : null;
  }

  function redraw() {
    const sliding = isLine && drag?.at;
    const now = sliding ? gesture.link(marks, drag.from, drag.over) : marks;
    const places = placesOf(now);
    if (sliding) places[drag.from] = [drag.at[0], places[drag.from][1] - 14, ...places[drag.from].slice(2)];
    const stroke = (at) =>
      paint({ kind: way.arrows ? "arrow" : "line", at, style: looks.line }, figure.styles);
    const lines = (gesture.lines?.(now, pairs) ?? []).map(([i, j]) =>
      stroke(around(places[i], places[j], places)),
    );
    if (drag?.at && gesture.link && !isLine)
      lines.push(stroke([...places[drag.from].slice(0, 2), ...drag.at]));
    const ring = (i, name, by) => {
      const [x, y, w, h] = places[i];
      const [width, height] = [2 * (w + by), 2 * (h + by)];
      return svg("rect", { x: x - w - by, y: y - h - by, width, height, rx: h + by, class: `ring ${name}` });
    };
    const dots = scene.shapes.filter((shape) => targetOf(shape) >= 0);
    const scenery = scene.shapes.filter((shape) => targetOf(shape) < 0 && !isCovered(shape, now));
    const [under, over] = gesture.tap ? [lines, []] : [[], lines];
    picture.replaceChildren(
      svg("g", { class: "trail" }, ...under),
      ...scenery.map((shape) => paint(shape, figure.styles)),
      ...blamed.map((i) => ring(i, "blamed", 4)),
      svg("g", { class: "drawn" }, ...over),
      ...dots.map((shape) => {
        const i = targetOf(shape);
        const look = gesture.look?.(now, i) ?? "";
        const dot = paint({ ...shape, at: places[i], style: looks[look] ?? shape.style }, figure.styles);
        Object.assign(dot.dataset, { target: i, look });
        return dot;
      }),
      ...(held === null ? [] : [ring(held, "held", 4)]),
      ...(cursor === null ? [] : [ring(cursor, "cursor", 8)]),
    );
  }

  /** An arrow takes the place of its dashed line. */
  function isCovered({ key }, now) {
    return way.arrows && now.some(([i, j]) => key === `g:${Math.min(i, j)}:${Math.max(i, j)}`);
  }

  function link(i, j) {
    const next = gesture.link(marks, i, j, pairs);
    held = null;
    if (next) onChange(next);
    else onRefusal(`${names[i]} and ${names[j]} meet. Only a dashed line takes an arrow.`);
  }

  function tap(i) {
    if (gesture.tap) onChange(gesture.tap(marks, i, pairs));
    else if (held === null || held === i) held = held === i ? null : i;
    else link(held, i);
  }

  function announce() {
    const place = isLine ? `place ${marks.findIndex(([k]) => k === cursor) + 1}` : "";
    const own = (gesture.lines?.(marks, pairs) ?? []).filter((pair) => pair.includes(cursor));
    const lines = own.map(([i, j]) => `${names[i]} to ${names[j]}`);
    const look = cursor === held ? "held" : gesture.look?.(marks, cursor);
    spoken.textContent = [names[cursor], look, place, ...lines].filter(Boolean).join(", ");
  }

  // A finger that comes down on a dot drags it. Anywhere else it scrolls the page.
  const holdStill = (event) => targetAt(event.changedTouches[0]) !== null && event.preventDefault();
  picture.addEventListener("touchstart", holdStill, { passive: false });
  picture.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    // Two thumbs in quick turns overlap: the second one ends the tap of the first.
    if (drag && !drag.at) tap(drag.from);
    const from = targetAt(event);
    cursor = null;
    drag = from === null ? null : { from, over: from, id: event.pointerId, start: event, at: null };
    if (drag) picture.setPointerCapture(event.pointerId);
    else if (event.pointerType !== "touch") held = null;
    redraw();
  });
  picture.addEventListener("pointermove", (event) => {
    picture.classList.toggle("near", targetAt(event) !== null);
    if (drag?.id !== event.pointerId) return;
    if (!drag.at && Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) < 12)
      return;
    const over = targetAt(event, isLine);
    Object.assign(drag, { over, at: pointerAt(picture, event) });
    redraw();
  });
  picture.addEventListener("pointerup", (event) => {
    if (drag?.id !== event.pointerId) return;
    const { from, over } = drag;
    drag = null;
    if (over === from) tap(from);
    else if (over !== null && gesture.link) link(from, over);
    else if (over !== null && way.gesture === "walk") {
      if (marks.at(-1)?.[0] !== from) tap(from);
      tap(over);
    }
    redraw();
  });
  picture.addEventListener("pointercancel", (event) => {
    if (drag?.id === event.pointerId) drag = null;
    redraw();
  });
  picture.addEventListener("keydown", (event) => {
    const places = placesOf(marks);
    const row = (i) => (way.gesture === "climb" ? -places[i][1] : targets[i][0] === "V");
    const order = [...targets.keys()].sort((i, j) => row(i) - row(j) || places[i][0] - places[j][0]);
    const by = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") held = null;
    else if (!by && event.key !== "Enter" && event.key !== " ") return;
    else if (cursor === null) cursor = order[0];
    else if (by) cursor = order.at((order.indexOf(cursor) + by) % order.length);
    else tap(cursor);
    event.preventDefault();
    event.stopPropagation();
    redraw();
    if (cursor !== null) announce();
  });
  picture.addEventListener("focus", () => {
    if (!picture.matches(":focus-visible") || drag) return;
    cursor ??= isLine ? marks[0][0] : 0;
    redraw();
    announce();
  });
  picture.addEventListener("blur", () => {
    cursor = null;
    redraw();
  });

  /** @param {number[][]} next @param {number[]} culprits The targets that the judge speaks of. */
  function show(next, culprits) {
    [marks, blamed] = [next, culprits];
    redraw();
  }

  return { node, show };
}
