"""The table of a result's checks.

A check's title is a claim, and a report shows it beside tables that could belie it. So a title claims no more than its
check tests. Where a table on the same page knows more than the check, the claim is judged from that table's source.
"""

from collections.abc import Iterator

from assets.reports.documents.argentina.power import IS_SHORT
from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Sheet

Claim = tuple[str, int | None]  # a title, and how many cases belie it; None if there was nothing to check
# These checks have nothing to check if that table is empty, as the dispatch's is in a month with given prices.
_SUBJECTS = {
    "schedule_costs_what_it_says": "area_dispatch",
    "schedule_keeps_its_stores": "area_dispatch",
    "schedule_keeps_unit_limits": "area_dispatch",
    "schedule_meets_demand": "area_dispatch",
    "units_cost_less_than_failure": "area_dispatch",
    "water_goes_as_planned": "area_dispatch",
    "regulated_pay_is_within_bounds": "unit_power",
}


def checks(edition: Edition) -> Sheet:
    """Each claim about the result, and whether it holds. Those that do not hold come first."""
    say = edition.say
    claims = [claim for each in edition.snapshot.checks for claim in _claims(edition, each["name"], each["faults"])]
    ranked = sorted(claims, key=lambda claim: (not claim[1], claim[1] is None))
    columns = [Column(say("check"), "text"), Column(say("outcome"), "text")]
    rows = [(title, _outcome(edition, faults)) for title, faults in ranked]
    return Sheet(say("checks_title"), columns, rows, warnings=sum(bool(faults) for _, faults in claims))


def _outcome(edition: Edition, faults: int | None) -> str:
    if faults is None:
        return edition.say("not_checked")
    return edition.say("faults", count=edition.say.number(faults, 0)) if faults else edition.say("passed")


def _claims(edition: Edition, name: str, faults: int) -> Iterator[Claim]:
    say, is_dispatched = edition.say, edition.has_rows("area_dispatch")
    if name == "no_failure_or_surplus":
        unserved = _count(edition, "area_dispatch", "failure_mw > 0 or curtailed_mw > 0")
        yield say.value(name), unserved if is_dispatched else None
        # The check knows only the reserve that the dispatch holds back. More is assigned later, and can fall short.
        short = _count(edition, "area_dispatch", "missing_reserve_mw > 0")
        short += _count(edition, "reserve_balances", IS_SHORT)
        yield say("reserves_are_met"), short if is_dispatched or edition.has_rows("reserve_balances") else None
    elif name == "completeness":  # in a day's results, energy that is not known has a row too
        yield say.value(name), faults + _count(edition, "energy", "quality = 'missing'")
    elif name in _SUBJECTS and not (faults or edition.has_rows(_SUBJECTS[name])):
        yield say.value(name), None
    else:
        yield _title(edition, name), faults


def _count(edition: Edition, table: str, where: str) -> int:
    return edition.query(f"select count(*) from {table} where {where}")[0][0] if edition.has_rows(table) else 0


def _title(edition: Edition, name: str) -> str:
    """The two checks that every own charge gets are named after the charge. A user's own check keeps its name."""
    for kind in ("terms_are_sound", "has_terms"):
        if (concept := name.removesuffix(f"_{kind}")) != name and concept in edition.concepts:
            return edition.say(f"own_check_{kind}", charge=edition.concept_title(concept))
    return edition.say.value(name)
