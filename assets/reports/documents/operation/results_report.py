"""Writes the report of a day's results (§3.4.1, ROME art. 52), and its agents' pages."""

from pathlib import Path
from typing import Any

from plotly.offline import get_plotlyjs

from assets.reports.documents import charts
from assets.reports.documents.argentina import power
from assets.reports.documents.checks import checks
from assets.reports.documents.edition import Edition
from assets.reports.documents.messages import notices
from assets.reports.documents.operation import market_sections, plant_sections
from assets.reports.documents.operation.agent_pages import write_agent_pages
from assets.reports.documents.operation.sections import Section, in_period
from assets.reports.documents.page import write_page
from assets.reports.programme_summary import unknown_parties

_KNOWN_SUM = "if(bool_or(quality = 'missing'), null, sum({}))"


def write_report(edition: Edition) -> Path:
    say, unknown = edition.say, unknown_parties(edition.snapshot)
    sections = [
        _missing_meters(edition),
        Section(market_sections.interval_prices(edition)),
        _energy(edition),
        _forced(edition),
        Section(power.reserve_balances(edition)),
        plant_sections.assigned_reserves(edition),
        *_amounts(edition),
        _forecast_errors(edition),
    ]
    shared: dict[str, Any] = {
        "introduction": [say("provisional_note"), *_versions(edition)],
        "alerts": [say("unknown_energy", parties=", ".join(unknown))] if unknown else [],
    }
    return write_page(
        edition.path("report", "html"),
        edition,
        "operation.html",
        heading=say("results"),
        cards=_cards(edition),
        figures={"prices": charts.hourly_prices(edition), "generation": charts.generation(edition)},
        sections=sections,
        agents=write_agent_pages(edition, say("results"), sections, **shared),
        notices=notices(edition),
        checks=checks(edition),
        plotly=get_plotlyjs(),
        **shared,
    )


def _versions(edition: Edition) -> list[str]:
    """Which issued version holds in which hours of the day."""
    say = edition.say
    versions = edition.query(f"""
        select min(start), max(finish), revision from inputs.in_force_intervals where {in_period(edition)}
        group by revision order by 1
    """)
    if edition.has_rows("inputs.market_prices"):
        return [say("given_prices_note")]
    return [
        say("earlier_version", since=f"{start:%H:%M}", until=f"{end:%H:%M}".replace("00:00", "24:00"), number=number)
        for start, end, number in versions
    ] or [say("no_programme_note")]


def _cards(edition: Edition) -> list[tuple[str, object, int, str]]:
    say, today = edition.say, in_period(edition)
    ((generated, taken),) = edition.query(
        f"select sum(generation_mwh), sum(demand_mwh) from energy_balance where {today}"
    )
    ((price,),) = edition.query(f"select avg(price) from ({charts.MARKET_AREA_PRICES}) where {today}")
    return [
        (say("generation"), generated / 1000, 1, "GWh"),
        (say("demand"), taken / 1000, 1, "GWh"),
        (say("market_price"), price, 2, f"{edition.market['currency']}/MWh"),
    ]


def _missing_meters(edition: Edition) -> Section:
    sheet = edition.sheet(
        "missing_title",
        {"party": "party", "meter": "text", "channel": "count", "from": "date", "last_date": "date"}
        | {"quarters": "count", "replaced_by": "value"},
        """
        select agent, meter, channel, min(date), max(date), sum(quarters), replaced_by
        from missing_meters join parties using (party) group by agent, meter, channel, replaced_by order by all
        """,
    )
    return Section(sheet, "own", is_always_shown=True)


def _energy(edition: Edition) -> Section:
    by_band = ", ".join(f"sum(mwh) filter (band = '{band}')" for band in ("valley", "rest", "peak"))
    sheet = edition.sheet(
        "energy_title",
        {"party": "party", "unit": "text", "node": "text"}
        | dict.fromkeys(("mwh_valley", "mwh_rest", "mwh_peak", "total", "programmed_mwh"), "price"),
        f"""
        select agent, nullif(party, agent), node, {by_band}, {_KNOWN_SUM.format("mwh")}, sum(programmed_mwh)
        from daily_energy where {in_period(edition, "date")} group by 1, 2, 3 order by 1, 2
        """,
    )
    return Section(sheet, "own", edition.say("energy_note"))


def _forced(edition: Edition) -> Section:
    day = edition.snapshot.month.named_date
    sheet = edition.sheet(
        "forced_periods_title",
        {"party": "party", "unit": "text", "from": "time", "to": "time", "restriction": "text", "cause": "value"}
        | {"mwh": "price"},
        """
        select agent, unit, valid_from, valid_to, restriction, cause, mwh
        from forced_periods join inputs.units using (unit) where valid_to > ? order by valid_from, unit
        """,
        day,
    )
    return Section(sheet, "own", is_always_shown=True)


def _amounts(edition: Edition) -> list[Section]:
    """Each agent's amounts, and each concept's. The month's are the ledger's lines, each rounded once."""
    today = f"""
        select party, concept, {_KNOWN_SUM.format("quantity")} as quantity, {_KNOWN_SUM.format("amount")} as amount
        from daily_amounts where {in_period(edition, "date")} group by party, concept
    """
    month = f"""
        select party, concept, {_KNOWN_SUM.format("quantity")} as quantity, {_KNOWN_SUM.format("amount")} as amount
        from provisional_ledger where counterparty is not null group by party, concept
    """
    both = f"({month}) as so_far left join ({today}) as today using (party, concept)"
    figures = {"day_quantity": "quantity", "day_amount": "money", "month_quantity": "quantity", "month_amount": "money"}
    by_agent = edition.sheet(
        "agent_amounts_title",
        {"party": "party", "concept": "concept"} | figures,
        f"select party, concept, today.quantity, today.amount, so_far.quantity, so_far.amount "
        f"from {both} order by 1, 2",
    )
    by_concept = edition.sheet(
        "amounts_title",
        {"concept": "concept"} | figures,
        "select concept, sum(today.quantity), sum(today.amount), sum(so_far.quantity), sum(so_far.amount) "
        f"from {both} group by concept order by 5, 1",
    )
    note = edition.say("amounts_note")
    return [Section(by_concept, note=note), Section(by_agent, "own", note)]


def _forecast_errors(edition: Edition) -> Section:
    columns = {"date": "date", "programmed_mwh": "count", "metered_mwh": "count", "error_percent": "price"}
    sql = "select date, programmed_mwh, metered_mwh, 100 * mean_error from demand_errors order by date"
    return Section(edition.sheet("errors_title", columns, sql), note=edition.say("errors_note"))
