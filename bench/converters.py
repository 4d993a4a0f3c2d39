"""Other Arabizi converters, from PyPI (bench/requirements.txt). Each loads only when asked for."""

import logging
from collections.abc import Callable

Converter = Callable[[list[str]], list[str]]


def transformer() -> Converter:
    import egyptian_arabizi_franco

    converter = egyptian_arabizi_franco.Converter(threads=1)
    return lambda lines: list(converter.convert(lines))


def transducer() -> Converter:
    from franco_arabic_transliterator.franco_arabic_transliterator import FrancoArabicTransliterator

    converter = FrancoArabicTransliterator()
    logging.disable()  # it logs twice for each line
    return lambda lines: [converter.transliterate(line, method="lexicon") for line in lines]


def rules() -> Converter:
    import arabizikit

    return lambda lines: [arabizikit.transliterate(line).text for line in lines]


PEERS: dict[str, Callable[[], Converter]] = {
    "egyptian-arabizi-franco": transformer,
    "franco-arabic-transliterator": transducer,
    "arabizikit": rules,
}
