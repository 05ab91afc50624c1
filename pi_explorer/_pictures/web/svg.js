// Building DOM and SVG nodes. Text goes in as text nodes, so a vertex name never becomes markup.

/**
 * @typedef {{color: string, width: number, dash: string, fill: number, square: boolean}} Style
 * @typedef {Record<string, string | number | undefined>} Attributes
 */

/** @param {Element} node @param {Attributes} attributes @param {(Node | string)[]} children */
function fillIn(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, String(value));
  }
  node.append(...children);
  return node;
}

/** An HTML element. @param {string} tag @param {Attributes} attributes @param {...(Node | string)} children */
export function html(tag, attributes = {}, ...children) {
  return fillIn(document.createElement(tag), attributes, children);
}

/** An SVG element. @param {string} tag @param {Attributes} attributes @param {...(Node | string)} children */
export function svg(tag, attributes = {}, ...children) {
  return fillIn(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} text @param {string} label What it does. @param {() => void} action */
export function button(text, label, action) {
  const node = html("button", { type: "button", title: label, "aria-label": label }, text);
  node.addEventListener("click", action);
  return node;
}

/** Where a pointer is, in the units of a picture. @param {SVGSVGElement} picture @param {MouseEvent} event */
export function pointerAt(picture, event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    picture.getScreenCTM().inverse(),
  );
  return [x, y];
}

/** The segment between the rims of two dots, each [x, y, half width, half height], as [x0, y0, x1, y1]. */
export function between(a, b) {
  const rim = ([x, y, w, h], [toX, toY]) => {
    const reach = Math.hypot((toX - x) / (w + 1), (toY - y) / (h + 1)) || 1;
    return [x + (toX - x) / reach, y + (toY - y) / reach];
  };
  return [...rim(a, b), ...rim(b, a)];
}

/** The corners of an arrowhead on the end of a path. @param {number[]} path @param {number} size */
export function arrowhead(path, size) {
  const [x0, y0, x, y] = path.slice(-4);
  const angle = Math.atan2(y - y0, x - x0);
  const barb = (turn) => [x - size * Math.cos(angle + turn), y - size * Math.sin(angle + turn)];
  return [x, y, ...barb(0.38), ...barb(-0.38)].join(" ");
}

/** The path between two dots, which bows just enough to miss the others. As `join` in `geometry.py`. */
export function around(from, to, dots) {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const obstacles = dots.flatMap(([x, y, w, h]) => {
    const along = ((x - from[0]) * dx + (y - from[1]) * dy) / length;
    const [aside, reach] = [(y - from[1]) * dx - (x - from[0]) * dy, h + (w - h) * Math.abs(dy)];
    return along > 0.05 && along < 0.95 ? [{ share: 4 * along * (1 - along), aside, reach }] : [];
  });
  const depth = (bend, { share, aside, reach }) => Math.max(0, reach + 6 - Math.abs(aside - share * bend));
  const cost = (bend) => obstacles.reduce((sum, dot) => sum + depth(bend, dot) ** 2, bend ** 2 / 30);
  let bend = 0;
  if (obstacles.some(({ aside, reach }) => Math.abs(aside) < reach + 3)) {
    for (let size = 3; size <= Math.min(length / 3, 48); size += 3) {
      for (const other of [size, -size]) if (cost(other) < cost(bend)) bend = other;
    }
  }
  if (!bend) return between(from, to);
  const control = [(from[0] + to[0]) / 2 - 2 * bend * dy, (from[1] + to[1]) / 2 + 2 * bend * dx];
  const [start, end] = [from, to].map((dot) => between(dot, [...control, 0, 0]));
  const at = (t) =>
    [0, 1].map((k) => (1 - t) ** 2 * start[k] + 2 * t * (1 - t) * control[k] + t ** 2 * end[k]);
  return Array.from({ length: 13 }, (_, k) => at(k / 12)).flat();
}
