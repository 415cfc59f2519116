"""Names a result's checks in messages."""

from collections.abc import Iterable

from assets.language import Message, joined
from assets.reports.documents.language import Language


def check_names(names: Iterable[str]) -> Message:
    """Lists checks by name. The Spanish text puts each check's title before its name, since names are in English.

    The name stays in the text, because Dagster and the manual list checks by name.
    """
    return joined(", ", map(_with_spanish_title, names))


def _with_spanish_title(name: str) -> str:
    spanish = Language("es")
    return Message({"en": name, "es": f"«{spanish.value(name)}» ({name})"}) if spanish.knows(name) else name
