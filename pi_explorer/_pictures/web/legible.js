// On a phone a picture shrinks to the width of the screen, but its labels stay large enough to read.

const SMALLEST_PX = 11.2;
const PHONE = matchMedia("(max-width: 760px)");

/** [left, right, top, bottom] of a text or a dot whose letters are at least `floor` high. */
function extentOf({ kind, at: [x, y, w, h], text, size, align }, floor) {
  const boost = Math.max(1, floor / size);
  if (kind === "dot")
    return [x - (w - 2) * boost, x + (w - 2) * boost, y - (h - 2) * boost, y + (h - 2) * boost];
  const [width, half] = [0.56 * [...text].length * size * boost, 0.4 * size * boost];
  const left = x - { start: 0, middle: width / 2, end: width }[align];
  return [left, left + width, y - half, y + half];
}

/** How many labels run into each other, or out of the picture. */
function collisions(labels, floor, width) {
  const boxes = labels.map((label) => extentOf(label, floor));
  const overlap = (a, b) => a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3];
  const together = (a, b) => (a.since ?? 0) < (b.until ?? Infinity) && (b.since ?? 0) < (a.until ?? Infinity);
  const slack = 0.04 * width;
  return boxes.reduce(
    (sum, box, i) =>
      sum +
      (box[0] < -slack || box[1] > width + slack) +
      boxes.slice(0, i).filter((other, k) => overlap(box, other) && together(labels[i], labels[k])).length,
    0,
  );
}

/**
 * Keep `--floor` on a picture at the smallest size of a letter, in its own units. Labels that would run into
 * each other grow only as far as they can: those can still be read by zooming in.
 * @param {SVGSVGElement} picture @param {any[]} shapes
 */
export function keepLegible(picture, shapes = []) {
  const labels = shapes.filter((shape) => shape.text?.trim());
  new ResizeObserver(() => {
    const scale = picture.getScreenCTM()?.a;
    let floor = PHONE.matches && scale ? SMALLEST_PX / scale : 0;
    if (floor && labels.length) {
      const width = picture.viewBox.baseVal.width;
      const given = collisions(labels, 0, width);
      while (floor > 6 && collisions(labels, floor, width) > given) floor *= 0.94;
    }
    if (floor || picture.style.getPropertyValue("--floor")) picture.style.setProperty("--floor", floor);
  }).observe(picture);
}
