// The graph beside the triangles: their own, or the target with what is missing and extra.
import { measure } from "../../../_pictures/web/canvas.js";
import { meetings } from "./sandbox-triangles.js";
import { around, html, svg } from "../../../_pictures/web/svg.js";

/**
 * @typedef {object} View
 * @property {string[]} names
 * @property {string[]} labels
 * @property {number[][]} places The triangles.
 * @property {{index: number, part: string} | null} cursor
 * @property {number[][] | null} compared The edges of the target, or of the graph before a preset.
 * @property {number[][] | null} layout Where the vertices of a target stand.
 * @property {number[]} suspects
 * @property {string[]} hues
 * @property {number[]} frame The size of the picture that `layout` was made for.
 */

/** Each pair that meets or should: `kind` is "right", "missing" or "extra". @param {View} view */
export function comparePairs({ places, compared }) {
  const drawn = meetings(places);
  const [have, want] = [drawn, compared ?? drawn].map((pairs) => new Set(pairs.map(String)));
  return [
    ...drawn.map((pair) => ({ pair, kind: want.has(String(pair)) ? "right" : "extra" })),
    ...(compared ?? []).filter((pair) => !have.has(String(pair))).map((pair) => ({ pair, kind: "missing" })),
  ];
}

/** @param {View} view @param {number[]} size Of the picture. @returns {SVGElement[]} */
export function paintGraph(view, size) {
  const { names, labels, layout, cursor, suspects, hues, frame } = view;
  const onRing = (_, i) => {
    const angle = (2 * Math.PI * i) / names.length;
    return [frame[0] * (0.5 + 0.38 * Math.sin(angle)), frame[1] * (0.5 - 0.43 * Math.cos(angle))];
  };
  // The places shrink with the picture, but the vertices and the margin that they need do not.
  const fitted = (place) => place.map((x, k) => 20 + ((x - 20) * (size[k] - 40)) / (frame[k] - 40));
  const dots = measure({ names: labels, places: (layout ?? names.map(onRing)).map(fitted) }, size[0]);
  const edges = comparePairs(view).map(({ pair, kind }) => {
    const [from, to] = pair.map((i) => dots[i].extent);
    // The layout of a target leaves room for its own edges only.
    const d = `M${around(from, to, layout && kind === "extra" ? dots.map((dot) => dot.extent) : [])}`;
    const near = pair.includes(cursor?.index) ? " near" : "";
    return svg("path", { d, class: `link ${kind}${near}`, "data-pair": String(pair) });
  });
  const vertices = dots.map(({ extent: [x, y, w, h] }, i) => {
    const states = `${i === cursor?.index ? " chosen" : ""}${suspects.includes(i) ? " suspect" : ""}`;
    return svg(
      "g",
      { class: `node${states}`, style: `--hue:${hues[i]}`, "data-index": i },
      svg("title", {}, names[i]),
      svg("rect", { x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: h }),
      svg("text", { x, y, style: `font-size:${h}px` }, labels[i]),
    );
  });
  return [...edges, ...vertices];
}

/** The legend of the graph, with the number of pairs of each kind. @param {View} view */
export function graphLegend(view) {
  const pairs = comparePairs(view);
  const words = view.layout
    ? { right: "right", missing: "missing", extra: "extra" }
    : view.compared
      ? { right: "kept", missing: "lost", extra: "gained" }
      : { right: "pairs that meet" };
  return Object.entries(words).map(([kind, text]) => {
    const sample = svg("line", { x1: 1, y1: 7, x2: 25, y2: 7, class: `sample ${kind}` });
    const swatch = svg("svg", { viewBox: "0 0 26 14", class: "swatch", "aria-hidden": "true" }, sample);
    return html("span", {}, swatch, `${text}: ${pairs.filter((pair) => pair.kind === kind).length}`);
  });
}
