// The editor's picture of its drawing.
import { arrowhead, between, svg } from "./svg.js";

/**
 * @typedef {object} Marks What is going on, beside the drawing itself.
 * @property {number | null} vertex The selected vertex.
 * @property {number[] | null} pair The selected edge.
 * @property {number | null} cursor The vertex that the keyboard is on.
 * @property {{from: number, at: number[], over: number | null} | null} drag
 */

/** For each vertex, its label and its extent [x, y, half width, half height]. */
export function measure({ names, places }) {
  const radius = names.length <= 16 ? 17 : names.length <= 40 ? 13 : 10;
  const room = names.length <= 12 ? 10 : names.length <= 24 ? 5 : 3;
  // Long names often differ only at the end.
  const tail = Math.floor(room / 3);
  return names.map((name, i) => {
    const letters = [...name];
    const label =
      letters.length > room ? [...letters.slice(0, room - 1 - tail), "…", ...letters.slice(-tail)] : letters;
    const width =
      label.reduce((sum, letter) => sum + (letter > "\u2e7f" || letter === "…" ? 1.05 : 0.58), 0) * radius;
    return { label: label.join(""), extent: [...places[i], Math.max(radius, width / 2 + 4), radius] };
  });
}

function connection(at, directed, attributes) {
  const [x1, y1, x2, y2] = at;
  const ends = { x1, y1, x2, y2 };
  const head = directed ? [svg("polygon", { points: arrowhead(at, 10) })] : [];
  return svg("g", attributes, svg("line", { ...ends, class: "target" }), svg("line", ends), ...head);
}

/** @param {import("./drawing.js").Drawing} drawing @param {Marks} marks @returns {SVGElement[]} */
export function paintDrawing(drawing, { vertex, pair, cursor, drag }) {
  const dots = measure(drawing);
  const edges = drawing.pairs.map(([i, j]) =>
    connection(between(dots[i].extent, dots[j].extent), drawing.isOrder, {
      class: `edge${pair?.[0] === i && pair[1] === j ? " selected" : ""}`,
      "data-pair": `${i},${j}`,
    }),
  );
  const vertices = dots.map(({ label, extent: [x, y, w, h] }, i) => {
    const states = { selected: i === vertex || i === drag?.over, cursor: i === cursor };
    const classes = ["vertex", ...Object.keys(states).filter((state) => states[state])];
    return svg(
      "g",
      { class: classes.join(" "), "data-vertex": i },
      svg("title", {}, drawing.names[i]),
      svg("rect", { x: x - w, y: y - h, width: 2 * w, height: 2 * h, rx: h }),
      svg("text", { x, y, "font-size": h }, label),
    );
  });
  if (!drag) return [...edges, ...vertices];
  const start = dots[drag.from].extent;
  const end = drag.over === null ? [...drag.at, start[3], start[3]] : dots[drag.over].extent;
  const band = connection(between(start, end), drawing.isOrder, { class: "edge band" });
  const ghost = svg("circle", { cx: end[0], cy: end[1], r: end[3], class: "ghost" });
  return [...edges, band, ...vertices, ghost];
}
