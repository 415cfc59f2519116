"""Every message of the source has a Spanish translation, with the same placeholders."""

import re
from collections import defaultdict
from string import Formatter

import pytest

from assets.language.catalogues import FOLDER
from assets.language.extraction import CATALOGUES, all_uses
from assets.language.update import read_catalogue

NAMES = sorted(set(CATALOGUES.values()))


@pytest.fixture(scope="module")
def uses():
    return list(all_uses())


def catalogue(name):
    path = FOLDER / "es" / f"{name}.po"
    return read_catalogue(path) if path.exists() else {}


def placeholders(text):
    """Each placeholder's name and format. In SQL they have no names, so they are numbered in order."""
    fields = [(name, spec, conversion) for _, name, spec, conversion in Formatter().parse(text) if name is not None]
    return {(name or str(place), spec, conversion) for place, (name, spec, conversion) in enumerate(fields)}


def literal_parts(text):
    """What a user must type as it stands: text in backticks, and the commands' flags."""
    return set(re.findall(r"`[^`]+`|(?<![\w-])--[a-z][a-z-]*", text))


@pytest.mark.parametrize("name", NAMES)
def test_the_catalogue_has_the_messages_of_the_source_and_no_others(uses, name):
    in_source = {(use.context, use.texts) for use in uses if use.catalogue == name}
    assert in_source == set(catalogue(name)), "Run `make translations`."


@pytest.mark.parametrize("name", NAMES)
def test_no_message_lacks_its_translation_or_a_placeholder(name):
    faults = []
    for (_, texts), translations in catalogue(name).items():
        for text, translation in zip(texts, translations, strict=True):
            if not translation:
                faults.append(f"no translation: {text}")
            elif placeholders(text) != placeholders(translation):
                faults.append(f"other placeholders: {translation}")
            elif literal_parts(text) != literal_parts(translation):
                faults.append(f"other commands or flags: {translation}")
            elif (text[0].isspace(), text[-1].isspace()) != (translation[0].isspace(), translation[-1].isspace()):
                faults.append(f"other spaces at its ends: {translation!r}")
    assert not faults


def test_each_call_gives_the_values_that_its_message_names(uses):
    faults = []
    for use in uses:
        named = {re.split(r"[.\[]", name)[0] for text in use.texts for name, *_ in placeholders(text)}
        if use.values is not None and use.values != named - ({"count"} if len(use.texts) > 1 else set()):
            faults.append(f"{use.file}, line {use.line}")
    assert not faults


def test_a_message_has_the_same_translation_in_every_catalogue():
    found = defaultdict(set)
    for name in NAMES:
        for key, translations in catalogue(name).items():
            found[key].add(translations)
    assert not {key: each for key, each in found.items() if len(each) > 1}
