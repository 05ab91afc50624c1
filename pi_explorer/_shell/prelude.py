"""Puts `web/prelude.js` into the HTML of each page. A component would run it too late."""

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pi_explorer._pictures.bundle import bundle
from pi_explorer._shell.menu import MENU

_ADDRESSES = {address for pages in MENU.values() for address in pages}
_FOR_OTHER_BYTES = (b"accept-encoding", b"if-none-match", b"if-modified-since", b"range")


class WithPrelude:
    """Middleware for `st.App`. Downloads, which may be HTML too, pass through as they are."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Ask for the whole, plain file, and add to it."""
        if scope.get("method") != "GET" or scope["path"].rpartition("/")[2] not in _ADDRESSES:
            return await self._app(scope, receive, send)
        parts: list[Message] = []

        async def keep(message: Message) -> None:
            parts.append(message)

        asked = [(name, value) for name, value in scope["headers"] if name not in _FOR_OTHER_BYTES]
        await self._app({**scope, "headers": asked, "extensions": {}}, receive, keep)
        start, body = parts[0], b"".join(part.get("body", b"") for part in parts)
        if Headers(scope=start).get("content-type", "").startswith("text/html"):
            script = f'<script type="module">{bundle("prelude")[0]}</script>'
            body = body.replace(b"<script", script.encode() + b"<script", 1)
            MutableHeaders(scope=start)["content-length"] = str(len(body))
        await send(start)
        return await send({"type": "http.response.body", "body": body})
