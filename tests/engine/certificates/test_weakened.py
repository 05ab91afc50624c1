"""The forgeries hold every condition of the checker and of the record's reader, and every half of one.

Each condition is taken out of a copy in turn, and some record must then be judged wrongly. So a new
condition fails here until it has a forgery that nothing else rejects.
"""

import ast
from functools import cache
from pathlib import Path

from pi_engine import CertificateError
from pi_engine.certificates import checker, record
from tests.engine.certificates.forgeries import FORGED, HONEST


def test_no_condition_can_be_taken_out():
    changes = dict(faulty_verifiers())
    assert len(changes) > 70
    assert [name for name, verify in changes.items() if judges_rightly(verify)] == []


def test_an_unchanged_copy_judges_rightly():
    assert judges_rightly(_verify_with(checker, ast.Pass()))


def judges_rightly(verify):
    def outcome(record):
        try:
            verify(record)
        except Exception as error:
            return type(error)
        return None

    refused = all(outcome(forged) is CertificateError for forged, _ in FORGED.values())
    return refused and not any(map(outcome, HONEST.values()))


def faulty_verifiers():
    """Each change by its name, with the `verify` that has it."""
    for module in (checker, record):
        tree = ast.parse(Path(module.__file__).read_text(encoding="utf-8"))
        for function in [node for node in tree.body if isinstance(node, ast.FunctionDef)]:
            if function.name != "to_record":
                for change in _changes(function):
                    yield f"{function.name}: {change}", _verify_with(module, function)


def _changes(function):
    """Make each change in place, yield its name, and undo it."""
    for node in list(ast.walk(function)):
        if isinstance(node, ast.If) and isinstance(node.body[0], ast.Raise):
            test, node.test = node.test, ast.Constant(False)
            yield f"never refuses `{ast.unparse(test)}`"
            node.test = test
        elif isinstance(node, ast.Expr) and ast.unparse(node).startswith(("_check", "check(")):
            call, node.value = node.value, ast.Constant(None)
            yield f"skips `{ast.unparse(call)}`"
            node.value = call
        elif isinstance(node, ast.BoolOp):
            whole = ast.unparse(node)
            for k, half in enumerate(node.values):
                node.values[k] = ast.Constant(isinstance(node.op, ast.And))
                yield f"drops `{ast.unparse(half)}` from `{whole}`"
                node.values[k] = half


def _verify_with(module, function):
    """`verify`, in fresh copies of the two modules, with one function replaced."""
    copies = {original: {"__name__": original.__name__} for original in (checker, record)}
    for original, names in copies.items():
        exec(_code(original), names)
    exec(compile(ast.fix_missing_locations(ast.Module([function], [])), "<changed>", "exec"), copies[module])
    copies[record]["check"] = copies[checker]["check"]
    return copies[record]["verify"]


@cache
def _code(module):
    return compile(Path(module.__file__).read_text(encoding="utf-8"), module.__file__, "exec")
