"""What every page owes to a phone, and to readers who use assistive tools."""

import os

import pytest

from scripts.driving import ROOT

PHONE = {"width": 390, "height": 844}
AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"

_SHOWN = "nodes => nodes.filter((node) => node.checkVisibility() && node.getBoundingClientRect().width > 1)"
_SMALL_LABELS = f"""nodes => ({_SHOWN})(nodes).flatMap((node) => {{
  const [{{ a, b }}, size] = [node.getScreenCTM(), parseFloat(getComputedStyle(node).fontSize)];
  const scene = node.closest("[data-scene]")?.dataset.scene ?? "a picture";
  const px = size * Math.hypot(a, b);
  return px < 10.95 ? [`${{scene}} has labels of ${{px.toFixed(1)}} px`] : [];
}})"""
_PAST_THE_EDGE = f"""nodes => ({_SHOWN})(nodes).flatMap((node) => {{
  const {{ left, right }} = node.getBoundingClientRect();
  return left < -1 || right > innerWidth + 1 ? [`"${{node.textContent.slice(0, 30)}}" is past the edge`] : [];
}})"""
_COLLISIONS = f"""nodes => {{
  // A line of text is much taller than its letters.
  const boxes = ({_SHOWN})(nodes).map((node) => {{
    const {{ left, right, top, height }} = node.getBoundingClientRect();
    return {{ node, left, right, top: top + 0.28 * height, bottom: top + 0.72 * height }};
  }});
  const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom && b.top < a.bottom;
  return boxes.flatMap((a, k) => boxes.slice(0, k)
    .filter((b) => a.node.ownerSVGElement === b.node.ownerSVGElement && meet(a, b))
    .map((b) => `"${{a.node.textContent}}" covers "${{b.node.textContent}}"`));
}}"""
_TOPS = f"nodes => ({_SHOWN})(nodes).map((node) => node.getBoundingClientRect().top)"
# Streamlit's own widgets are not ours to mend. Ours are components, or are made by `st.html`.
_AXE_FAULTS = """async () => {
  const ours = [...document.querySelectorAll(".stHtml, .stBidiComponent")];
  const options = { resultTypes: ["violations"], rules: { region: { enabled: false } } };
  const { violations } = await axe.run(ours, options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}"""


def phone_faults(page):
    """Of a page in a viewport of the size `PHONE`."""
    main = page.get_by_test_id("stMainBlockContainer")
    faults = main.locator("svg[viewBox] text").evaluate_all(_SMALL_LABELS)
    faults += main.locator(".picture text").evaluate_all(_COLLISIONS)
    faults += main.locator("button, a, input, p, li, svg[viewBox]").evaluate_all(_PAST_THE_EDGE)
    top = min(main.locator("svg[role]").evaluate_all(_TOPS), default=None)
    if top is None or top > PHONE["height"] / 2:
        faults.append(f"The first picture starts at {top}")
    if main.evaluate("node => node.parentNode.scrollWidth > node.parentNode.clientWidth"):
        faults.append("The page scrolls sideways")
    return sorted(set(faults))


def lasting(check, page):
    """The faults that stay. A page that has just come, or changed its size, may still be measuring."""
    for _ in range(10):
        if not (found := check(page)):
            break
        page.wait_for_timeout(500)
    return found


def axe_faults(page):
    """What axe-core finds in our own components. Landmarks are Streamlit's, so none are asked for."""
    if not AXE.exists():
        (pytest.fail if os.environ.get("REQUIRE_BROWSER") else pytest.skip)(
            "axe-core is missing: npm install."
        )
    if not page.evaluate("'axe' in window"):
        page.evaluate(AXE.read_text(encoding="utf-8") + ";0")
    return sorted(set(page.evaluate(_AXE_FAULTS)))
