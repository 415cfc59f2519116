"""Writes the report of a week (§3.1.3.3, ROME art. 41) or of a day (§3.2.4.10, ROME art. 46), and its agents' pages."""

from pathlib import Path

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
from assets.workspace.period import Kind
from assets.workspace.programmes import redispatch_time


def write_report(edition: Edition) -> Path:
    say, is_day, clock = edition.say, edition.snapshot.month.kind == Kind.DAY, redispatch_time(edition.snapshot)
    title = say("redispatch", time=clock) if clock else say("predispatch" if is_day else "weekly_programme")
    sections = [
        *([Section(market_sections.interval_prices(edition))] if is_day else []),
        *market_sections.prices(edition),
        *market_sections.balance(edition),
        *market_sections.shortages(edition),
        *plant_sections.energy(edition),
        *plant_sections.starts(edition),
        *plant_sections.forced(edition),
        *market_sections.network(edition),
        *market_sections.trade(edition),
        Section(power.reserve_balances(edition)),
        *plant_sections.reserves(edition),
        *plant_sections.fuel(edition),
        *plant_sections.reservoirs(edition),
        *plant_sections.costs(edition),
        *market_sections.forecasts(edition),
    ]
    introduction = _introduction(edition) if is_day else []
    if note := edition.snapshot.manifest.get("note"):
        introduction.append(say("issued_with_note", note=note))
    return write_page(
        edition.path("report", "html"),
        edition,
        "operation.html",
        heading=title,
        introduction=introduction,
        alerts=[],
        cards=_cards(edition),
        figures={"prices": charts.hourly_prices(edition), "generation": charts.scheduled_generation(edition)},
        sections=sections,
        agents=write_agent_pages(edition, title, sections, introduction=introduction, alerts=[]),
        notices=notices(edition),
        checks=checks(edition),
        plotly=get_plotlyjs(),
    )


def _introduction(edition: Edition) -> list[str]:
    """Which version holds in which hours, and which week the day follows."""
    say = edition.say
    versions = edition.query(
        "select min(start), max(finish), revision from programme_versions group by revision order by 1"
    )
    lines = [
        say("earlier_version", since=f"{start:%H:%M}", until=f"{end:%H:%M}", number=number)
        for start, end, number in versions
        if number
    ]
    follows = say("follows_week" if edition.has_rows("inputs.weekly_schedule") else "follows_no_week")
    return [*lines, f"{follows} {say('rest_of_week')}"]


def _cards(edition: Edition) -> list[tuple[str, object, int, str]]:
    say, currency, own = edition.say, edition.market["currency"], in_period(edition, "date")
    ((demand, peak, unserved),) = edition.query(f"""
        select sum(mwh) filter (item = 'demand'), max(highest_mw) filter (item = 'demand'),
            sum(mwh) filter (item = 'failure')
        from daily_balances where {own}
    """)
    ((price, highest),) = edition.query(
        f"select avg(price), max(price) from ({charts.MARKET_AREA_PRICES}) where {in_period(edition)}"
    )
    ((cost,),) = edition.query(f"select coalesce(sum(cost), 0) from dispatch_costs where {in_period(edition)}")
    return [
        (say("demand"), demand / 1000, 1, "GWh"),
        (say("peak_card"), peak, 0, "MW"),
        (say("unserved"), unserved, 0, "MWh"),
        (say("market_price"), price, 2, f"{currency}/MWh"),
        (say("highest_price"), highest, 2, f"{currency}/MWh"),
        (say("operating_cost"), cost / 1_000_000, 2, say("millions", currency=currency)),
    ]
