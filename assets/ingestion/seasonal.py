"""Fills a month's input tables from its season, where the user has given no rows of the same kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from string import Template

from assets.ingestion.stored_rows import has_rows
from assets.language import tr
from assets.workspace.database import Database, literal, scalar
from assets.workspace.month import Season
from assets.workspace.period import Kind
from assets.workspace.periods import months_of
from assets.workspace.problems import Problem
from assets.workspace.provenance import Provenance
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.snapshots import Snapshot

_UNITS = "unit in (select unit from inputs.units)"
_SPAN = "$start as valid_from, $end as valid_to"
_WEEK = "week_start as valid_from, week_start + 7 as valid_to"
_IN_MONTH = "valid_from < $end and valid_to > $start"


def _given(table: str, column: str = "1", where: str = "true") -> str:
    return f"(select {column} from inputs.{table} where {_IN_MONTH} and {where})"


_NO_CONTINGENT = f"""
    not exists {_given("reserve_assignments", where="service = 'contingent'")}
    and not exists {_given("reserve_requirements", where="service = 'contingent' and line is not null")}
"""


@dataclass(frozen=True)
class Feed:
    """How one input table is filled: the season's table, the columns to select, and the condition on the rows."""

    source: str
    columns: str
    where: str


FEEDS = {
    "seasonal_prices": Feed(
        "seasonal_energy_prices",
        f"agent, {_SPAN}, band, price",
        f"not is_indicative and not exists {_given('seasonal_prices')} "
        "and agent in (select agent from inputs.agents where kind = 'distributor')",
    ),
    "additional_energy_prices": Feed(
        "seasonal_additional_prices",
        f"'seasonal' as kind, {_SPAN}, band, price",
        f"""not is_indicative and not exists {_given("additional_energy_prices", where="kind = 'seasonal'")}
        and (exists {_given("additional_energy_prices")} or exists {_given("transport_income")})""",
    ),
    "power_prices": Feed(
        "seasonal_power_prices",
        f"kind, {_SPAN}, price, area",
        f"""not is_indicative and kind like 'seasonal%'
        and not exists {_given("power_prices", where="kind like 'seasonal%'")}""",
    ),
    "paid_hours": Feed(
        "season_paid_hours", "day_type, hour, reason", "month = $start and not exists (from inputs.paid_hours)"
    ),
    "reserve_assignments": Feed(
        "season_assignments",
        f"unit, {_WEEK}, service, mw, offered_mw",
        f"{_UNITS} and {_IN_MONTH} and service not in {_given('reserve_assignments', 'service', 'requester is null')}",
    ),
    "reserve_requirements": Feed(
        "contingent_weeks", f"'contingent' as service, {_WEEK}, needed_mw as mw", f"{_IN_MONTH} and {_NO_CONTINGENT}"
    ),
    "reserve_limits": Feed(
        "contingent_limits",
        f"'contingent' as service, area, {_WEEK}, mw",
        f"""{_IN_MONTH} and {_NO_CONTINGENT} and area in (select area from inputs.nodes)
        and not exists {_given("reserve_limits", where="service = 'contingent'")}""",
    ),
    "hydro_energy": Feed(
        "season_hydro_energy",
        "unit, year, regulable_mwh, non_regulable_mwh",
        f"{_UNITS} and not exists (from inputs.hydro_energy)",
    ),
    "load_curve": Feed("season_load_curve", "mw, hours", "not exists (from inputs.load_curve)"),
    "water_values": Feed(
        "season_water_values",
        f"unit, {_WEEK}, value",
        f"{_UNITS} and {_IN_MONTH} and unit not in {_given('water_values', 'unit')}",
    ),
}


def take_from_season(database: Database, provenance: Provenance, absent: list[str]) -> list[Problem]:
    """Inserts the season's rows, and removes from `absent` each table that gets any.

    In those rows, `file` is the season's name and `line` is null.
    """
    taken = []
    for name, feed in FEEDS.items():
        if provenance.replayed and provenance.replayed.has(f"inputs.{name}"):
            rows = f"from {provenance.replayed.scan(f'inputs.{name}')} where line is null"
        elif season := _season_for(provenance, name):
            query = Template(f"select {feed.columns}, $season as file from $source where {feed.where}")
            rows = query.substitute(
                start=f"date '{provenance.month.first}-01'",
                end=f"date '{months_of(provenance.month)[-1] + 1}-01'",
                season=literal(str(season.month)),
                source=season.scan(feed.source),
            )
        else:
            continue
        if scalar(database, f"insert into inputs.{name} by name {rows}"):
            taken.append(name)
    absent[:] = [name for name in absent if name not in taken]
    return [*_outdated_season(provenance, taken), *_uncharged_additional_energy(database, provenance)]


def seasonal_tables_with_rows(provenance: Provenance) -> set[str]:
    """The input tables that a month's season can fill, judged from manifests alone.

    It may name too many, but never too few.
    """
    replayed = provenance.replayed
    return {
        name
        for name, feed in FEEDS.items()
        if (replayed and has_rows(replayed, f"inputs.{name}"))
        or ((season := _season_for(provenance, name)) and has_rows(season, feed.source))
    }


def _season_for(provenance: Provenance, name: str) -> Snapshot | None:
    """The result that fills an input table, if any does. An update gives only water values."""
    season = provenance.update if provenance.update and name == "water_values" else provenance.season
    is_wanted = name not in provenance.workspace.market.off
    if ALL_TABLES[name].is_after_the_fact and provenance.month.kind.is_programme:
        return None
    return season if season and is_wanted and season.has(FEEDS[name].source) else None


def _outdated_season(provenance: Provenance, taken: list[str]) -> Iterator[Problem]:
    taken = [name for name in taken if _season_for(provenance, name) == provenance.season]
    if provenance.season and taken and provenance.season.month != (own := Season.of(provenance.month.first)):
        cause = tr(
            "{own} has not been issued, so {month} still gives {names} (§2.10).",
            own=own,
            month=provenance.season.month,
            names=", ".join(taken),
        )
        yield Problem(
            None, None, cause, tr("To reprogramme, run `despacho season {first}` and issue it.", first=own.first), True
        )


def _uncharged_additional_energy(database: Database, provenance: Provenance) -> Iterator[Problem]:
    """Yields a note if the season's price of additional energy (PERDEST) was not taken.

    A month takes that price only if it can also charge the consumers that are not distributors.
    """
    name = "additional_energy_prices"
    season, source = _season_for(provenance, name), FEEDS[name].source
    if not season or provenance.month.kind != Kind.MONTH:
        return
    is_dropped = f"""
        select exists (from {season.scan(source)} where not is_indicative and price <> 0)
        and exists (from inputs.agents where kind = 'distributor')
        and not exists (from inputs.{name} where kind = 'seasonal' and valid_from < ? and valid_to > ?)
    """
    if database.execute(is_dropped, [provenance.month.end, provenance.month.start]).fetchall()[0][0]:
        cause = tr(
            "{month} sets a price of additional energy (PERDEST), but distributors are not charged it.",
            month=season.month,
        )
        remedy = tr(
            "To charge it, give transport_income, or the weekly prices in {name} (§2.4.7.3). To go without, write off "
            '= ["{name}"] at the top of market.toml.',
            name=name,
        )
        yield Problem(None, None, cause, remedy, is_notice=True)
