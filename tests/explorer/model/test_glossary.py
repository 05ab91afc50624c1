import html

import pytest

from pi_explorer._model import prose
from pi_explorer._model.glossary import EVERYDAY, GLOSSARY, OTHER_WORDINGS


def test_every_term_brings_its_definition_to_the_browser_and_is_plain_in_print():
    for entry, meaning in GLOSSARY.items():
        marked = prose.term(entry, "<it>")
        assert prose.plain(marked) == "<it>"
        assert prose.to_html(marked).endswith(f'aria-description="{html.escape(meaning)}">&lt;it&gt;</dfn>')
    assert {*EVERYDAY, *OTHER_WORDINGS.values()} <= GLOSSARY.keys()


def test_an_unknown_term_is_refused():
    with pytest.raises(KeyError, match="no entry 'apx'"):
        prose.term("apx")


@pytest.mark.parametrize(
    ("sentence", "found"),
    [
        ("Chain graphs have no chain.", ["chain graph", "chain"]),
        ("φ₂″ is part of φ₂, and H* comes from H.", ["φ₂″", "φ₂", "H*", "H"]),
        ("Here a database is covered, and a PI* graph is ordered.", ["triangle graph"]),
        (f"{prose.name('red apex')} and {prose.term('base', 'blue')} bases", ["base"]),
    ],
)
def test_terms_are_found_whole_and_once_and_never_in_a_name(sentence, found):
    marked = prose.with_terms(sentence)
    assert prose.terms(marked) == found
    assert prose.without_terms(marked) == prose.without_terms(sentence)
