// Shapes glide to their new places. A shape is known again by its kind and its key.
import { paint } from "./shapes.js";

const GLIDE_MS = 550;
const MOST_GLIDING = 250;

/** Move a painted shape, keeping its nodes, so that a click on it is not lost. */
function place(shape, at, styles) {
  [...paint({ ...shape, at }, styles).children].forEach((child, k) => {
    for (const { name, value } of child.attributes) shape.node.children[k].setAttribute(name, value);
  });
}

/**
 * A function to call with the shapes in view whenever they change. It outlives the panels of one scene.
 * @returns {(shapes: any[], styles: import("./svg.js").Style[]) => void}
 */
export function createGlider() {
  let known = new Map();
  let frame = 0;

  function advance() {
    const moving = [...known.values()].filter((entry) => entry.from);
    for (const entry of moving) {
      const time = Math.min(1, (performance.now() - entry.began) / GLIDE_MS);
      const share = time * time * (3 - 2 * time);
      entry.at = entry.shape.at.map((to, k) => to + (entry.from[k] - to) * (1 - share));
      place(entry.shape, entry.at, entry.styles);
      if (time === 1) entry.from = null;
    }
    cancelAnimationFrame(frame);
    if (moving.length) frame = requestAnimationFrame(advance);
  }

  return (shapes, styles) => {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const [before, counts, fresh] = [known, new Map(), []];
    known = new Map();
    for (const shape of shapes) {
      const name = shape.key ?? shape.who;
      if (!name || shape.kind === "grid") continue;
      const kind = `${name} ${shape.kind} ${shape.at.length}`;
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
      const id = `${kind} ${counts.get(kind)}`;
      const old = before.get(id);
      known.set(id, old?.shape === shape ? old : { shape, styles, at: shape.at, from: null });
      if (old && old.shape !== shape && old.at.some((x, k) => x !== shape.at[k])) fresh.push([id, old.at]);
    }
    // One that goes out of view on its way must be in its place when it comes back.
    for (const [id, old] of before) {
      if (old.from && known.get(id) !== old) place(old.shape, old.shape.at, old.styles);
    }
    if (still || fresh.length > MOST_GLIDING) return;
    for (const [id, from] of fresh) Object.assign(known.get(id), { from, began: performance.now() });
    advance();
  };
}
