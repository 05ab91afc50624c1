// The shapes of a Scene, as `render/browser.py` sends them.
import { arrowhead, svg } from "./svg.js";

/**
 * @typedef {import("./svg.js").Style} Style
 * @typedef {{kind: string, at: number[], style: number, key?: string, tags?: string[], since?: number,
 *   until?: number, text?: string, size?: number, align?: string, math?: boolean, rows?: string[],
 *   styles?: number[], color?: string}} Shape
 */

/** @param {Style} style */
function stroked({ width, dash }) {
  const pattern = { dashed: "6 4", dotted: `0.1 ${1.5 * width + 1.4}` }[dash];
  const cap = dash === "dashed" ? "butt" : "round";
  return { class: "ink", "stroke-width": width, "stroke-dasharray": pattern, "stroke-linecap": cap };
}

const PAINTERS = {
  line: ({ at, key }, style) => [
    svg("polyline", { points: at.join(" "), ...stroked(style) }),
    ...(key ? [svg("polyline", { points: at.join(" "), class: "target" })] : []),
  ],
  arrow: (shape, style) => [
    ...PAINTERS.line(shape, style),
    svg("polygon", { points: arrowhead(shape.at, 7 + 1.6 * style.width), class: "head" }),
  ],
  area: ({ at }, style) => [
    svg("polygon", { points: at.join(" "), ...stroked(style), "fill-opacity": style.fill }),
  ],
  dot: ({ at: [x, y, w, h], text, size }, style) => {
    const frame = { x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: style.square ? h / 5 : h };
    return [
      svg("rect", { ...frame, class: "paper" }),
      svg("rect", {
        ...frame,
        class: "ink",
        "stroke-width": Math.min(style.width, 2),
        "fill-opacity": style.fill,
      }),
      ...(text ? [svg("text", { x, y, "font-size": size, class: "label" }, text)] : []),
    ];
  },
  text: ({ at: [x, y], text, size, align, math }) => [
    svg(
      "text",
      { x, y, "font-size": size, style: `text-anchor:${align}`, class: math ? "math" : undefined },
      text,
    ),
  ],
  grid: ({ at: [x, y], size, rows, styles }, _, looks) =>
    styles.map((number, code) => {
      const side = size * 0.86;
      const cell = (i, j) => `M${x + (j + 0.07) * size} ${y + (i + 0.07) * size}h${side}v${side}h${-side}z`;
      const d = rows.flatMap((row, i) => [...row].map((c, j) => (Number(c) === code + 1 ? cell(i, j) : "")));
      const { color, fill } = looks[number];
      return svg("path", { d: d.join(""), style: `fill:${color}`, "fill-opacity": Math.min(1, fill + 0.25) });
    }),
};

/** One shape as a group. @param {Shape} shape @param {Style[]} styles */
export function paint(shape, styles) {
  const style = styles[shape.style];
  const look = `--hue:${shape.color ?? style.color}${shape.text ? `; --size:${shape.size}` : ""}`;
  const attributes = { class: `shape ${shape.kind}`, style: look, "data-key": shape.key };
  return svg("g", attributes, ...PAINTERS[shape.kind](shape, style, styles));
}

const SWATCHES = {
  line: [1, 7, 25, 7],
  arrow: [1, 7, 25, 7],
  dot: [13, 7, 6, 6],
  area: [2, 2, 24, 2, 24, 12, 2, 12],
};

/** The sample beside a line of a legend. @param {string} kind @param {number} style @param {Style[]} styles */
export function swatch(kind, style, styles) {
  const frame = { viewBox: "0 0 26 14", class: "swatch", "aria-hidden": "true" };
  return svg("svg", frame, paint({ kind, style, at: SWATCHES[kind] }, styles));
}
