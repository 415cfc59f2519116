"""Finds English that is left in what a command prints in Spanish."""

import re

_COMMON_WORDS = """
    the is are of and not has have with from it its this that for to in by be was or than each line file row must
    cannot does usage options arguments required default draft revision month
"""


def english_words(text, ignoring=()):
    """The common English words in a text. Commands, flags, paths and names with an underscore do not count."""
    for each in ignoring:
        text = text.replace(str(each), " ")
    prose = re.sub(r"`[^`]*`|\S*[-_/=]\S*|\S+\.\w+", " ", text)
    return sorted(set(re.findall(r"\w+", prose.lower())) & set(_COMMON_WORDS.split()))
