import io
import json
import subprocess
import sys
from collections import Counter

import pytest

from pi_explorer.cli import main
from tests.support.reference import ONE_OF_EACH, verdicts

COMMAND = [sys.executable, "-m", "pi_explorer"]
CENSUS = verdicts()[::5]
LINES = "".join(f"{code}\n" for code, _ in CENSUS)


@pytest.fixture
def run(capsys, monkeypatch):
    def call(*arguments, stdin=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main(arguments), *capsys.readouterr()

    return call


@pytest.mark.parametrize(("verdict", "code"), ONE_OF_EACH.items())
def test_check_gives_the_verdict_and_verify_accepts_its_record(run, verdict, code):
    status, out, _ = run("check", "-", stdin=code)
    assert (status, f" {verdict}: " in out) == (verdict != "pi", True)
    _, record, _ = run("check", "-", "--json", stdin=code)
    assert run("verify", "-", stdin=record) == (0, f"Record 1: valid proof of {verdict}\n", "")


def test_verify_refuses_a_changed_record(run):
    record = json.loads(run("check", "-", "--json", stdin="Cl")[1])
    record["edges"].pop()
    status, out, _ = run("verify", "-", stdin=json.dumps(record))
    assert (status, "NOT valid" in out) == (1, True)


def test_a_directed_file_is_a_graph_unless_it_is_called_an_order(run):
    assert "add --order" in run("check", "-", stdin="digraph { a -> b -> c }")[1]
    assert "linear-interval order" in run("check", "-", "--order", stdin="digraph { a -> b -> c }")[1]


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        (["check", "no such file"], "", "Cannot read"),
        (["check", "-"], "a < b < a", "cycle"),
        (["check", "-", "--max-vertices", "3"], "Cl", "limit is 3"),
        (["verify", "-"], "{", "not JSON"),
        (["filter"], "Cl\n\nC l\n", "Line 3"),
    ],
)
def test_bad_input_exits_with_2_and_a_message(run, arguments, stdin, message):
    status, _, err = run(*arguments, stdin=stdin)
    assert (status, message in err) == (2, True)


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_filter_keeps_the_order_of_its_input(run, jobs):
    _, out, _ = run("filter", "--verdict", "not-trapezoid", "--jobs", jobs, stdin=LINES)
    assert out.split() == [code for code, verdict in CENSUS if verdict == "not-trapezoid"]


def test_filter_counts_all_four_verdicts(run):
    counts = Counter(verdict for _, verdict in CENSUS)
    assert run("filter", "--count", stdin=LINES)[1] == "".join(f"{v}\t{counts[v]}\n" for v in ONE_OF_EACH)


@pytest.mark.parametrize(("encoding", "end"), [("utf-16", "\r\n"), ("utf-8-sig", "\r")])
def test_filter_reads_files_as_other_systems_save_them(run, tmp_path, encoding, end):
    (tmp_path / "graphs.g6").write_text(">>graph6<<Cl\nDhc\n\nBg", encoding, newline=end)
    assert run("filter", str(tmp_path / "graphs.g6")) == (0, "Cl\nBg\n", "")


def test_filter_ends_quietly_on_a_closed_pipe():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "filter"], **pipes) as process:
        process.stdout.close()
        process.stdin.write(b"Cl\n")
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("command", ["check", "verify", "filter"])
def test_commands_start_without_the_heavy_libraries(command):
    arguments = [sys.executable, "-X", "importtime", *COMMAND[1:], command, "-"]
    imports = subprocess.run(arguments, input="G?zUvK\n", capture_output=True, text=True).stderr
    assert "pi_explorer.cli.files" in imports
    assert not any(library in imports for library in ("streamlit", "plotly", "matplotlib"))
