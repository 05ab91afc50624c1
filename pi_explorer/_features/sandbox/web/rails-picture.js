// The picture of the triangles on their two lines.
import { svg } from "../../../_pictures/web/svg.js";

/**
 * @typedef {object} RailsView
 * @property {string[]} names
 * @property {string[]} labels
 * @property {number[][]} places The triangles.
 * @property {string[]} hues
 * @property {number} width The last point of each line.
 * @property {import("./sandbox-triangles.js").Part[]} parts What can be moved. A handle comes first.
 * @property {"triangles" | "intervals" | "apexes"} look Both lines, the lower one, or the upper one.
 * @property {Size} size
 * @property {boolean} [discs] Whether each apex is a disc that holds its label, which leaves room for arrows.
 * @property {[number, number[]] | null} [ghost] A triangle, and the place that a hint gives it.
 * @property {{index: number, part: string} | null} [cursor]
 *
 * @typedef {{width: number, height: number, top: number, bottom: number, pitch: number}} Size `pitch` is the
 *   height of the bar that repeats a base, or 0 for no bars.
 * @typedef {Size & {x: (point: number) => number}} Frame
 */

export const APEX_DISC = 13;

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

/** The middle of the bar of triangle i. @param {Frame} frame */
const barLevel = ({ bottom, pitch }, i) => bottom + 13 + pitch * (i + 0.4);

/** The corners that can be moved, in the order of the keys. @param {RailsView} view @param {Frame} frame */
export function handlesOf({ places, parts, look }, frame) {
  return places.flatMap((place, index) => {
    const low = look === "intervals" ? barLevel(frame, index) : frame.bottom;
    return ["apex", "left", "right"]
      .map((part, k) => ({ index, part, x: frame.x(place[k]), y: k ? low : frame.top }))
      .filter(({ part }) => parts.includes(part));
  });
}

/** @param {RailsView} view @param {Frame} frame */
function paintBar({ places, labels }, frame, i) {
  const [left, right] = places[i].slice(1).map(frame.x);
  const [y, height] = [barLevel(frame, i), frame.pitch * 0.8];
  const bar = { x: left - 2, y: y - height / 2, width: right - left + 4, height, rx: 3, "data-part": "base" };
  const inside = bar.width > 14 * labels[i].length + (frame.pitch > 20 ? 24 : 0);
  const gap = frame.pitch > 20 ? 13 : 7;
  const tag = { x: inside ? (left + right) / 2 : left - gap, y, class: inside ? "tag" : "tag outside" };
  return [svg("rect", bar), ...(frame.pitch >= 11 ? [svg("text", tag, labels[i])] : [])];
}

/** @param {RailsView} view @param {Frame} frame @returns {SVGElement[]} */
export function paintTriangles(view, frame) {
  const { names, labels, places, cursor, ghost, hues, look, discs } = view;
  const { top, bottom, x } = frame;
  const outline = ([apex, left, right]) => `${x(apex)},${top} ${x(right)},${bottom} ${x(left)},${bottom}`;
  const apexes = places.map(([apex]) => x(apex));
  const [rows, handles] = [labelRows(labels, apexes), handlesOf(view, frame)];
  const held = (i, part) => (i === cursor?.index && part === cursor.part ? " held" : "");
  const group = (i, ...children) => {
    const states = `${i === cursor?.index ? " chosen" : ""}${view.parts.length ? " movable" : ""}`;
    const attributes = { class: `triangle${states}`, style: `--hue:${hues[i]}`, "data-index": i };
    return svg("g", attributes, svg("title", {}, names[i]), ...children);
  };
  const body = (i) => [
    ...(look === "triangles" ? [svg("polygon", { points: outline(places[i]), "data-part": "whole" })] : []),
    ...(look !== "apexes" && frame.pitch ? paintBar(view, frame, i) : []),
  ];
  const dot = ({ index, part, x: cx, y: cy }) =>
    svg("circle", { cx, cy, r: discs ? 7 : 5.5, class: `handle${held(index, part)}`, "data-part": part });
  const apex = (i) => {
    const disc = {
      cx: apexes[i],
      cy: top,
      r: APEX_DISC,
      class: `disc${held(i, "apex")}`,
      "data-part": "apex",
    };
    const y = discs ? top : top - 16 - 14 * rows[i];
    const label = svg("text", { x: apexes[i], y, "data-part": "apex" }, labels[i]);
    return look === "intervals" ? [] : discs ? [svg("circle", disc), label] : [label];
  };
  const dots = (i) =>
    handles.filter(({ index, part }) => index === i && !(discs && part === "apex")).map(dot);
  const lines = { triangles: [top, bottom], intervals: [bottom], apexes: [top] }[look].map((y) =>
    svg("line", { x1: x(0) - 14, x2: x(view.width) + 14, y1: y, y2: y, class: "rail" }),
  );
  // The chosen triangle comes last, so that its handles lie on top where several share a point.
  const order = [...names.keys()].sort((a, b) => (a === cursor?.index) - (b === cursor?.index));
  return [
    ...lines,
    ...order.map((i) => group(i, ...body(i))),
    ...(ghost ? [svg("polygon", { points: outline(ghost[1]), class: "ghost" })] : []),
    ...order.map((i) => group(i, ...apex(i), ...dots(i))),
  ];
}
