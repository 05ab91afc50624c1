// Keeps the state in the address, and copies it. Replacing the address adds nothing to the history,
// so the browser's Back goes to the last page and not to the last edit.
import { component, currentSteps } from "../../_pictures/web/component.js";
import { keepEscapeWorking } from "./dialog.js";
import { button, html } from "../../_pictures/web/svg.js";

/** @param {string} text */
async function copyText(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served to a class over plain HTTP has no clipboard API.
  const field = document.body.appendChild(html("textarea", {}, text));
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  if (!copied) throw new Error("The browser refused to copy.");
}

export default component((root, _send, signal) => {
  let query = null;
  const write = () => {
    const search = `?${query ?? "too-large=1"}`;
    if (location.search !== search) history.replaceState(history.state, "", location.pathname + search);
  };
  const say = (text) => {
    copy.textContent = text;
    setTimeout(() => (copy.textContent = "Copy link"), 2000);
  };
  const copy = button("Copy link", "Copy link", () => {
    write();
    // Stepping sends nothing to Python, so the step joins the link only here.
    const step = [...currentSteps].find(([figure]) => figure.isConnected)?.[1];
    copyText(location.origin + location.pathname + location.search + (step ? `&step=${step}` : "")).then(
      () => say("Copied"),
      () => say("Copy it from the address bar"),
    );
  });
  root.append(copy);
  keepEscapeWorking(signal); // This is the one component that is on every page.
  window.addEventListener("popstate", write, { signal });

  return (data) => {
    // The server has forgotten this user, and Streamlit has begun again from an address that it remembered.
    window.piSession ??= data.session;
    if (window.piSession !== data.session) return location.reload();
    query = data.query;
    copy.hidden = !query;
    write();
  };
});
