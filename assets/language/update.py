"""Brings the catalogues up to date with the source. `make translations` runs it.

A new message is added with an empty translation, and one that is no longer used is removed. Name some catalogues, as
in `python -m assets.language.update ingestion`, to update only those.
"""

import sys
from collections.abc import Iterable
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog, pofile

from assets.language.catalogues import FOLDER, PLURAL_FORMS, catalogue_files
from assets.language.choice import LANGUAGES, SOURCE_LANGUAGE
from assets.language.extraction import Use, all_uses

Key = tuple[str | None, tuple[str, ...]]  # a message's context, and its text or its singular and plural
# Babel's own header has the date, which would change every file at every update.
_HEADER = """\
msgid ""
msgstr ""
"Language: {language}\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Plural-Forms: {plural_forms}\\n"

"""


def read_catalogue(path: Path) -> dict[Key, tuple[str, ...]]:
    """Each message's translation, which has two forms if the message has a plural."""
    with path.open("rb") as file:
        entries = [entry for entry in pofile.read_po(file, abort_invalid=True) if entry.id]
    return {(entry.context, _forms(entry.id)): _forms(entry.string or "") for entry in entries}


def write_catalogue(path: Path, uses: Iterable[Use], known: dict[Key, tuple[str, ...]]) -> None:
    catalogue = Catalog(locale=path.parent.name)
    catalogue.mime_headers = [("Plural-Forms", PLURAL_FORMS)]
    for use in sorted(uses, key=lambda each: (each.file, each.line)):
        forms = known.get((use.context, use.texts), ("",) * len(use.texts))
        text, translation = (use.texts, forms) if len(forms) > 1 else (use.texts[0], forms[0])
        entry = catalogue.add(text, translation, locations=[(use.file, use.line)], context=use.context)
        entry.flags.clear()  # Babel takes any `%` for the start of a placeholder
    entries = BytesIO()
    pofile.write_po(entries, catalogue, width=120, omit_header=True, include_lineno=False)
    header = _HEADER.format(language=path.parent.name, plural_forms=PLURAL_FORMS)
    path.write_text(header + entries.getvalue().decode().rstrip() + "\n", encoding="utf-8")


def _forms(text: str | Iterable[str]) -> tuple[str, ...]:
    return (text,) if isinstance(text, str) else tuple(text)


def main() -> None:
    uses = list(all_uses())
    for language in set(LANGUAGES) - {SOURCE_LANGUAGE}:
        catalogues = [read_catalogue(path) for path in catalogue_files(language)]
        known = {key: forms for catalogue in catalogues for key, forms in catalogue.items() if all(forms)}
        for name in sys.argv[1:] or sorted({use.catalogue for use in uses}):
            path, own = FOLDER / language / f"{name}.po", [use for use in uses if use.catalogue == name]
            write_catalogue(path, own, known)
            if missing := {(use.context, use.texts) for use in own} - known.keys():
                print(f"{path.relative_to(FOLDER.parents[1])}: {len(missing)} to translate")


if __name__ == "__main__":
    main()
