// On a phone not all labels fit. The tapped shape keeps its label, then those that it lights, then the rest.
import { clash, extentOf, growthOf, shiftedTexts, wrappedChain } from "./room.js";

const MOST_GROWTH_OF_A_REPEAT = 2; // Past this, the label on a bar would also cover the next bars.
const LEFT_OUT = "Not every label fits. Tap a shape to see its own.";
const WRAPPED = "Read it like a text: each comes before the next.";

/** The labels that say again what an earlier one says, and have grown too large to be worth it. */
function spareLabels(labels, floor) {
  const wording = ({ key, tags, text }) => JSON.stringify([key, tags, text]);
  const first = new Map(labels.toReversed().map((label) => [wording(label), label]));
  const repeats = labels.filter((label) => label.key && first.get(wording(label)) !== label);
  return new Set(repeats.filter((label) => growthOf(label, floor) > MOST_GROWTH_OF_A_REPEAT));
}

/**
 * @param {SVGSVGElement} picture @param {any[]} shapes Painted, each with its `node`.
 * @param {HTMLElement} notice For a sentence on what was done.
 */
export function createCrowd(picture, shapes, notice) {
  const labels = shapes.filter((shape) => shape.text?.trim());
  let [floor, shifts, spare, focus] = [0, new Map(), new Set(), null];

  function thin() {
    const is = ({ node }, name) => node.classList.contains(name);
    // Words of the picture itself have no key to tap, so they give way only to the tapped shape.
    const rank = (label) => (label.key === focus ? 0 : !label.key ? 1 : is(label, "lit") ? 2 : 3);
    const shown = [];
    for (const label of labels.filter((label) => !is(label, "gone")).sort((a, b) => rank(a) - rank(b))) {
      const isWanted = !spare.has(label) || rank(label) === 0;
      const rivals = label.key ? shown : shown.filter((other) => other.key);
      const fits = !floor || !rivals.some((other) => clash(label, other, floor, shifts));
      label.node.classList.toggle("crowded", !(isWanted && fits));
      if (isWanted && fits) shown.push(label);
      // It stays once it is there, so that nothing moves under the finger.
      else if (!spare.has(label) && !notice.textContent) notice.textContent = LEFT_OUT;
    }
  }

  /** @param {number} smallest The size of a letter in the picture's units. @param {number} scale To pixels. */
  function resize(smallest, scale) {
    floor = smallest;
    const { width, height } = picture.viewBox.baseVal;
    const wrapped = floor && wrappedChain(shapes, floor, width);
    shifts = floor ? (wrapped ?? shiftedTexts(labels, floor, width)) : new Map();
    spare = spareLabels(labels, floor);
    for (const label of labels)
      label.node.style.translate = shifts.get(label)?.join("px ").concat("px") ?? "";
    const bodies = floor ? labels.map((label) => extentOf(label, floor, shifts.get(label)).body) : [];
    const above = Math.max(0, ...bodies.map((body) => 3 / scale - body[2]));
    const below = Math.max(0, ...bodies.map((body) => 3 / scale + body[3] - height));
    picture.style.marginBlock = `${above * scale}px ${below * scale}px`;
    picture.parentNode.classList.toggle("wrapped", Boolean(wrapped));
    notice.textContent = wrapped ? WRAPPED : "";
    thin();
  }

  /** Call it when other shapes are in view or lit. @param {string | null} key Of the shape in focus. */
  function show(key) {
    focus = key;
    if (floor) thin();
  }

  return { resize, show };
}
