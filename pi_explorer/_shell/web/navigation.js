// Going to another page of the app. Every link carries the graph, so that it also opens in a new tab.
import { unconfirmed } from "../../_pictures/web/component.js";
import { html } from "../../_pictures/web/svg.js";
import { followAddress } from "./streamlit.js";

/**
 * The address of a page, with the state of this one. An empty option is removed.
 * @param {string} page @param {Record<string, string | number>} options
 */
export function addressOf(page, options = {}) {
  const url = new URL(`./${page}${location.search}`, location.href);
  if (url.searchParams.has("set")) url.searchParams.delete("set");
  for (const [name, value] of Object.entries(options)) {
    if (value === "") url.searchParams.delete(name);
    else url.searchParams.set(name, value);
  }
  return url;
}

/** The first page is "". @param {string} page @param {Record<string, string | number>} options */
export async function goTo(page, options = {}) {
  // A change of page would replace an edit that is still in Streamlit's queue.
  for (let tries = 0; unconfirmed.size && tries < 150; tries++) await new Promise((go) => setTimeout(go, 20));
  const [url, names] = [addressOf(page, options), Object.keys(options)];
  // `state.arrive` says why a running session needs this.
  if (names.length) url.searchParams.set("set", [Date.now(), ...names].join("."));
  history.pushState({}, "", url);
  followAddress();
}

/** Whether a click asks for a new tab or window. @param {MouseEvent} event */
export const opensElsewhere = (event) => event.ctrlKey || event.metaKey || event.shiftKey;

/**
 * A link to a page.
 * @param {string} page @param {Record<string, string | number>} options
 * @param {Record<string, string | undefined>} attributes @param {...(Node | string)} children
 */
export function pageLink(page, options, attributes, ...children) {
  const link = html("a", { ...attributes, href: addressOf(page, options).href }, ...children);
  for (const type of ["pointerenter", "pointerdown", "focus", "keydown"])
    link.addEventListener(type, () => (link.href = addressOf(page, options).href));
  link.addEventListener("click", (event) => {
    if (opensElsewhere(event)) return;
    event.preventDefault();
    if (!link.hasAttribute("aria-current")) goTo(page, options);
  });
  return link;
}
