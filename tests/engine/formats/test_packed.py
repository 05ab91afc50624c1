"""gzip, zip and workbooks hold what the plain file would, and cannot blow up."""

import datetime
import gzip
import io
import zipfile

import openpyxl
import pytest

from pi_engine.formats import MAX_UPLOAD_BYTES, read_data, read_stream
from pi_engine.formats.streams import code_lines
from tests.engine.formats.helpers import read_one, refusal, sketch
from tests.engine.formats.test_graph6 import Pieces


def archive(**files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    return data.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize("text", ["Bg\n", "source,target\n0,1\n1,2\n", "graph { 0 -- 1 -- 2 }"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_packing_changes_nothing(text, encoding):
    data = text.encode(encoding)
    for packed in (gzip.compress(data), archive(**{"g/a.txt": data, "__MACOSX/g/._a.txt": b"\0", "g/": ""})):
        assert sketch(read_one(packed).graph) == "0~1 1~2"


def test_gzip_is_streamed_in_any_pieces():
    data = gzip.compress(b"Bg\n") + gzip.compress(b"Bw\n")
    pieces = [data[at : at + 1] for at in range(len(data))]
    assert list(code_lines(Pieces(pieces))) == [(1, "Bg"), (2, "Bw")]
    assert next(read_stream(io.BytesIO(gzip.compress(b"Bg\n" * 10**6)))).format == "graph6"


def test_each_file_or_sheet_is_a_graph_with_its_name():
    for data in (archive(one="a-b", two="a b\nb c"), workbook(one=[["a-b"]], two=[["a", "b"], ["b", "c"]])):
        assert [(r.title, sketch(r.graph)) for r in read_data(data)] == [("one", "a~b"), ("two", "a~b b~c")]
    assert "In “letter”, one of 2 parts" in refusal(archive(g="a-b", letter="hello"))
    assert sketch(read_one(archive(g="a-b", README="hello")).graph) == "a~b"


@pytest.mark.parametrize(
    ("rows", "graph"),
    [
        ([["Flights"], [], [None, "From", "To"], [None, "St. Louis", "Reno, NV"]], "Reno, NV~St. Louis"),
        ([[1, 2.0, 0.5], [2, 3, 1.5]], "1~2 2~3"),
        ([[None, "a", "b", "c"], ["a", None, 1], ["b", True, None, 1], ["c", 0, 1]], "a~b b~c"),
        ([["name", "graph6"], ["path", "Bg"]], "0~1 1~2"),
        ([["source", "target"], ["#1", 'a "b"'], ["#1", "{1, 2}"]], '#1~a "b" #1~{1,2}'),
    ],
)
def test_sheets(rows, graph):
    assert sketch(read_one(workbook(sheet=rows)).graph) == graph


def test_what_a_sheet_has_lost_is_not_guessed():
    assert "has no value" in refusal(workbook(sheet=[[1, 2], [2, "=1+2"]]))
    assert "is a date" in refusal(workbook(sheet=[[datetime.date(2024, 1, 2)], [datetime.date(2024, 2, 3)]]))


def test_limits_and_damage():
    large = b" " * (MAX_UPLOAD_BYTES + 1)
    for data in (gzip.compress(large, 1), archive(large=large)):
        assert "Unpacked, this file is larger than 25 MB" in refusal(data)
    for data in (gzip.compress(b"a-b, b-c"), archive(g="a-b, b-c"), workbook(sheet=[[1, 2]])):
        assert "damaged or cut short" in refusal(data[:-12])
    assert "Unpack it" in refusal(archive(inner=archive(g="a-b")))
    assert "no .xlsx workbook" in refusal(archive(mimetype="opendocument"))
