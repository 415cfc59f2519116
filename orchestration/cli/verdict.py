"""What `despacho verify` prints."""

from collections.abc import Iterator

from assets.results.differences import Difference
from assets.results.verify import Verification
from assets.workspace.problems import describe
from assets.workspace.snapshots import Snapshot

_DIFFERENCES_SHOWN = 50


def verdict(revision: Snapshot, found: Verification) -> Iterator[str]:
    if found.damage:
        yield f"{revision} is damaged. Restore these from a copy:"
        yield from (f"  {file}" for file in found.damage)
        return
    yield f"{revision}: every file is as it was issued."
    if found.version_changes:
        yield f"The version has changed: {'; '.join(found.version_changes)}."
    if found.refusals:
        yield f"This version refuses the inputs that it was settled from:\n\n{describe(found.refusals)}"
    elif found.changed_tables:
        yield f"Worked out again, these differ: {', '.join(found.changed_tables)}."
    elif revision.month.kind.is_programme:
        yield "Dispatched again, its schedule, prices and reserves are the same."
    elif revision.has("provisional_ledger"):
        yield "Worked out again, its prices and amounts are the same to the cent."
    elif not revision.has("ledger"):
        yield "Worked out again, all that months take from it is the same."
    else:
        yield from _ledger_verdict(found)


def _ledger_verdict(found: Verification) -> Iterator[str]:
    how = "Settled from its stored dispatch" if found.on_another_schedule else "Settled again"
    if not found.differences:
        yield f"{how}, its ledger is the same to the cent."
    else:
        cause = "This version settles" if found.version_changes else "Its inputs give"
        where = " on its stored dispatch" if found.on_another_schedule else ""
        yield f"{cause} {len(found.differences)} lines differently{where}:"
        yield from _lines(found.differences)
    if found.on_another_schedule:
        yield (
            "This version would choose another dispatch, though the stored one is still valid. "
            f"Running the month again would move {len(found.on_another_schedule)} lines:"
        )
        yield from _lines(found.on_another_schedule)


def _lines(differences: list[Difference]) -> Iterator[str]:
    for line in differences[:_DIFFERENCES_SHOWN]:
        subject = " ".join(filter(None, (line.party, line.unit, line.concept)))
        yield f"  {subject}: {line.stored:,.2f} as issued, {line.computed:,.2f} now"
    if len(differences) > _DIFFERENCES_SHOWN:
        yield f"  and {len(differences) - _DIFFERENCES_SHOWN} smaller differences"
