"""gzip, zip and workbooks. Nothing is unpacked past a limit, and nothing is written to the disk."""

import datetime
import gzip
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

from pi_engine.errors import InputError
from pi_engine.formats.names import quote
from pi_engine.messages import refusal, shown

GZIP, ZIP = b"\x1f\x8b", b"PK\x03\x04"
_CHUNK = 2**16
# A program other than a spreadsheet may store a formula without its value.
_NO_VALUE = re.compile(rb'<c (?![^<>]*t="str")[^<>]*><f\b(?:[^<>]*/>|[^<]*+</f>)(?!<v>[^<])')


class _Chunks(io.RawIOBase):
    def __init__(self, chunks: Iterator[bytes]) -> None:
        self.chunks, self.rest = chunks, memoryview(b"")

    def read(self, size: int = -1) -> bytes:
        # gzip needs its few header bytes at once, and takes the rest as it comes.
        while len(self.rest) < min(size, 8) and (chunk := next(self.chunks, b"")):
            self.rest = memoryview(bytes(self.rest) + chunk)
        taken, self.rest = self.rest[:size], self.rest[size:]
        return bytes(taken)


def gunzip(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """The content of a gzip stream, a little at a time."""
    try:
        with gzip.GzipFile(fileobj=_Chunks(chunks)) as stream:
            yield from iter(lambda: stream.read1(_CHUNK), b"")
    except (gzip.BadGzipFile, EOFError, zlib.error):
        raise InputError("This gzip file is damaged or cut short.") from None


def too_large(limit: int) -> InputError:
    """The error for content past the limit."""
    return InputError(f"Unpacked, this file is larger than {limit >> 20} MB, which is the limit.")


def members(data: bytes, limit: int) -> list[tuple[str, bytes | str]]:
    """The name and the content of each file of an archive, or of each sheet of a workbook."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            files = [
                info
                for info in archive.infolist()
                if not re.search(r"(?:^|/)(?:\.[^/]|__MACOSX)|/$", info.filename)
            ]
            if sum(info.file_size for info in archive.infolist()) > limit:
                raise too_large(limit)
            if any(
                info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or info.flag_bits & 1
                for info in files
            ):
                raise InputError("This archive has a password or an unusual compression. Unpack it first.")
            # Reading with a size holds even where the archive lies about it.
            found = {info.filename: archive.open(info).read(info.file_size) for info in files}
        if "xl/workbook.xml" in found:
            if any(_NO_VALUE.search(content) for content in found.values()):
                raise InputError(
                    "A formula of this workbook has no value. Open it in a spreadsheet, and save it."
                )
            return list(_sheets(found, limit))
    except InputError:
        raise
    except Exception:  # Neither zipfile nor openpyxl keeps to a few kinds of error.
        raise InputError("This archive or workbook is damaged or cut short. Save the sheet as CSV.") from None
    if "[Content_Types].xml" in found or "mimetype" in found:
        raise InputError("This is a document, but no .xlsx workbook. Save its table as .xlsx or as CSV.")
    return list(found.items())


def _sheets(files: dict[str, bytes], limit: int) -> Iterator[tuple[str, str]]:
    import openpyxl  # It is slow to import, and few inputs need it.

    # openpyxl reads whole files, so it gets an archive whose sizes are known to be true.
    with zipfile.ZipFile(checked := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(checked, read_only=True, data_only=True)
        for sheet in book.worksheets:
            sheet.reset_dimensions()
            lines: list[str] = []
            rows = sheet.iter_rows(values_only=True) if sheet.sheet_state == "visible" else ()
            for line, row in enumerate(rows, 1):
                filled = [cell for cell in row if cell is not None]
                dates = [cell for cell in filled[:2] if isinstance(cell, datetime.date)]
                if dates and (filled[1:] or any(lines)):
                    cause = f"{shown(dates[0])} is a date, as Excel makes of 1-2. Format the cells as text."
                    raise refusal(line, cause)
                lines.append("\t".join(map(_cell, row)).rstrip("\t"))
                if (limit := limit - len(lines[-1]) - len(row) - 8) < 0:
                    raise InputError("This workbook has too many cells. Save the sheet as CSV.")
            if any(lines):
                yield f"{sheet.title}.tsv", "\n".join(lines)


def _cell(value: Any) -> str:
    text = (
        "" if value is None else str(int(value) if isinstance(value, float) and value.is_integer() else value)
    )
    return quote(text) if re.search(r'[\t\n"]|\s#\s|^[#%]\w+$', text) else text
