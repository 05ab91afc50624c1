"""All that our Python assumes of Streamlit beyond its documentation. `web/streamlit.js` has the rest.

`tests/explorer/shell/test_assumptions_browser.py` tries each assumption by name.
"""

from streamlit.runtime.scriptrunner import get_script_run_ctx


def in_fragment_run() -> bool:
    """Whether only fragments are running, which `st.rerun(scope="fragment")` requires."""
    context = get_script_run_ctx()
    return bool(context and context.fragment_ids_this_run)
