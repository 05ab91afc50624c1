// Streamlit disables a download button while its file is made. The focus then falls out of the dialog,
// which no longer hears Escape.

/** @param {AbortSignal} signal */
export function keepEscapeWorking(signal) {
  const onKey = ({ key, target }) => {
    if (key === "Escape" && target === document.body)
      document.querySelector('[role="dialog"] [aria-label="Close"]')?.click();
  };
  document.addEventListener("keydown", onKey, { signal });
}
