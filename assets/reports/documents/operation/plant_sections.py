"""The sections of a programme on the generators: their energy, costs, fuel, starts, water and reserves."""

from assets.reports.documents.charts import INTERVAL_HOURS
from assets.reports.documents.edition import Edition
from assets.reports.documents.operation.sections import Section, by_day, in_period

_OWNED = "join inputs.units using (unit)"


def energy(edition: Edition) -> list[Section]:
    keys = {"party": "party", "plant": "text", "area": "text", "technology": "value"}
    plants = "select agent, plant, area, technology, date, sum({}) as mwh from unit_programme group by 1, 2, 3, 4, 5"
    pumping = f"{plants.format('pumped_mwh')} qualify max(sum(pumped_mwh)) over (partition by plant) > 0 order by all"
    regions = "select area, technology, date, sum(mwh) from unit_programme group by all order by all"
    return [
        Section(by_day(edition, "regions_title", {"area": "text", "technology": "value"}, regions, "count")),
        Section(
            by_day(edition, "plants_title", keys, f"{plants.format('mwh')} order by area, plant, technology", "count"),
            "own",
            edition.say("plants_note"),
        ),
        Section(by_day(edition, "pumping_title", keys, pumping, "count"), "own"),
    ]


def costs(edition: Edition) -> list[Section]:
    sql = (
        "select agent, unit, {source}, lowest_cost, highest_cost "
        f"from programme_costs {_OWNED} where {{where}} order by lowest_cost, unit, source"
    )
    columns = {"party": "party", "unit": "text", "source": "value", "lowest": "price", "highest": "price"}
    thermal = edition.sheet("costs_title", columns, sql.format(source="source", where="not is_water"))
    water = edition.sheet("water_values_title", columns, sql.format(source="source", where="is_water"))
    return [Section(thermal, "own", edition.say("costs_note")), Section(water, "own")]


def fuel(edition: Edition) -> list[Section]:
    if edition.snapshot.has("fuel_burned"):
        burned = """(
            select burned.unit, start, fuel, fuels.unit as measure, quantity
            from fuel_burned as burned join inputs.fuels as fuels using (fuel)
        )"""
    else:
        burned = "(select unit, start, 'declared' as fuel, 'MMBtu' as measure, mmbtu as quantity from heat_burned)"
    keys = {"fuel": "value", "quantity_unit": "text"}
    total = f"select fuel, measure, start::date, sum(quantity) from {burned} group by all order by all"
    by_unit = f"""
        select agent, unit, fuel, measure, start::date, sum(quantity) from {burned} {_OWNED} group by all order by all
    """
    return [
        Section(by_day(edition, "fuel_title", keys, total, "count")),
        Section(by_day(edition, "unit_fuel_title", {"party": "party", "unit": "text"} | keys, by_unit, "count"), "own"),
    ]


def starts(edition: Edition) -> list[Section]:
    """Only the units with a steam turbine, whose starts must be ordered ahead (§3.1.3.3 g)."""
    sheet = edition.sheet(
        "switches_title",
        {
            "party": "party",
            "unit": "text",
            "technology": "value",
            "switch": "value",
            "start": "time",
            "order_by": "time",
        },
        """
        select agent, unit, units.technology, switch, start, order_by
        from unit_switches join inputs.units as units using (unit)
        where units.technology in ('TV', 'CC', 'NU') and start < date_trunc('week', ?::date) + interval 7 day
        order by start, unit
        """,
        edition.snapshot.month.named_date,
    )
    return [Section(sheet, "own", is_always_shown=True)]


def forced(edition: Edition) -> list[Section]:
    sheet = edition.sheet(
        "forced_title",
        {"unit": "text", "from": "time", "to": "time", "restriction": "text", "reason": "value", "mwh": "count"},
        f"""
        select unit, valid_from, valid_to, restriction,
            case when has_agreement then 'with_agreement' when restriction is not null then 'without_agreement'
                else coalesce(cause, 'forced') end,
            mwh
        from forced_programme where {in_period(edition, "valid_from")} order by valid_from, unit
        """,
    )
    return [Section(sheet, "everyone", is_always_shown=True)]


def reservoirs(edition: Edition) -> list[Section]:
    figures = ("inflow_m3_per_s", "released_hm3", "spilled_hm3", "closing_hm3", "closing_metres")
    sql = f"""
        select reservoir, figure, date, value
        from (unpivot reservoir_programme on {", ".join(figures)} into name figure value value)
        qualify max(value) over (partition by reservoir, figure) > 0 or figure = 'closing_hm3'
        order by reservoir, list_position({list(figures)}, figure), date
    """
    keys = {"reservoir": "text", "item": "value"}
    opening = edition.sheet(
        "openings_title",
        {"reservoir": "text", "opening_hm3": "price", "lowest": "price", "highest": "price"},
        "select reservoir, opening_hm3, minimum_hm3, maximum_hm3 from reservoir_months where compensates is null "
        "order by reservoir",
    )
    return [Section(opening), Section(by_day(edition, "reservoirs_title", keys, sql, "price", has_total=False))]


def reserves(edition: Edition) -> list[Section]:
    if not edition.snapshot.has("reserve_auction"):
        return _bolivias_reserves(edition)
    auction = edition.sheet(
        "auction_title",
        {"party": "party", "service": "value", "unit": "text", "offered_mw": "price", "offered_price": "price"}
        | {"days_accepted": "count", "accepted_mw": "price", "paid_price": "price", "rejected": "value"},
        f"""
        select agent, service, unit, offered_mw, offered_price, count(*) filter (accepted_mw > 0), max(accepted_mw),
            max(paid_price) filter (accepted_mw > 0), if(count(rejection) > 0, 'not_valid', null)
        from reserve_auction {_OWNED} where {in_period(edition, "date")}
        group by 1, 2, 3, 4, 5 order by service, offered_price, unit
        """,
    )
    return [Section(auction, "own", edition.say("auction_note")), assigned_reserves(edition)]


def assigned_reserves(edition: Edition) -> Section:
    """Argentina's short-term reserves and regulation, by unit or user."""
    sheet = edition.sheet(
        "reserves_title",
        {"party": "party", "unit": "text", "service": "value", "source": "value"}
        | {"hours": "price", "mean_mw": "price", "mean_price": "price"},
        f"""
        select agent, unit, service, nullif(source, 'given'), count(distinct start) * {INTERVAL_HOURS},
            sum(mw) / count(distinct start), weighted_avg(price, mw)
        from reserves join parties using (party)
        where {in_period(edition)} and mw > 0
            and service in ('primary', 'secondary', 'operating', 'ten_minute', 'cold', 'four_hour')
        group by 1, 2, 3, 4 order by 3, 4, 1, 2
        """,
        source="reserves",
    )
    return Section(sheet, "own")


def _bolivias_reserves(edition: Edition) -> list[Section]:
    sheet = edition.sheet(
        "reserves_title",
        {"party": "party", "unit": "text", "regulation_mw": "price", "spinning_mw": "price", "cold_mw": "price"}
        | {"forced_mwh": "price"},
        f"""
        select agent, unit, avg(primary_mw), avg(other_spinning_mw), max(cold_mw), sum(forced_mwh)
        from spinning_reserves {_OWNED} where {in_period(edition)} group by all order by 1, 2
        """,
    )
    return [Section(sheet, "own", edition.say("spinning_note"))]
