// The life of a component in Streamlit, and what the components of one page tell each other.
import { html } from "./svg.js";
import { explainTerms } from "./terms.js";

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

/** For each figure, the step that it shows, from 1; null at the step on which it opens. */
export const currentSteps = (window.piCurrentSteps ??= new Map());

const alive = (window.piComponents ??= new Map());
const GRACE_MS = 1500;

/**
 * The entry point of a component. Streamlit calls it again on every change of data, without cleaning up.
 * So `create` runs once, and the function that it returns gets the data each time.
 * When runs follow each other closely, Streamlit may also unmount a component for a moment. It stays in
 * the page meanwhile, so that no gesture is lost, and comes back with its state and its focus.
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
    for (const other of alive.values()) {
      if (other !== life && other.root.parentNode === parentElement) other.root.remove();
    }
    if (life.root.parentNode !== parentElement) {
      parentElement.append(life.root);
      if (document.activeElement === document.body) life.focused?.focus({ preventScroll: true });
    }
    for (const scope of [document, parentElement.getRootNode()]) explainTerms(scope);
    life.update(data);
    return () => {
      if (life.root.parentNode !== parentElement) return;
      clearTimeout(life.ending);
      life.ending = setTimeout(() => {
        life.root.remove();
        life.controller.abort();
        alive.delete(key);
      }, GRACE_MS);
    };
  };
}
