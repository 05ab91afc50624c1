// Where labels go when they have grown for a phone. `floor` is the smallest size of a letter, in the picture's units.

const ROW_HEIGHT = 16; // Labels that differ less in height stand in one row.
const LONG_ROW = 9;

export const growthOf = ({ size }, floor) => Math.max(1, floor / size);

/** The letters of a text or a dot, and all that it covers, each as [left, right, top, bottom]. */
export function extentOf(label, floor, [dx, dy] = [0, 0]) {
  const [x, y, by] = [label.at[0] + dx, label.at[1] + dy, growthOf(label, floor)];
  const [width, half] = [0.56 * [...label.text].length * label.size * by, 0.4 * label.size * by];
  const left = x - { start: 0, middle: width / 2, end: width }[label.align ?? "middle"];
  const letters = [left, left + width, y - half, y + half];
  // Without a space beside them, 5 and 49 would be read as 549.
  if (label.kind !== "dot") return { letters, body: letters.with(1, letters[1] + half / 2) };
  const [w, h] = [(label.at[2] - 2) * by, (label.at[3] - 2) * by];
  return { letters, body: [x - w, x + w, y - h, y + h] };
}

/** Whether two labels collide only because they grew. @param {Map<any, number[]>} shifts */
export function clash(a, b, floor, shifts = new Map()) {
  const overlap = (p, q) => p[0] < q[1] && q[0] < p[1] && p[2] < q[3] && q[2] < p[3];
  const covers = (p, q) => overlap(p.letters, q.body) || overlap(p.body, q.letters);
  const [grown, other] = [a, b].map((label) => extentOf(label, floor, shifts.get(label)));
  return covers(grown, other) && !covers(extentOf(a, 0), extentOf(b, 0));
}

/** A picture that is one chain of dots breaks into lines, if no room is left for its arrows. Else null. */
export function wrappedChain(shapes, floor, width) {
  const dots = shapes.filter(({ kind, text }) => kind === "dot" && text).sort((a, b) => a.at[0] - b.at[0]);
  const isLink = ({ kind, at }) => kind === "arrow" && at.length === 4;
  const isChain = shapes.every(
    (shape) => (dots.includes(shape) || isLink(shape)) && shape.at[1] === dots[0]?.at[1],
  );
  const [w, h] = [2, 3].map((k) => 2.3 * Math.max(...dots.map((dot) => dot.at[k] * growthOf(dot, floor))));
  if (!isChain || dots.length < 2 || dots.length * w <= width) return null;
  const each = Math.ceil(dots.length / Math.ceil(dots.length / Math.max(1, Math.floor(width / w))));
  const shift = (dot, k) => [(((k % each) + 0.5) * width) / each - dot.at[0], Math.floor(k / each) * h];
  return new Map(dots.map((dot, k) => [dot, shift(dot, k)]));
}

/** The names along the top grow upwards, and take two lines if they must. A text moves in from the sides. */
export function shiftedTexts(labels, floor, width) {
  const texts = labels.filter(({ kind }) => kind === "text");
  const names = texts.filter(({ key, align }) => key && align === "middle");
  const top = Math.min(...names.map(({ at }) => at[1]));
  const row = names.filter(({ at }) => at[1] <= top + ROW_HEIGHT).sort((a, b) => a.at[0] - b.at[0]);
  const isTight = row.some((label, k) => k && clash(label, row[k - 1], floor));
  const lowest = Math.max(...row.map(({ at }) => at[1]));
  const rise = (label) => {
    const k = row.indexOf(label);
    if (k < 0 || row.length < LONG_ROW) return 0;
    return (
      0.4 * Math.max(0, floor - label.size) + (isTight ? label.at[1] - lowest + (k % 2) * 0.95 * floor : 0)
    );
  };
  const slack = 0.04 * width;
  const shift = (label) => {
    const [left, right] = extentOf(label, floor).letters;
    // The name of a line, such as L₁, grows away from it.
    const away = !label.key && label.at[0] < slack ? extentOf(label, 0).letters[1] - right : 0;
    return [Math.max(away, -slack - left) - Math.max(0, right - width - slack), -rise(label)];
  };
  return new Map(texts.map((label) => [label, shift(label)]));
}
