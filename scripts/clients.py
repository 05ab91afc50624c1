"""A tab without a browser: it speaks Streamlit's protocol, for the benchmarks and the tests of the server."""

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect
from websockets.typing import Origin, Subprotocol

PATIENCE = 300


def open_tab(address: str, origin: str | None = None) -> ClientConnection:
    """A new session. Use it in a `with`."""
    return connect(
        address.replace("http", "ws") + "/_stcore/stream",
        origin=Origin(origin) if origin else None,
        subprotocols=[Subprotocol("streamlit")],
        max_size=None,
        proxy=None,
        open_timeout=PATIENCE,
        ping_interval=None,
    )


def ask(tab: ClientConnection, page: str, query: str = "") -> None:
    """Ask for a run of a page."""
    request = BackMsg()
    request.rerun_script.page_name, request.rerun_script.query_string = page, query
    tab.send(request.SerializeToString())


def receive(tab: ClientConnection) -> ForwardMsg:
    """The next message."""
    message: ForwardMsg = ForwardMsg.FromString(bytes(tab.recv(PATIENCE, decode=False)))
    return message


def read_page(tab: ClientConnection) -> str:
    """All prose and component data up to the end of the run."""
    shown = []
    while (message := receive(tab)).WhichOneof("type") != "script_finished":
        element = message.delta.new_element
        if element.HasField("exception") or 'class="prose error"' in element.html.body:
            raise RuntimeError(f"The page failed: {element.exception.message}{element.html.body}")
        shown += [element.html.body, element.bidi_component.json]
    return "".join(shown)


def run_page(tab: ClientConnection, page: str, query: str = "") -> str:
    """Ask, and read."""
    ask(tab, page, query)
    return read_page(tab)
