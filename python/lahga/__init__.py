"""Egyptian Arabic as people type it: Arabizi, morphology, tagging, spelling and correction.

>>> lahga.translit("ana msh 3aref")
'أنا مش عارف'

Each function has a class behind it, which takes the task's options and runs batches.
"""

from lahga import annotations, paradigms
from lahga._errors import Error, FileError, InputError, LimitError, ModelError
from lahga._language_model import LanguageModel
from lahga._morphology import Analyzer, Detokenizer, Diacritizer, Generator, Tagger, Tokenizer
from lahga._native import VERSION as _VERSION
from lahga._results import (
    Analysis,
    AnalyzedWord,
    Candidate,
    Edit,
    Revision,
    TaggedWord,
    Token,
    Transliteration,
)
from lahga._shortcuts import (
    analyze,
    codafy,
    correct,
    detokenize,
    diacritize,
    generate,
    tag,
    tokenize,
    translit,
)
from lahga._spelling import Codafier, Corrector, Transliterator

__version__ = _VERSION

__all__ = [
    "Analysis",
    "AnalyzedWord",
    "Analyzer",
    "Candidate",
    "Codafier",
    "Corrector",
    "Detokenizer",
    "Diacritizer",
    "Edit",
    "Error",
    "FileError",
    "Generator",
    "InputError",
    "LanguageModel",
    "LimitError",
    "ModelError",
    "Revision",
    "TaggedWord",
    "Tagger",
    "Token",
    "Tokenizer",
    "Transliteration",
    "Transliterator",
    "analyze",
    "annotations",
    "codafy",
    "correct",
    "detokenize",
    "diacritize",
    "generate",
    "paradigms",
    "tag",
    "tokenize",
    "translit",
]

# Tracebacks and pickles then name the public place, which later releases keep.
for _name in __all__:
    if isinstance(_public := globals()[_name], type):
        _public.__module__ = __name__
