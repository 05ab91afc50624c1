// The editor's picture of its drawing.
import { arrowhead, between, svg } from "./svg.js";

/**
 * @typedef {object} Marks What is going on, beside the drawing itself.
 * @property {number | null} vertex The selected vertex.
 * @property {number[] | null} pair The selected edge.
 * @property {number | null} cursor The vertex that the keyboard is on.
 * @property {{from: number, at: number[], over: number | null} | null} drag
 */

/** @param {{extent: number[]}[]} dots */
function anyOverlap(dots) {
  return dots.some(({ extent: [x, y, w, h] }, i) =>
    dots.slice(0, i).some(({ extent: [a, b, v] }) => Math.abs(x - a) < w + v && Math.abs(y - b) < 2 * h),
  );
}

/**
 * For each vertex, its label and its extent [x, y, half width, half height]. A wide one moves in from the
 * side of a picture that is `width` wide. Python cuts the names: each of `cuts` has shorter labels than the
 * one before, and the first whose labels clear each other is taken.
 * @param {{names: string[], places: number[][]}} drawing @param {Map<string, string>[]} cuts
 */
export function measure({ names, places }, width, cuts = [new Map()]) {
  const radius = names.length <= 16 ? 17 : names.length <= 40 ? 13 : names.length <= 52 ? 10 : 8.5;
  let dots;
  for (const cut of cuts) {
    dots = names.map((name, i) => {
      const label = [...(cut.get(name) ?? name)];
      const ems = label.reduce((sum, letter) => sum + (letter > "\u2e7f" || letter === "…" ? 1.05 : 0.58), 0);
      const [[x, y], half] = [places[i], Math.max(radius, (ems * radius) / 2 + 4)];
      return {
        label: label.join(""),
        extent: [Math.min(Math.max(x, half + 1), width - half - 1), y, half, radius],
      };
    });
    if (!anyOverlap(dots)) break;
  }
  return dots;
}

function connection(at, directed, attributes) {
  const [x1, y1, x2, y2] = at;
  const ends = { x1, y1, x2, y2 };
  const head = directed ? [svg("polygon", { points: arrowhead(at, 10) })] : [];
  return svg("g", attributes, svg("line", { ...ends, class: "target" }), svg("line", ends), ...head);
}

/**
 * @param {import("./drawing.js").Drawing} drawing @param {Marks} marks
 * @param {{width: number, cuts: Map<string, string>[], hues: string[]}} look With no hues, vertices are plain.
 */
export function paintDrawing(drawing, { vertex, pair, cursor, drag }, { width, cuts, hues }) {
  const dots = measure(drawing, width, cuts);
  const edges = drawing.pairs.map(([i, j]) =>
    connection(between(dots[i].extent, dots[j].extent), drawing.isOrder, {
      class: `edge${pair?.[0] === i && pair[1] === j ? " selected" : ""}`,
      "data-pair": `${i},${j}`,
    }),
  );
  const vertices = dots.map(({ label, extent: [x, y, w, h] }, i) => {
    const states = { selected: i === vertex || i === drag?.over, cursor: i === cursor };
    const classes = ["vertex", ...Object.keys(states).filter((state) => states[state])];
    const style = `--size:${h}${hues.length ? `; --hue:${hues[i % hues.length]}` : ""}`;
    return svg(
      "g",
      { class: classes.join(" "), "data-vertex": i, style },
      svg("title", {}, drawing.names[i]),
      svg("rect", { x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: h }),
      svg("text", { x, y }, label),
    );
  });
  if (!drag) return [...edges, ...vertices];
  const start = dots[drag.from].extent;
  const end = drag.over === null ? [...drag.at, start[3], start[3]] : dots[drag.over].extent;
  const band = connection(between(start, end), drawing.isOrder, { class: "edge band" });
  const ghost = svg("circle", { cx: end[0], cy: end[1], r: end[3], class: "ghost" });
  return [...edges, band, ...vertices, ghost];
}
