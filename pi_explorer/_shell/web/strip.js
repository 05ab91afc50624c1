// Back, the eight stages with how the run fared at each, and Next. It is one component that stays mounted
// from page to page, because a row of Streamlit's own links takes longer to draw than the stage itself.
import { component } from "../../_pictures/web/component.js";
import { button, html } from "../../_pictures/web/svg.js";
import { goTo, pageLink } from "./navigation.js";

const MARKS = { passed: "✓", "fails here": "✗", "not reached": "○" };

/** @param {{name: string, title: string, status: string}} stage @param {boolean} current */
function stageLink({ name, title, status }, current) {
  const spelled = status === "fails here" || (current && status !== "passed");
  return pageLink(
    name,
    {},
    {
      title: status,
      class: status.replace(" ", "-"),
      "aria-label": `${title}: ${status}`,
      "aria-current": current ? "step" : undefined,
    },
    html("span", { class: "mark" }, MARKS[status]),
    html("span", { class: "name" }, spelled ? ` ${title} (${status})` : ` ${title}`),
  );
}

export default component((root, _send, signal) => {
  let pages = [];

  // The address is ahead of Python when the user goes on quickly.
  function move(by) {
    const at = pages.indexOf(location.pathname.split("/").at(-1));
    if (at >= 0 && at + by in pages) goTo(pages[at + by]);
  }

  const [back, next] = [button("← Back", "Back", () => move(-1)), button("Next →", "Next", () => move(1))];
  const links = html("div", { class: "stages" });
  [back.title, next.title] = ["Back: press ←", "Next: press →"];
  next.classList.add("primary");
  root.append(html("nav", { "aria-label": "Stages" }, back, links, next));

  const onKey = (event) => {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const busy = event
      .composedPath()[0]
      .closest?.("textarea, input, [role=radiogroup], [role=menu], [role=dialog], canvas");
    if (by && !busy && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) move(by);
  };
  document.addEventListener("keydown", onKey, { signal });

  return ({ stages, page }) => {
    pages = ["", ...stages.map((stage) => stage.name)];
    const focused = [...links.children].indexOf(root.getRootNode().activeElement);
    links.replaceChildren(...stages.map((stage) => stageLink(stage, stage.name === page)));
    links.children[focused]?.focus();
    back.disabled = !page;
    next.disabled = page === pages.at(-1);
  };
});
