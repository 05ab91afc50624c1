// On a phone a picture shrinks to the width of the screen, but its labels stay large enough to read.

const SMALLEST_PX = 11.2;
const PHONE = matchMedia("(max-width: 760px)");

/**
 * Keep `--floor` on a picture at the smallest size of a letter, in its own units. It is 0 on a wide screen.
 * @param {SVGSVGElement} picture @param {(floor: number, scale: number) => void} onChange
 */
export function keepLegible(picture, onChange = () => {}) {
  let before = 0;
  new ResizeObserver(() => {
    const scale = picture.getScreenCTM()?.a;
    const floor = PHONE.matches && scale ? SMALLEST_PX / scale : 0;
    if (floor === before) return;
    before = floor;
    picture.style.setProperty("--floor", floor);
    onChange(floor, scale);
  }).observe(picture);
}
