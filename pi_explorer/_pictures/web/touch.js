// What a finger needs that a mouse does not.

/**
 * Keep a sideways drag on `node` from counting as a fling. Chromium takes the tap after a fling as the wish to
 * stop it, and clicks nothing. A drag up or down is left alone, so that it can scroll the page.
 * @param {Element} node
 */
export function withoutFling(node) {
  let start = null;
  const hold = (event) => {
    const [{ clientX, clientY }] = event.changedTouches;
    const sideways = start && Math.abs(clientX - start.clientX) > Math.abs(clientY - start.clientY);
    if (sideways && event.cancelable) event.preventDefault();
  };
  node.addEventListener("touchmove", hold, { passive: false });
  // A redraw removes the shape under the finger. Its touch events then no longer rise to `node`.
  const begin = (event) => {
    start = event;
    event.target.addEventListener("touchmove", hold, { passive: false });
  };
  node.addEventListener("pointerdown", begin, { capture: true });
}
