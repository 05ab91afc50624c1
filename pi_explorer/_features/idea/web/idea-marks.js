// What the story draws beside the triangles: arrows between apexes, bands on a line, and the small graph.
import { APEX_DISC } from "../../sandbox/web/rails-picture.js";
import { arrowhead, between, svg } from "../../../_pictures/web/svg.js";

const IDEA_VERTEX = 13;

/** A group that is a button if it leads to a moment. */
function ideaMark(classes, leadsTo, label, ...children) {
  const asButton = { role: "button", tabindex: 0, "aria-label": label, "data-go": leadsTo };
  return svg("g", { class: classes, "data-mark": label, ...(leadsTo ? asButton : {}) }, ...children);
}

/** A line along some points, with a wide unseen twin to click on. */
function ideaStroke(points, pointed) {
  const line = (name) => svg("polyline", { class: name, points: points.join(" ") });
  return [
    line("reach"),
    line("stroke"),
    ...(pointed ? [svg("polygon", { points: arrowhead(points, 11) })] : []),
  ];
}

/** Arrows that point right pass above the line, and the others below it. */
export function paintArrows(arrows, apexes, { x, top, width }) {
  return arrows.map(([pair, reason, leadsTo]) => {
    const [from, to] = [...pair].map((name) => x(apexes[name]));
    const [way, share] = [to > from ? 1 : -1, Math.abs(to - from) / width];
    // A longer arrow stands higher and nearer the middle of its discs, so that nested ones stay apart.
    const [rise, inset] = [
      9 + Math.min(78, (top - APEX_DISC - 9) / 0.8) * share,
      Math.max(1, 7 - 12 * share),
    ];
    const [start, end] = [from + way * inset, to - way * inset];
    const points = Array.from({ length: 25 }, (_, k) => {
      const turn = (Math.PI * k) / 24;
      const along = 0.6 * ((1 - Math.cos(turn)) / 2) + 0.4 * (k / 24);
      return [start + (end - start) * along, top - way * (APEX_DISC + 1 + rise * Math.sin(turn))];
    });
    return ideaMark(
      `arrow ${reason}`,
      leadsTo,
      `arrow ${pair[0]} to ${pair[1]}`,
      ...ideaStroke(points.flat(), true),
    );
  });
}

/** A band lies round the apexes where only those are shown, and else behind the bases. */
export function paintBands(bands, look, { x, top, bottom, height }) {
  return bands.map(([left, right, label, leadsTo]) => {
    const [y, tall] = look === "apexes" ? [top - 20, 40] : [bottom - 9, height - bottom + 4];
    const box = { x: x(left), y, width: x(right) - x(left), height: tall, rx: look === "apexes" ? 20 : 4 };
    const at = { x: (x(left) + x(right)) / 2, y: look === "apexes" ? top + 31 : y - 10 };
    const words = leadsTo || !label ? [] : [svg("text", at, label)];
    const classes = `band ${look}${label === "pivot" ? " pivot" : ""}`;
    return ideaMark(classes, leadsTo, leadsTo ? `chain ${label}` : label, svg("rect", box), ...words);
  });
}

/** @param {Record<string, number[]>} graph Places in a unit square. @param {number[]} size */
export function paintSmallGraph(graph, { links = [], face = "" }, hueOf, [width, height]) {
  const margin = IDEA_VERTEX + 4;
  const at = (name) => graph[name].map((share, k) => margin + share * ([width, height][k] - 2 * margin));
  const lines = links.map(([pair, kind, leadsTo]) => {
    const ends = between(...[...pair].map((name) => [...at(name), IDEA_VERTEX, IDEA_VERTEX]));
    const strokes = ideaStroke(ends, ["arrow", "clash"].includes(kind));
    return ideaMark(`link ${kind}`, leadsTo, `edge ${pair[0]} ${pair[1]}`, ...strokes);
  });
  const vertices = Object.keys(graph).map((name) => {
    const [x, y] = at(name);
    const parts = [svg("circle", { cx: x, cy: y, r: IDEA_VERTEX }), svg("text", { x, y }, name)];
    return svg("g", { class: "vertex", style: `--hue:${hueOf(name)}` }, ...parts);
  });
  return [svg("polygon", { class: "face", points: [...face].flatMap(at).join(" ") }), ...lines, ...vertices];
}

/** The graph in words. */
export function describeLinks(links = []) {
  const words = {
    missing: " is missing",
    extra: " is a diagonal",
    arrow: " in this order",
    clash: " in this order",
  };
  return `The graph: ${links.map(([[x, y], kind]) => `${x} ${y}${words[kind] ?? ""}`).join(", ")}.`;
}

/** The button among `marks` whose line passes nearest to a click, so that crossing arrows can be told apart. */
export function nearestMark(picture, [x, y]) {
  const distance = (mark) => {
    const line = mark.querySelector(".stroke");
    const length = line.getTotalLength();
    const points = Array.from({ length: 41 }, (_, k) => line.getPointAtLength((length * k) / 40));
    return Math.min(...points.map((point) => Math.hypot(point.x - x, point.y - y)));
  };
  const marks = [...picture.querySelectorAll("[data-go]:has(.stroke)")];
  return marks.filter((mark) => distance(mark) < 26).sort((a, b) => distance(a) - distance(b))[0];
}
