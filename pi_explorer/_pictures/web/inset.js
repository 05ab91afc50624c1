// The panel "In triangles". Python sends each plan once, and for each drawing only who stands where.
import { keepLegible } from "./legible.js";
import { frameOf } from "./panel.js";
import { paint } from "./shapes.js";
import { html } from "./svg.js";
import { setProse } from "./terms.js";

/** @param {any} figure @param {ReturnType<import("./glide.js").createGlider>} glide */
export function createInset({ insets, styles, glossary }, glide) {
  const words = html("p", { class: "words" });
  const { node, picture } = frameOf(insets.frame, words);
  node.classList.add("inset");
  keepLegible(picture);
  let shown = null;

  /** @param {number | undefined} number Of a drawing. */
  function show(number = insets.resting) {
    if (number === shown) return;
    shown = number;
    const [plan, caption, cast] = insets.drawings[number];
    const shapes = insets.plans[plan].map((shape) => {
      const [who, text, color] = insets.names[cast[shape.piece]] ?? [];
      const filled = { ...shape, who, ...(who && (shape.kind === "text" ? { text } : { color })) };
      return Object.assign(filled, { node: paint(filled, styles) });
    });
    picture.replaceChildren(...shapes.map((shape) => shape.node));
    setProse(words, caption, glossary);
    picture.setAttribute("aria-label", words.textContent || insets.frame.title);
    glide(shapes, styles);
  }

  return { node, show };
}
