"""What `despacho verify` prints."""

from collections.abc import Iterator

from assets.language import tr
from assets.results.differences import Difference
from assets.results.verify import Verification
from assets.workspace.problems import describe
from assets.workspace.snapshots import Snapshot

_DIFFERENCES_SHOWN = 50


def verdict(revision: Snapshot, found: Verification) -> Iterator[str]:
    if found.damage:
        yield tr("{revision} is damaged. Restore these from a copy:", revision=revision)
        yield from (f"  {file}" for file in found.damage)
        return
    yield tr("{revision}: every file is as it was issued.", revision=revision)
    if found.version_changes:
        yield tr("The version has changed: {names}.", names="; ".join(found.version_changes))
    if found.refusals:
        yield tr("This version refuses the inputs that it was settled from:") + f"\n\n{describe(found.refusals)}"
    elif found.changed_tables:
        yield tr("Worked out again, these differ: {names}.", names=", ".join(found.changed_tables))
    elif revision.month.kind.is_programme:
        yield tr("Dispatched again, its schedule, prices and reserves are the same.")
    elif revision.has("provisional_ledger"):
        yield tr("Worked out again, its prices and amounts are the same to the cent.")
    elif not revision.has("ledger"):
        yield tr("Worked out again, all that months take from it is the same.")
    else:
        yield from _ledger_verdict(found)


def _ledger_verdict(found: Verification) -> Iterator[str]:
    if not found.differences:
        how = tr("Settled from its stored dispatch") if found.on_another_schedule else tr("Settled again")
        yield tr("{how}, its ledger is the same to the cent.", how=how)
    else:
        count, where = len(found.differences), tr(" on its stored dispatch") if found.on_another_schedule else ""
        if found.version_changes:
            yield tr("This version settles {count} lines differently{where}:", count=count, where=where)
        else:
            yield tr("Its inputs give {count} lines differently{where}:", count=count, where=where)
        yield from _lines(found.differences)
    if found.on_another_schedule:
        yield (
            tr(
                "This version would choose another dispatch, though the stored one is still valid. Running the "
                "month again would move {count} lines:",
                count=len(found.on_another_schedule),
            )
        )
        yield from _lines(found.on_another_schedule)


def _lines(differences: list[Difference]) -> Iterator[str]:
    for line in differences[:_DIFFERENCES_SHOWN]:
        subject = " ".join(filter(None, (line.party, line.unit, line.concept)))
        yield tr(
            "  {subject}: {stored:,.2f} as issued, {computed:,.2f} now",
            subject=subject,
            stored=line.stored,
            computed=line.computed,
        )
    if len(differences) > _DIFFERENCES_SHOWN:
        yield tr("  and {count} smaller differences", count=len(differences) - _DIFFERENCES_SHOWN)
