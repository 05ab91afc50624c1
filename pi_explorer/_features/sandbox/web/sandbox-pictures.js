// The two pictures of the board: the triangles with their handles, and the graph.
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
 * @property {[number, number[]] | null} ghost A triangle, and the place that a hint gives it.
 * @property {number[]} suspects
 * @property {string[]} hues
 * @property {number[]} frame The size of the graph's picture.
 * @property {number} width The last point of each line.
 */

export const BOARD = { width: 780, height: 350, top: 54, bottom: 214, left: 50, span: 700 };

/** For each label, the lowest of three rows in which it covers no other. */
function labelRows(labels, xs) {
  const ends = [-Infinity, -Infinity, -Infinity];
  const rows = [];
  for (const i of [...xs.keys()].sort((a, b) => xs[a] - xs[b])) {
    const half = [...labels[i]].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 7.5 : 4.2), 1);
    const free = ends.findIndex((end) => end <= xs[i] - half);
    rows[i] = free < 0 ? ends.indexOf(Math.min(...ends)) : free;
    ends[rows[i]] = xs[i] + half;
  }
  return rows;
}

/** @param {View} view @returns {SVGElement[]} */
export function paintTriangles({ names, labels, places, cursor, ghost, hues, width }) {
  const { top, bottom } = BOARD;
  const x = (point) => BOARD.left + (BOARD.span * point) / width;
  const outline = ([apex, left, right]) => `${x(apex)},${top} ${x(right)},${bottom} ${x(left)},${bottom}`;
  const rows = labelRows(
    labels,
    places.map(([apex]) => x(apex)),
  );
  const pitch = Math.min(17, (BOARD.height - bottom - 16) / names.length);
  const group = (i, ...children) =>
    svg(
      "g",
      {
        class: i === cursor?.index ? "triangle chosen" : "triangle",
        style: `--hue:${hues[i]}`,
        "data-index": i,
      },
      svg("title", {}, names[i]),
      ...children,
    );
  const handle = (i, part, point, cy) => {
    const held = i === cursor?.index && part === cursor.part;
    return svg("circle", {
      cx: x(point),
      cy,
      r: 5.5,
      class: held ? "handle held" : "handle",
      "data-part": part,
    });
  };
  // The chosen triangle comes last, so that its handles lie on top where several share a point.
  const order = [...names.keys()].sort((a, b) => (a === cursor?.index) - (b === cursor?.index));
  const bodies = order.map((i) => {
    const [, left, right] = places[i];
    const y = bottom + 13 + pitch * i;
    const bar = { x: x(left) - 2, y, width: x(right) - x(left) + 4, height: pitch * 0.8, rx: 2 };
    const inside = bar.width > 14 * labels[i].length;
    const at = inside ? (x(left) + x(right)) / 2 : x(left) - 7;
    const tag = svg("text", { x: at, y: y + pitch * 0.4, class: inside ? "tag" : "tag outside" }, labels[i]);
    return group(
      i,
      svg("polygon", { points: outline(places[i]), "data-part": "whole" }),
      svg("rect", { ...bar, "data-part": "base" }),
      ...(pitch >= 11 ? [tag] : []),
    );
  });
  const handles = order.map((i) => {
    const [apex, left, right] = places[i];
    return group(
      i,
      svg("text", { x: x(apex), y: top - 16 - 14 * rows[i], "data-part": "apex" }, labels[i]),
      handle(i, "apex", apex, top),
      handle(i, "left", left, bottom),
      handle(i, "right", right, bottom),
    );
  });
  const lines = Object.entries({ "L₁": top, "L₂": bottom }).flatMap(([name, y]) => [
    svg("line", { x1: x(0) - 10, x2: x(width) + 10, y1: y, y2: y, class: "rail" }),
    svg("text", { x: 20, y }, name),
  ]);
  const hinted = ghost ? [svg("polygon", { points: outline(ghost[1]), class: "ghost" })] : [];
  return [...lines, ...bodies, ...hinted, ...handles];
}

/** Each pair that meets or should: `kind` is "right", "missing" or "extra". @param {View} view */
export function comparePairs({ places, compared }) {
  const drawn = meetings(places);
  const [have, want] = [drawn, compared ?? drawn].map((pairs) => new Set(pairs.map(String)));
  return [
    ...drawn.map((pair) => ({ pair, kind: want.has(String(pair)) ? "right" : "extra" })),
    ...(compared ?? []).filter((pair) => !have.has(String(pair))).map((pair) => ({ pair, kind: "missing" })),
  ];
}

/** @param {View} view @returns {SVGElement[]} */
export function paintGraph(view) {
  const { names, labels, layout, cursor, suspects, hues, frame } = view;
  const onRing = (_, i) => {
    const angle = (2 * Math.PI * i) / names.length;
    return [frame[0] * (0.5 + 0.38 * Math.sin(angle)), frame[1] * (0.5 - 0.43 * Math.cos(angle))];
  };
  const dots = measure({ names: labels, places: layout ?? names.map(onRing) }, frame[0]);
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
