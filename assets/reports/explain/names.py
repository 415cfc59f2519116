"""Finds a concept or a fund by its code, or by its title in either language."""

from collections.abc import Collection

from assets.language import Message, joined, tr
from assets.reports.explain.stored import Stored
from assets.reports.explain.words import party_name
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold


def is_price(name: str) -> bool:
    """Whether a user who gave this in place of a concept asks for a spot price."""
    return fold(name) in ("price", "precio")


def concepts_named(snapshot: Snapshot, name: str) -> list[str]:
    """The concepts that have this code or title, whatever its case, accents and punctuation."""
    described = snapshot.manifest["concepts"]
    if name in described:
        return [name]
    return [code for code, about in described.items() if fold(name) in map(fold, (code, *about["title"].values()))]


def find_concept(snapshot: Snapshot, name: str, among: Collection[str] = ()) -> str | None:
    """The code of the concept with this code or title, or None if there is none.

    A title that several concepts share is refused, unless only one of them is `among` the party's own concepts.
    """
    found = concepts_named(snapshot, name)
    found = [code for code in found if code in among] or found
    if len(found) > 1:
        raise refusal(
            tr("Several concepts are called {name}.", name=name),
            tr("Give one of their codes: {codes}.", codes=joined(", ", found)),
        )
    return found[0] if found else None


def find_party(stored: Stored, name: str) -> str:
    """The code of the fund that has this title. A code, or any other name, is returned as it is."""
    lines = stored.query(stored.ledger, f"select distinct party, unit from {stored.ledger} order by all")
    if any(name in (line["party"], line["unit"]) for line in lines):
        return name
    for code in (str(line["party"]) for line in lines):
        title = party_name(stored.snapshot, code)
        if isinstance(title, Message) and fold(name) in map(fold, title.texts.values()):
            return code
    return name
