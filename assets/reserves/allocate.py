"""Assigns the month's reserves, and stores the result."""

from assets.workspace.database import Database, records, scalar
from assets.workspace.progress import Progress
from assets.workspace.rule_sets import Country


def allocate(database: Database, country: Country, say: Progress) -> None:
    if not (settings := records(database, "from allocation_settings")):
        return
    # pandas loads only where there are reserves.
    from assets.reserves.fleet import Fleet
    from assets.reserves.frequency import assign_regulation
    from assets.reserves.kept import restore_past_reserves
    from assets.reserves.short_term import assign_short_term
    from assets.reserves.weeks import settle_weeks

    settle_weeks(database, settings[0])
    if scalar(database, "select exists (from reserve_needs) and exists (from unit_schedules)"):
        fleet = Fleet(database)
        assign_short_term(fleet, assign_regulation(fleet, settings[0]), settings[0])
        restore_past_reserves(database)
