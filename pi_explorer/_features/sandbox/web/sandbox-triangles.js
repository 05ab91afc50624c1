// The geometry of the board. A triangle is [apex, left, right], in whole steps along its two lines.

/**
 * @typedef {{names: string[], places: number[][]}} Board `places` holds the triangles.
 * @typedef {"apex" | "left" | "right" | "base" | "whole"} Part
 */

/** Triangles that touch do meet. @param {number[]} a @param {number[]} b */
export function meet(a, b) {
  return !(a[0] < b[0] && a[2] < b[1]) && !(b[0] < a[0] && b[2] < a[1]);
}

/** The pairs [i, j], with i < j, whose triangles meet. @param {number[][]} triangles */
export function meetings(triangles) {
  return triangles.flatMap((a, i) => triangles.flatMap((b, j) => (i < j && meet(a, b) ? [[i, j]] : [])));
}

/**
 * Slide a part of a triangle, as far as the lines go. An end that passes the other becomes the other.
 * @param {number[]} triangle @param {Part} part @param {number} by @param {number} width
 * @returns {{triangle: number[], part: Part}}
 */
export function slide(triangle, part, by, width) {
  const moving = { apex: [0], left: [1], right: [2], base: [1, 2], whole: [0, 1, 2] }[part];
  const points = moving.map((k) => triangle[k]);
  const shift = Math.min(Math.max(by, -Math.min(...points)), width - Math.max(...points));
  const [apex, left, right] = triangle.map((x, k) => x + (moving.includes(k) ? shift : 0));
  if (left <= right) return { triangle: [apex, left, right], part };
  return { triangle: [apex, right, left], part: part === "left" ? "right" : "left" };
}

/** A small triangle whose corners are as far as they can be from the others. @param {number[][]} triangles */
export function roomiestTriangle(triangles, width) {
  const middles = Array.from({ length: width - 5 }, (_, k) => k + 3);
  const roomiest = (room) => middles.reduce((best, x) => (room(x) > room(best) ? x : best), width >> 1);
  const gap = (x, points) => Math.min(...points.map((point) => Math.abs(point - x)));
  const [apexes, ends] = [triangles.map((t) => t[0]), triangles.flatMap((t) => t.slice(1))];
  const middle = roomiest((x) => Math.min(gap(x - 3, ends), gap(x + 3, ends)));
  return [
    roomiest((x) => Math.min(gap(x, apexes), 2) - Math.abs(x - middle) / width),
    middle - 3,
    middle + 3,
  ];
}
