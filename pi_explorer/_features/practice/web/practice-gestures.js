// What a tap does to an answer, and how an answer is drawn. `exercise.py` says what the marks mean.

/**
 * @typedef {number[][]} Marks
 * @typedef {object} Gesture Has `tap` if it takes one target at a time, and `link` if it takes two.
 * @property {(marks: Marks, i: number, pairs: number[][]) => Marks} [tap]
 * @property {(marks: Marks, i: number, j: number, pairs: number[][]) => Marks | null} [link] Null refuses.
 * @property {(marks: Marks, pairs: number[][]) => number[][]} [lines] Between targets.
 * @property {(marks: Marks, i: number) => string} [look] Of a target. It is also what a screen reader says.
 */

const samePair = ([a, b], i, j) => (a === i && b === j) || (a === j && b === i);
const isMarked = (marks, i) => marks.some(([k]) => k === i);
const pickedLook = (marks, i) => (isMarked(marks, i) ? "picked" : "");

/** `i`, and all that the pairs lead to from it. @returns {number[]} */
function reachable(i, pairs) {
  return [...new Set([i, ...pairs.filter(([a]) => a === i).flatMap(([, b]) => reachable(b, pairs))])];
}

/** @type {Record<string, Gesture>} */
export const GESTURES = {
  join: {
    link(marks, i, j) {
      const others = marks.filter((mark) => !samePair(mark, i, j));
      return others.length < marks.length ? others : [...marks, [i, j]];
    },
    lines: (marks) => marks,
  },
  direct: {
    link(marks, i, j, pairs) {
      if (!pairs.some((pair) => samePair(pair, i, j))) return null;
      const others = marks.filter((mark) => !samePair(mark, i, j));
      return marks.some(([a, b]) => a === i && b === j) ? others : [...others, [i, j]];
    },
    lines: (marks) => marks,
  },
  pick: {
    tap: (marks, i) => (isMarked(marks, i) ? marks.filter(([k]) => k !== i) : [...marks, [i]]),
    lines: (marks, pairs) => pairs.filter((pair) => pair.every((i) => isMarked(marks, i))),
    look: pickedLook,
  },
  paint: {
    tap(marks, i) {
      const next = (marks.find(([k]) => k === i)?.[1] ?? -1) + 1;
      return [...marks.filter(([k]) => k !== i), ...(next < 2 ? [[i, next]] : [])];
    },
    look: (marks, i) => ["red", "blue"][marks.find(([k]) => k === i)?.[1]] ?? "",
  },
  walk: {
    tap(marks, i) {
      if (marks.at(-1)?.[0] === i) return marks.slice(0, -1);
      // The start may come again, to close the cycle. Any other stop that comes again cuts the walk back.
      const open = marks.length > 1 && marks.at(-1)[0] === marks[0][0] ? marks.slice(0, -1) : marks;
      const at = open.findIndex(([k]) => k === i);
      return at < 0 || (at === 0 && open.length > 2) ? [...open, [i]] : open.slice(0, at + 1);
    },
    lines: (marks) => marks.slice(1).map(([j], k) => [marks[k][0], j]),
    look: pickedLook,
  },
  line: {
    link(marks, i, j) {
      const place = marks.findIndex(([k]) => k === j);
      return marks.filter(([k]) => k !== i).toSpliced(place, 0, [i]);
    },
  },
  climb: {
    tap(marks, i, pairs) {
      const down = pairs.map((pair) => pair.toReversed());
      const changed = reachable(i, isMarked(marks, i) ? down : pairs);
      const others = marks.filter(([k]) => !changed.includes(k));
      return isMarked(marks, i) ? others : [...others, ...changed.map((k) => [k])];
    },
    look: pickedLook,
  },
};
