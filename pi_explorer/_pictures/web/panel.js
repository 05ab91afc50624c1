// One scene on the screen: its picture, its legend, and the lighting of its shapes.
import { createCrowd } from "./crowd.js";
import { keepLegible } from "./legible.js";
import { paint, swatch } from "./shapes.js";
import { around, html, svg } from "./svg.js";

/**
 * @typedef {{html: string, lit: string[], strokes?: any[][], scenes?: string[], line?: number,
 *   inset?: number}} Highlight
 */

/** An empty picture between its title and a footer. @param {any} scene @param {HTMLElement} footer */
export function frameOf({ name, title, width, height, alt }, footer) {
  const viewBox = `-3 -3 ${width + 6} ${height + 6}`;
  const picture = svg("svg", { viewBox, role: "img", "aria-label": alt, class: "picture" });
  const attributes = { "data-scene": name, style: `--width:${width}; --height:${height}; --area:${name}` };
  return { node: html("figure", attributes, html("figcaption", {}, title), picture, footer), picture };
}

/**
 * @param {any} scene @param {import("./svg.js").Style[]} styles
 * @param {ReturnType<import("./glide.js").createGlider>} glide
 */
export function createPanel(scene, styles, glide = () => {}) {
  const shapes = scene.shapes.map((shape) => ({ ...shape, node: paint(shape, styles) }));
  const overlay = svg("g", { class: "overlay" });
  const legend = scene.legend.map(([kind, style, text]) =>
    html("span", {}, swatch(kind, style, styles), text),
  );
  const [note, notice] = [scene.note, ""].map((text) => html("span", { class: "note" }, text));
  const { node, picture } = frameOf(scene, html("div", { class: "legend" }, ...legend, note, notice));
  const crowd = createCrowd(picture, shapes, notice);
  keepLegible(picture, crowd.resize);
  node.classList.toggle("tile", scene.width <= 180);
  picture.append(...shapes.map((shape) => shape.node), overlay);
  if (shapes.some((shape) => shape.key)) picture.tabIndex = 0;
  let inView = [];
  let shownStep = null;

  /**
   * @param {number} step @param {Highlight | undefined} highlight
   * @param {string | null} pointed The key that a click would choose.
   * @param {string | null} focus The key under the pointer, or else the pinned one.
   */
  function show(step, highlight, pointed = null, focus = null) {
    if (step !== shownStep) {
      shownStep = step;
      const isSeen = ({ since = 0, until }) => since <= step && (until === undefined || step < until);
      for (const shape of shapes) shape.node.classList.toggle("gone", !isSeen(shape));
      inView = shapes.filter(isSeen);
      glide(inView, styles);
    }
    const meant = highlight && (highlight.scenes?.includes(scene.name) ?? true);
    const lit = new Set(meant ? highlight.lit : []);
    let anyLit = false;
    for (const { node, key, tags = [] } of shapes) {
      const shines = !node.classList.contains("gone") && (lit.has(key) || tags.some((tag) => lit.has(tag)));
      node.classList.toggle("lit", shines);
      node.classList.toggle("pointed", key === pointed);
      anyLit ||= shines;
    }
    crowd.show(focus);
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

  const keys = () => [...new Set(inView.map((shape) => shape.key).filter(Boolean))];
  /** What a shape with no topic is called, for a screen reader. */
  const nameOf = (key) => inView.find((shape) => shape.key === key && shape.text)?.text;
  return { node, picture, keys, nameOf, show };
}
