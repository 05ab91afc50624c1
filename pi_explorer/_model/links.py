"""A document in an address: `g=<graph6>`, or `s=<version>.<packed>`. docs/formats.md has the format."""

import base64
import json
import zlib
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from pi_engine import InputError, bitsets
from pi_engine.errors import MAX_VERTICES, check_size
from pi_engine.formats import write_graph6
from pi_explorer._model.document import Document

VERSION = "1"
MAX_LENGTH = 8000
"""Of a query that we write. Common proxies refuse longer ones."""
MAX_READ, MAX_UNPACKED = 64_000, 2_000_000
MAX_COORDINATE = 10_000


def to_query(document: Document, options: Mapping[str, str] | None = None) -> str | None:
    """The part of the address after "?", or None if the document is too large for one.

    >>> to_query(Document.from_graph6("GEjdm["))
    'g=GEjdm%5B'
    """
    n = len(document.names)
    if n <= 60 and document == Document(tuple(map(str, range(n))), document.rows):
        graph = {"g": write_graph6(document.to_networkx())}
    else:
        graph = {"s": f"{VERSION}.{_pack(document)}"}
    query = urlencode({**graph, **(options or {})})
    return query if len(query) <= MAX_LENGTH else None


def from_query(params: Mapping[str, str]) -> Document | None:
    """The document in the parameters of an address, or None if they hold none."""
    if sum(map(len, params.values())) > MAX_READ:
        raise InputError(f"The link is longer than {MAX_READ:,} characters. Open the graph as a file.")
    if "g" in params:
        try:
            return Document.from_graph6(params["g"].strip().removeprefix(">>graph6<<"))
        except InputError as error:
            raise InputError(f"The graph6 code in the link cannot be read. {error}") from None
    if "s" not in params:
        return None
    version, _, packed = params["s"].partition(".")
    if version != VERSION and version.isdecimal() and packed:
        raise InputError(f"The link is in format {version[:9]}, and this PI Explorer reads format {VERSION}.")
    try:
        return _unpack(packed if version == VERSION else "")
    except InputError as error:
        raise InputError(f"The link cannot be opened. {error}") from None
    except (ValueError, TypeError, KeyError, RecursionError, zlib.error):
        raise InputError("The link is damaged, or was cut short. Ask for it again.") from None


def _pack(document: Document) -> str:
    rows = [row if document.is_order else row & bitsets.everything(i) for i, row in enumerate(document.rows)]
    content = {
        "names": document.names,
        "rows": [f"{row:x}" for row in rows],
        "order": document.is_order,
        "places": document.places,
    }
    text = json.dumps(content, separators=(",", ":"), ensure_ascii=False)
    return base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")


def _unpack(packed: str) -> Document:
    inflater = zlib.decompressobj()
    data = inflater.decompress(base64.urlsafe_b64decode(packed + "=="), MAX_UNPACKED)
    if len(data) == MAX_UNPACKED:
        raise InputError(f"It unpacks to more than {MAX_UNPACKED:,} bytes.")
    if not inflater.eof:
        raise ValueError("The checksum is missing.")
    content: dict[str, Any] = json.loads(data)
    names, is_order, places = content["names"], content["order"], content["places"]
    check_size(len(names), MAX_VERTICES)
    rows = [int(row, 16) for row in content["rows"]]
    if not (
        isinstance(names, list)
        and isinstance(is_order, bool)
        and len(rows) == len(names)
        and all(row >> len(rows) == 0 for row in rows)
        and all(abs(number) <= MAX_COORDINATE for place in places or () for number in place)
    ):
        raise ValueError("A field has the wrong shape.")
    return Document.of(names, bitsets.pairs(rows), is_order, places)
