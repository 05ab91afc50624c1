"""Bytes to text, in whichever encoding they come. Files that are not text are refused by their kind."""

import codecs
import re

from pi_engine.errors import InputError
from pi_engine.messages import counted, refusal

# UTF-32 comes first because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_TEXT = (
    (
        b"PK\x03\x04",
        "a workbook or a zip archive, which is not read in this place. Unpack it, or save it as CSV",
    ),
    (b"\xd0\xcf\x11\xe0", "an old Office document. Save the sheet as .xlsx or as CSV"),
    (b"\x1f\x8b", "compressed with gzip, which is not read in this place. Unpack it first"),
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


def marked_encoding(head: bytes) -> str | None:
    """The Unicode encoding that the first bytes reveal. Known kinds of binary file are refused."""
    for magic, what in _NOT_TEXT:
        if head.startswith(magic):
            raise InputError(f"This file is {what}.")
    if head[257:262] == b"ustar" and b"\0" in head[:257]:
        raise InputError("This file is a tar archive. Unpack it first, or use zip.")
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
