// Pointing at the shapes of a picture and choosing one: by mouse, by finger and by keyboard.

const FINGER_PX = 20;

const keyOf = (node) => node?.closest("[data-key]")?.dataset.key ?? null;

/** A finger is wider than a line, so a tap that just misses takes the nearest shape. */
function keyNear(picture, { clientX, clientY }) {
  for (let reach = 4; reach <= FINGER_PX; reach += 4) {
    for (let turn = 0; turn < 2 * Math.PI; turn += Math.PI / 6) {
      const [x, y] = [clientX + reach * Math.cos(turn), clientY + reach * Math.sin(turn)];
      const node = picture.getRootNode().elementFromPoint(x, y);
      if (picture.contains(node) && keyOf(node)) return keyOf(node);
    }
  }
  return null;
}

/**
 * @param {{picture: SVGSVGElement, keys: () => string[]}} panel
 * @param {{hovered: () => string | null, announceHover: (key: string | null) => void,
 *   choose: (key: string | null) => void, wantsClicks: boolean}} figure
 */
export function listenToPointing({ picture, keys }, { hovered, announceHover, choose, wantsClicks }) {
  let touched = false;
  const hover = (event, key) => event.pointerType !== "touch" && announceHover(key);
  picture.addEventListener("pointerover", (event) => hover(event, keyOf(event.target)));
  picture.addEventListener("pointerleave", (event) => hover(event, null));
  picture.addEventListener("pointerdown", (event) => (touched = event.pointerType === "touch"));
  // A picture that is drawn anew loses the focus too, but the keyboard keeps its place.
  picture.addEventListener("blur", () => queueMicrotask(() => picture.isConnected && announceHover(null)));
  picture.addEventListener("click", (event) => {
    const key = keyOf(event.target) ?? (touched ? keyNear(picture, event) : null);
    // A tap pins. Where nothing can be pinned, it stands in for the hover.
    if (touched) announceHover(wantsClicks ? key : null);
    choose(key);
  });
  picture.addEventListener("keydown", (event) => {
    const all = keys();
    const at = all.indexOf(hovered());
    // Elsewhere ← and → change the stage.
    const sideways = wantsClicks ? { ArrowRight: 1, ArrowLeft: -1 } : {};
    const by = { ArrowDown: 1, ArrowUp: -1, ...sideways }[event.key];
    if (by) announceHover(all.at(by > 0 ? (at + 1) % all.length : Math.max(at, 0) - 1) ?? null);
    else if (event.key === "Enter" || event.key === " ") choose(hovered());
    else if (event.key === "Escape") choose(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}
