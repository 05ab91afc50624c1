"""Running a page without a browser, and reading what it shows."""

import html
import json
import re
from urllib.parse import parse_qsl

from streamlit.testing.v1 import AppTest

from pi_explorer._model.commons import COMMONS
from pi_explorer._model.links import to_query
from pi_explorer._model.paths import SCRIPT
from pi_explorer._shell.navigation import script


def run_page(address="", document=None, **params):
    """`run_page("order", g="Dhc")`, or with a `Document`. It fails if the page raises."""
    COMMONS.clear()  # A test may have changed what the shared values are made from.
    app = AppTest.from_file(str(SCRIPT), default_timeout=120)
    app.query_params.update(dict(parse_qsl(to_query(document))) if document else {}, **params)
    app.run()
    return switch(app, address) if address else checked(app)


def switch(app, address):
    return checked(app.switch_page(str(script(address))).run())


def links(app):
    """For the label of each link, its page and its parameters."""
    protos = [element.proto for element in app.get("page_link")]
    return {proto.label: (proto.page, dict(parse_qsl(proto.query_string))) for proto in protos}


def follow(app, label):
    """Click a link, in the same session."""
    address, params = links(app)[label]
    app.switch_page(str(script(address)))
    app.query_params.clear()
    app.query_params.update(params)
    return checked(app.run())


def checked(app):
    assert not app.exception, app.exception[0].stack_trace
    assert "This is a fault in PI Explorer" not in words(app), words(app)
    return app


def words(app):
    """All prose on the page, as plain text."""
    bodies = [element.proto.body for element in app.get("html") if 'class="prose' in element.proto.body]
    return html.unescape(re.sub("<[^>]*>", "", "\n".join(bodies)))


def components(app, name):
    """The data of each mounted component of this name."""
    protos = [element.proto for element in app.get("bidi_component")]
    found = [json.loads(proto.json) for proto in protos if proto.component_name == f"pi_{name}"]
    for data in found:
        if isinstance(data.get("figure"), str):
            data["figure"] = json.loads(data["figure"])
    return found


def figures(app):
    return [data["figure"] for data in components(app, "figure")]


def scenes(app):
    """Every scene on the page, by name."""
    return {scene["name"]: scene for figure in figures(app) for scene in figure["scenes"]}


def subject(app):
    """The current graph."""
    return app.session_state["session"].base
