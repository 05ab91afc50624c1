// One scene on the screen: its picture, its legend, and the lighting of its shapes.
import { paint, swatch } from "./shapes.js";
import { around, html, svg } from "./svg.js";

/** @typedef {{html: string, lit: string[], strokes?: any[][], scenes?: string[], line?: number}} Highlight */

/** @param {any} scene @param {import("./svg.js").Style[]} styles */
export function createPanel(scene, styles) {
  const shapes = scene.shapes.map((shape) => ({ ...shape, node: paint(shape, styles) }));
  const overlay = svg("g", { class: "overlay" });
  const picture = svg(
    "svg",
    {
      viewBox: `-3 -3 ${scene.width + 6} ${scene.height + 6}`,
      role: "img",
      "aria-label": scene.alt,
      class: "picture",
    },
    ...shapes.map((shape) => shape.node),
    overlay,
  );
  const keys = [...new Set(shapes.map((shape) => shape.key).filter(Boolean))];
  if (keys.length) picture.tabIndex = 0;
  const legend = scene.legend.map(([kind, style, text]) =>
    html("span", {}, swatch(kind, style, styles), text),
  );
  const node = html(
    "figure",
    {
      "data-scene": scene.name,
      style: `--width:${scene.width}; --height:${scene.height}; grid-area:${scene.name}`,
    },
    html("figcaption", {}, scene.title),
    picture,
    html("div", { class: "legend" }, ...legend, html("span", { class: "note" }, scene.note)),
  );

  /** @param {number} step @param {Highlight | undefined} highlight */
  function show(step, highlight) {
    const meant = highlight && (highlight.scenes?.includes(scene.name) ?? true);
    const lit = new Set(meant ? highlight.lit : []);
    let anyLit = false;
    for (const { node, key, tags = [], since = 0, until } of shapes) {
      const seen = since <= step && (until === undefined || step < until);
      const shines = seen && (lit.has(key) || tags.some((tag) => lit.has(tag)));
      node.classList.toggle("gone", !seen);
      node.classList.toggle("lit", shines);
      anyLit ||= shines;
    }
    const strokes = (meant ? (highlight.strokes ?? []) : [])
      .filter(([start, end]) => start in scene.anchors && end in scene.anchors)
      .map(([start, end, style, arrow]) => {
        const at = around(scene.anchors[start], scene.anchors[end], Object.values(scene.anchors));
        return paint({ kind: arrow ? "arrow" : "line", at, style }, styles);
      });
    overlay.replaceChildren(...strokes);
    picture.classList.toggle("faded", anyLit || strokes.length > 0);
    picture.classList.toggle("stroked", strokes.length > 0);
  }

  return { node, picture, keys, show };
}
