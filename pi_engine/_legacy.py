"""Each released import path that has moved, and its home.

A row is a module, or `module:name`, which wins over the row of its module.
"""

MOVED = {
    "analysis.alternating_clauses:Reason": "analysis.alternating_clauses:ClauseCase",
    "formats.columns:plain": "formats._headers:plain",
    "formats.literals:Call": "formats._values:Call",
    "formats.literals:key_of": "formats._values:key_of",
    "formats.pasted:read": "formats._notation:read",
    "formats.reader:code_lines": "formats.streams:code_lines",
    "formats.text:counted": "messages:counted",
    "formats.text:decode": "formats.decoding:decode",
    "formats.text:marked_encoding": "formats.decoding:marked_encoding",
    "formats.typed:read": "formats._notation:read_typed",
    "sat.graph_formula": "analysis.graph_formula",
    "sat.lemma16": "analysis.lemma16",
}
