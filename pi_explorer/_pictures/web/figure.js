// A figure as a component. Only a click goes to Python, and with no Python it works all the same.
import { component, currentSteps } from "./component.js";
import { createFigure, memory } from "./linked.js";

export default component((root, send, signal) => {
  // Every message repeats the recent clicks, so that none is lost when Streamlit merges two messages.
  const clicks = [];
  const kept = memory();
  let shown = null;
  let drawn = "";
  let latest = null;
  let life = null;
  signal.addEventListener("abort", () => {
    life?.abort();
    currentSteps.delete(root);
  });

  function onClick(key) {
    if (latest.wantsClicks) {
      if (!key) return;
      clicks.push([Math.max(Date.now(), (clicks.at(-1)?.[0] ?? 0) + 1), key]);
      send("clicks", clicks.slice(-50));
    } else if (key || shown.pinned()) {
      shown.pin(key === shown.pinned() ? null : key);
      send("pin", [shown.pinned(), Date.now()]);
    }
  }

  // Stepping sends nothing to Python, which needs the step only to export "In triangles" as it stands.
  const onDownload = ({ target }) => {
    const { insets, steps } = latest.figure;
    if (insets && steps.length > 1 && root.isConnected && target.closest?.('[class*="-downloads"]'))
      send("step", [shown.step(), Date.now()]);
  };
  document.addEventListener("click", onDownload, { capture: true, signal });

  return (data) => {
    // The server sends a figure as text, which it makes once for all users.
    const content = typeof data.figure === "string" ? data.figure : JSON.stringify(data.figure);
    latest = { ...data, figure: content === drawn ? latest.figure : JSON.parse(content) };
    if (content === drawn) return;
    drawn = content;
    const focused = [...root.querySelectorAll(".picture")].indexOf(root.getRootNode().activeElement);
    life?.abort();
    currentSteps.delete(root);
    life = new AbortController();
    const firstStep = shown ? 0 : data.firstStep;
    if (!data.wantsClicks) kept.hovered = null;
    shown = createFigure(root, { ...latest, firstStep }, onClick, life.signal, kept);
    if (data.pin) shown.pin(data.pin);
    root.querySelectorAll(".picture")[focused]?.focus({ preventScroll: true });
  };
});
