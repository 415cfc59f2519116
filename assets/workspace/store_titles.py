"""The dispatch's stores in words.

A store is a reservoir, a stock or quota of fuel, or a limit of energy. The models name each one in English, as in
"gas quota of NORTE", and that name is its key in every stored result.
"""

import re

from assets.language import tr


def store_title(name: str) -> str:
    """The store's name in each language. The Spanish name starts with its article, as in "el embalse LAGO"."""
    if found := re.fullmatch(r"reservoir (.+)", name):
        return tr("reservoir {reservoir}", reservoir=found[1])
    if found := re.fullmatch(r"energy limit of (.+)", name):
        return tr("energy limit of {unit}", unit=found[1])
    if found := re.fullmatch(r"(.+?) quota of (.+)", name):
        return tr("{fuel} quota of {plant}", fuel=found[1], plant=found[2])
    if found := re.fullmatch(r"(.+?) stock of (.+)", name):
        return tr("{fuel} stock of {plant}", fuel=found[1], plant=found[2])
    if found := re.fullmatch(r"(?:(\w+) )?band (\d+) of (.+)", name):
        return tr(
            "{band}band {number} of {unit}", band=f"{found[1]} " if found[1] else "", number=found[2], unit=found[3]
        )
    return name
