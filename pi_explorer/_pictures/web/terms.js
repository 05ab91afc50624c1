// The definition of a term, shown while it is pointed at, tapped or focused. One tooltip serves the whole page.
import { html } from "./svg.js";

const TOOLTIP_LOOK = `position: fixed; z-index: 2000000; box-sizing: border-box; width: max-content;
  max-width: min(24em, 100vw - 16px); padding: 0.45em 0.7em; border: 1px solid #8a92a3; border-radius: 6px;
  background: #262b38; color: #fff; line-height: 1.35; pointer-events: none`;

/** Prose from Python, which has escaped it. @param {HTMLElement} node @param {Record<string, string>} glossary */
export function setProse(node, markup, glossary) {
  // Writing it again would take the focus from a term.
  if (node.markup === markup) return;
  node.innerHTML = node.markup = markup;
  for (const term of node.querySelectorAll("dfn")) {
    term.tabIndex = 0;
    term.setAttribute("aria-description", glossary[term.dataset.term]);
  }
  // What does not fit can be scrolled to, by keyboard too.
  requestAnimationFrame(() => {
    if (node.scrollHeight > node.clientHeight) node.tabIndex = 0;
  });
}

/** Listen for terms in a document or a shadow root: events between two nodes of one root never leave it. */
export function explainTerms(scope) {
  const state = (window.piTerms ??= { scopes: new WeakSet(), tooltip: null });
  if (state.scopes.has(scope)) return;
  state.scopes.add(scope);

  function hide() {
    state.tooltip?.remove();
    state.tooltip = null;
  }

  function explain(event) {
    const term = event.composedPath().find((node) => node.matches?.("dfn[aria-description]"));
    hide();
    if (!term) return;
    const { fontFamily, fontSize } = getComputedStyle(term);
    const tooltip = html(
      "div",
      { role: "tooltip", style: TOOLTIP_LOOK },
      term.getAttribute("aria-description"),
    );
    Object.assign(tooltip.style, { fontFamily, fontSize: `max(14px, 0.9 * ${fontSize})` });
    state.tooltip = document.body.appendChild(tooltip);
    const [{ left, top, bottom }, { width, height }] = [term, tooltip].map((n) => n.getBoundingClientRect());
    tooltip.style.left = `${Math.max(8, Math.min(left, document.documentElement.clientWidth - width - 8))}px`;
    tooltip.style.top = `${bottom + height + 12 > innerHeight ? top - height - 6 : bottom + 6}px`;
  }

  for (const type of ["pointerover", "focusin", "click"]) scope.addEventListener(type, explain);
  scope.addEventListener("focusout", hide);
  scope.addEventListener("wheel", hide, { passive: true });
  scope.addEventListener("touchmove", hide, { passive: true });
  scope.addEventListener("keydown", (event) => event.key !== "Tab" && hide(), true);
}
