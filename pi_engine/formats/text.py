"""Bytes to text, and the small vocabulary that all readers share."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

from pi_engine.errors import InputError

MAX_DEPTH = 50
COMMENT_MARKS = ("#", "%", "//")

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_TEXT = (
    (b"PK\x03\x04", "a workbook or a zip archive. Save the sheet as CSV, or unpack the archive"),
    (b"\xd0\xcf\x11\xe0", "an Office document. Save the sheet as CSV"),
    (b"\x1f\x8b", "compressed with gzip. Unpack it first"),
    (b"BZh91AY", "compressed with bzip2. Unpack it first"),
    (b"\xfd7zXZ", "compressed with xz. Unpack it first"),
    (b"%PDF-", "a PDF document. Paste the edges as text"),
    (b"{\\rtf", "rich text. Save it as plain text"),
    (b"\x89PNG", "a picture. Type the edges, as in a-b, b-c"),
    (b"\x93NUMPY", "a binary NumPy array. Write it with numpy.savetxt"),
    (b">>planar_code", "in planar code. Ask plantri for graph6 with -g"),
)
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]+)")
_FENCE = re.compile(r"(\s*+)```[\w-]*[ \t]*(?=\n)")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff]")
_NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


@dataclass(frozen=True)
class Source:
    """Decoded input. `chosen` is the format that the user asked for, if any."""

    text: str
    suffix: str
    max_vertices: int
    chosen: str | None = None

    def line_at(self, position: int) -> int:
        """The number of the line that holds this position of the text."""
        return self.text.count("\n", 0, position) + 1


def refusal(line: int | None, cause: str) -> InputError:
    """An error for `cause`, with its line where that is known."""
    return InputError(f"Line {line}: {cause}" if line else cause[0].upper() + cause[1:])


def too_deep(line: int | None) -> InputError:
    """The error for input that is nested past the limit."""
    return refusal(line, f"the input is nested more than {MAX_DEPTH} levels deep, which is the limit.")


def shown(value: object) -> str:
    """A piece of the input, cut short and quoted for a message."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[:41])
    return f"“{text[:40]}…”" if len(text) > 40 else f"“{text}”"


def counted(count: int, one: str, many: str = "") -> str:
    """A number with its noun.

    >>> counted(1, "edge"), counted(1200, "vertex", "vertices")
    ('1 edge', '1,200 vertices')
    """
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def number(text: str) -> float | None:
    """The value of a numeral with a decimal point or a decimal comma; None for other text."""
    return float(text.replace(",", ".").replace("−", "-")) if _NUMBER.fullmatch(text) else None


def is_count(text: str) -> bool:
    """Whether the text is a run of ASCII digits of a sensible length."""
    return text.isascii() and text.isdigit() and len(text) <= 18


def whole_number(text: str, line: int | None) -> int:
    """The value of a numeral that must be a count or a vertex number."""
    if not is_count(text):
        raise refusal(line, f"expected a whole number, found {shown(text)}.")
    return int(text)


def content_lines(text: str, comments: tuple[str, ...] = COMMENT_MARKS) -> Iterator[tuple[int, str]]:
    """The trimmed lines that are neither blank nor comments, with their numbers."""
    line, position = 1, 0
    for match in re.finditer(r"\S[^\n]*", text):
        line += text.count("\n", position, match.start())
        position = match.end()
        if not match[0].startswith(comments):
            yield line, match[0].rstrip()


def marked_encoding(head: bytes) -> str | None:
    """The Unicode encoding that the first bytes reveal. Known kinds of binary file are refused."""
    for magic, what in _NOT_TEXT:
        if head.startswith(magic):
            raise InputError(f"This file is {what}.")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero half of each ASCII character.
    even, odd = head[:400:2].count(0), head[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) and 8 * max(even, odd) > len(head[:400]):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def decode(data: bytes | str) -> tuple[str, list[str]]:
    """The text with plain line ends, and a notice if its encoding had to be guessed."""
    text, notes = (data, []) if isinstance(data, str) else _decode_bytes(data)
    text = text.replace("\ufeff", "").replace("\u200b", "").rstrip("\x1a")
    text = re.sub("\r\r\n|\r\n|[\r\x0b\x0c\x85\u2028\u2029]", "\n", text)
    # Text copied from a chat or a README keeps its Markdown fence. Blanking it keeps the line numbers.
    if (fence := _FENCE.match(text)) and text.rstrip().endswith("\n```"):
        text = fence[1] + text.rstrip()[fence.end() : -3]
    if control := _CONTROL.search(text):
        raise refusal(
            text.count("\n", 0, control.start()) + 1,
            f"this is not text: it holds the character U+{ord(control[0]):04X}. Save it as plain text.",
        )
    return text, notes


def _decode_bytes(data: bytes) -> tuple[str, list[str]]:
    if encoding := marked_encoding(data):
        try:
            return data.decode(encoding), []
        except UnicodeDecodeError as error:
            raise InputError(
                f"The file starts as {encoding.removesuffix('-sig').upper()} text, but byte "
                f"{error.start + 1:,} does not fit. It may be damaged or cut short. Save it again as UTF-8."
            ) from None
    declared = _DECLARED.match(data)
    # A declaration that could be read as ASCII is wrong if it claims UTF-16, as many programs make it do.
    stated = [declared[1].decode()] if declared and not declared[1].lower().startswith(b"utf") else []
    for encoding in (*stated, "utf-8"):
        try:
            return data.decode(encoding), []
        except (ValueError, LookupError):
            continue
    # Each byte becomes a character of its own, so a wrong guess can garble names but not merge them.
    table = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
    escaped = data.decode("utf-8", "surrogateescape")
    strays = len(re.findall("[\udc80-\udcff]", escaped))
    if len(escaped) - len(escaped.encode("ascii", "ignore")) > 2 * strays:
        mended = escaped.translate({0xDC00 + byte: table[byte] for byte in range(128, 256)})
        return mended, [f"UTF-8 with {counted(strays, 'stray byte')}, read as Windows-1252"]
    note = "not UTF-8, so read as Windows-1252 (if names look wrong, save the file as UTF-8)"
    return data.decode("latin-1").translate(table), [note]
