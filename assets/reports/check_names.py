"""Names a result's checks in messages."""

from collections.abc import Iterable

from assets.language import Message, joined
from assets.reports.documents.language import Language


def check_names(names: Iterable[str]) -> Message:
    """A check's name is English words, so Spanish gives its title first. Dagster and the manual know it by its name."""
    return joined(", ", map(_with_spanish_title, names))


def _with_spanish_title(name: str) -> str:
    spanish = Language("es")
    return Message({"en": name, "es": f"«{spanish.value(name)}» ({name})"}) if spanish.knows(name) else name
