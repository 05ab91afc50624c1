// All that our scripts assume of Streamlit's front end beyond its documentation.
// `tests/explorer/shell/test_assumptions_browser.py` tries each assumption by name.

/** The links of the menu, in the header, in its folds, and in a phone's side bar. */
export const MENU_LINK =
  '[data-testid="stTopNavLink"], [data-testid="stTopNavDropdownLink"], [data-testid="stSidebarNavLink"]';
export const PAGE_LINK = '[data-testid="stPageLink-NavLink"]';
/** Streamlit reads these from the address at any time, so they have to stay there. */
export const EMBEDDING = ["embed", "embed_options"];

/** Streamlit runs the page that the address names, as it does after the browser's own Back. */
export function followAddress() {
  dispatchEvent(new PopStateEvent("popstate"));
}

/** A page that hosts the app in a frame copies this message into its own address. @param {string} search */
export function tellHost(search) {
  if (parent !== window)
    parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: search }, "*");
}

/**
 * Streamlit disables a download button while its file is made. The focus then falls out of the dialog,
 * which no longer hears Escape.
 * @param {AbortSignal} signal
 */
export function keepEscapeWorking(signal) {
  const onKey = ({ key, target }) => {
    if (key === "Escape" && target === document.body)
      document.querySelector('[role="dialog"] [aria-label="Close"]')?.click();
  };
  document.addEventListener("keydown", onKey, { signal });
}

const QUIET_MS = 3;

/**
 * Streamlit goes over the whole page again for every few messages, and at the first of a new page it empties
 * the old one. The server sends a page in one burst. Handed over in one task, it is drawn once.
 * Call this before Streamlit opens its socket: a listener that comes later cannot hold a message back.
 */
export function drawPagesWhole() {
  window.WebSocket = class extends WebSocket {
    constructor(...address) {
      super(...address);
      const held = [];
      let timer = 0;
      const handOver = () => {
        for (const data of held.splice(0)) this.dispatchEvent(new MessageEvent("message", { data }));
      };
      this.addEventListener("message", (event) => {
        // The timers of a hidden tab may wait for a minute.
        if (!event.isTrusted || (document.hidden && !held.length)) return;
        event.stopImmediatePropagation();
        held.push(event.data);
        clearTimeout(timer);
        timer = setTimeout(handOver, QUIET_MS);
      });
      this.addEventListener("close", handOver);
    }
  };
}

/** With no host, Streamlit posts its news to itself, and checks each against dozens of origins to refuse it. */
export function ignoreOwnNews() {
  addEventListener("message", (event) => {
    if (parent === window && event.source === window && event.data?.stCommVersion)
      event.stopImmediatePropagation();
  });
}
