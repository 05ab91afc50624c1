// Building DOM and SVG nodes. Text goes in as text nodes, so a vertex name never becomes markup.

/**
 * @typedef {{color: string, width: number, dash: string, fill: number, square: boolean}} Style
 * @typedef {Record<string, string | number | undefined>} Attributes
 */

/** @param {Element} node @param {Attributes} attributes @param {(Node | string)[]} children */
function fillIn(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, String(value));
  }
  node.append(...children);
  return node;
}

/** An HTML element. @param {string} tag @param {Attributes} attributes @param {...(Node | string)} children */
export function html(tag, attributes = {}, ...children) {
  return fillIn(document.createElement(tag), attributes, children);
}

/** An SVG element. @param {string} tag @param {Attributes} attributes @param {...(Node | string)} children */
export function svg(tag, attributes = {}, ...children) {
  return fillIn(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} text @param {string} label What it does. @param {() => void} action */
export function button(text, label, action) {
  const node = html("button", { type: "button", title: label, "aria-label": label }, text);
  node.addEventListener("click", action);
  return node;
}

/** Where a pointer is, in the units of a picture. @param {SVGSVGElement} picture @param {MouseEvent} event */
export function pointerAt(picture, event) {
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
    picture.getScreenCTM().inverse(),
  );
  return [x, y];
}

/** The segment between the rims of two dots, each [x, y, half width, half height], as [x0, y0, x1, y1]. */
export function between(a, b) {
  const rim = ([x, y, w, h], [toX, toY]) => {
    const reach = Math.hypot((toX - x) / (w + 1), (toY - y) / (h + 1)) || 1;
    return [x + (toX - x) / reach, y + (toY - y) / reach];
  };
  return [...rim(a, b), ...rim(b, a)];
}

/** The corners of an arrowhead on the end of a path. @param {number[]} path @param {number} size */
export function arrowhead(path, size) {
  const [x0, y0, x, y] = path.slice(-4);
  const angle = Math.atan2(y - y0, x - x0);
  const barb = (turn) => [x - size * Math.cos(angle + turn), y - size * Math.sin(angle + turn)];
  return [x, y, ...barb(0.38), ...barb(-0.38)].join(" ");
}

/** Tell the other components on the page which key the pointer is on. @param {string | null} key */
export function announceHover(key) {
  window.dispatchEvent(new CustomEvent("pi-hover", { detail: key }));
}

/** @param {(key: string | null) => void} listener @param {AbortSignal} signal */
export function onHover(listener, signal) {
  window.addEventListener("pi-hover", (event) => listener(event.detail), { signal });
}

/** The components that have sent an edit which Python has not yet shown that it has. */
export const unconfirmed = (window.piUnconfirmed ??= new Set());

const alive = (window.piComponents ??= new Map());
const GRACE_MS = 1500;

/**
 * The entry point of a component. Streamlit calls it again on every change of data, without cleaning up.
 * So `create` runs once, and the function that it returns gets the data each time.
 * When runs follow each other closely, Streamlit may also unmount a component for a moment. It then comes
 * back as it was, with its state and its focus.
 * @param {(root: HTMLElement, send: (name: string, value: any) => void, signal: AbortSignal) => (data: any) => void} create
 */
export function component(create) {
  return ({ key, parentElement, data, setStateValue }) => {
    if (!alive.has(key)) {
      const root = parentElement.appendChild(html("div", { class: "root" }));
      const born = { root, controller: new AbortController(), setStateValue };
      root.addEventListener("focusin", (event) => (born.focused = event.target));
      born.update = create(root, (name, value) => born.setStateValue(name, value), born.controller.signal);
      alive.set(key, born);
    }
    const life = Object.assign(alive.get(key), { setStateValue });
    clearTimeout(life.ending);
    if (life.root.parentNode !== parentElement) {
      parentElement.append(life.root);
      if (document.activeElement === document.body) life.focused?.focus({ preventScroll: true });
    }
    life.update(data);
    return () => {
      if (life.root.parentNode !== parentElement) return;
      life.root.remove();
      life.ending = setTimeout(() => {
        life.controller.abort();
        alive.delete(key);
      }, GRACE_MS);
    };
  };
}
