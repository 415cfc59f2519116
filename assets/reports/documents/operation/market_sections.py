"""The sections of a programme on the market as a whole: its balance, forecasts, prices, network and shortages."""

from assets.reports.documents.charts import COLOURS, INTERVAL_HOURS, MARKET_AREA_PRICES, SETTER_COLUMNS
from assets.reports.documents.edition import Edition
from assets.reports.documents.operation.sections import Section, by_day, in_period
from assets.reports.documents.sheet import Sheet
from assets.workspace.period import Kind

_ITEMS = ["demand", "losses", "pumping", "export", *(name for name in COLOURS if name != "export"), "flexible"]
_LINK = "replace(link, ' to ', ' → ')"  # a link's name, such as "NORTE to CENTRO", in either language
_BANDS = "list_position(['valley', 'rest', 'peak'], band)"


def balance(edition: Edition) -> list[Section]:
    say = edition.say
    energy = f"""
        select if(is_source, 'sources', 'uses'), item, date, mwh from daily_balances
        qualify max(abs(mwh)) over (partition by item) > 0 or item = 'failure'
        order by is_source, list_position({_ITEMS}, item), date
    """
    figures = """
        select figure, date, value from (
            select 1 as place, 'peak_demand' as figure, date, highest_mw as value from daily_balances
            where item = 'demand'
            union all select 2, 'peak_export', date, highest_mw from daily_balances where item = 'export' and mwh > 0
            union all
            select 3, 'peak_total', start::date, max(mw)
            from (
                select start, sum(mw) as mw from (
                    select start, demand_mw as mw from area_dispatch
                    union all select start, losses_mw from link_flows
                    union all
                    select start, mw from offer_dispatch join dispatched_units using (unit) where role = 'export'
                )
                group by start
            )
            group by all
        )
        order by place, date
    """
    weather = "select 'temperature', date, celsius from inputs.weather_forecast order by date"
    peaks = by_day(edition, "peaks_title", {"item": "value"}, figures, "count", has_total=False)
    return [
        Section(
            by_day(edition, "balance_title", {"side": "value", "item": "value"}, energy, "count"),
            note=say("balance_note"),
        ),
        Section(peaks),
        Section(by_day(edition, "weather_title", {"item": "value"}, weather, "price", has_total=False)),
    ]


def forecasts(edition: Edition) -> list[Section]:
    say = edition.say
    sql = f"""
        select
            if(unit is null, 'consumers', 'undispatched_units'), 'basis_' || basis, count(distinct party), abs(sum(mwh))
        from party_forecasts join parties using (party) where {in_period(edition)} and basis <> 'contracts'
        group by 1, 2 order by 1, 2
    """
    columns = {"item": "value", "forecast_basis": "value", "parties": "count", "mwh": "count"}
    note = say("no_error_note")
    for error in edition.records("forecast_errors"):
        shares = {name: say.number(100 * error[name], 1) for name in ("mean_error", "bias")}
        note = say(f"error_note_{error['method']}", month=f"{error['month']:%m/%Y}", **shares)
    if edition.query(
        f"from inputs.demand_forecast where valid_to > date '{edition.snapshot.month.named_date}' limit 1"
    ):
        note = f"{say('area_forecast_note')} {note}"
    return [Section(edition.sheet("forecast_title", columns, sql), note=note)]


def prices(edition: Edition) -> list[Section]:
    at_market = "from band_prices join dispatch_settings on area = market_area"
    sheets = [
        by_day(
            edition,
            title,
            {"band": "value"},
            f"select band, date, {column} {at_market} order by {_BANDS}, date",
            "price",
            has_total=False,
        )
        for title, column in (("band_prices_title", "price"), ("band_costs_title", "marginal_cost"))
    ]
    split = f"""
        select area, min(start), max(finish), avg(price), avg(market_price)
        from (
            select
                own.area, own.start, finish, prices.price, market.price as market_price,
                number - row_number() over (partition by own.area order by own.start) as spell
            from area_prices as own
            join ({MARKET_AREA_PRICES}) as market on market.start = own.start
            join area_prices as linked on linked.area = market.area and linked.start = own.start
            join market_prices as prices on prices.area = own.area and prices.start = own.start
            join intervals on intervals.start = own.start
            where own.zone <> linked.zone and {in_period(edition, "own.start")}
        )
        group by area, spell order by 2, 1
    """
    columns = {"area": "text", "from": "time", "to": "time", "local_price": "price", "at_market": "price"}
    return [
        Section(sheets[0], "everyone", edition.say("band_prices_note", node=edition.market["market_node"])),
        *([Section(sheets[1], "everyone")] if sheets[0].rows != sheets[1].rows else []),
        Section(edition.sheet("split_title", columns, split), "everyone", is_always_shown=True),
    ]


def interval_prices(edition: Edition) -> Sheet:
    """The Market's price in each interval of a day, with what set it."""
    return edition.sheet(
        "interval_prices_title",
        {"start": "time", "price": "price", "set_by": "value", "unit": "text", "dispatched_demand_mw": "count"},
        f"""
        select start, price, setter_kind, setter_code, mw
        from (
            select start, price, {SETTER_COLUMNS}
            from ({MARKET_AREA_PRICES}) left join inputs.units on set_by = unit
        )
        left join (select start, sum(demand_mw) as mw from area_dispatch group by start) using (start)
        where {in_period(edition)} order by start
        """,
    )


def network(edition: Edition) -> list[Section]:
    columns = {"link": "text", "from": "time", "to": "time", "cause": "value"}
    restrictions = edition.sheet(
        "restrictions_title",
        columns | {"limit_mw": "count", "reverse_limit_mw": "count", "congested_hours": "price"},
        f"""
        select {_LINK}, valid_from, valid_to, cause, limit_mw, reverse_limit_mw, congested_hours
        from network_restrictions where {in_period(edition, "valid_from")} order by valid_from, link
        """,
    )
    flows = f"select {_LINK}, start::date, sum(mw) * {INTERVAL_HOURS} from link_flows group by all order by all"
    return [
        Section(restrictions, "everyone", is_always_shown=True),
        Section(by_day(edition, "flows_title", {"link": "text"}, flows, "count"), note=edition.say("flows_note")),
    ]


def shortages(edition: Edition) -> list[Section]:
    failure = """
        select area, date, sum(failure_mwh) as mwh from band_prices group by area, date
        qualify max(sum(failure_mwh)) over (partition by area) > 0 order by all
    """
    cuts = edition.sheet(
        "foreseen_cuts_title",
        {
            "party": "party",
            "start": "time",
            "demand_mw": "quantity",
            "interrupted_mw": "quantity",
            "cut_mw": "quantity",
        },
        f"select agent, start, demand_mw, interrupted_mw, cut_mw from foreseen_cuts where {in_period(edition)} "
        "order by start, agent",
    )
    return [
        Section(by_day(edition, "failure_title", {"area": "text"}, failure, "count"), "everyone", is_always_shown=True),
        Section(cuts, "own", edition.say("foreseen_cuts_note")),
    ]


def trade(edition: Edition) -> list[Section]:
    """Imports and exports, flexible demand and the day-ahead market, which only Argentina's rules have."""
    if not edition.snapshot.has("trade_programme"):
        return []
    hours, today = INTERVAL_HOURS, in_period(edition)
    kind = "direction || if(is_firm, ' by_contract', ' spot')"
    operations = edition.sheet(
        "trade_title",
        {"party": "party", "border": "party", "operation": "text", "kind": "value", "date": "date"}
        | {"offered_mwh": "count", "programmed_mwh": "count", "spot_trade_price": "price"},
        f"""
        select agent, border, operation, {kind}, start::date, sum(offered_mw) * {hours}, sum(mw) * {hours},
            coalesce(weighted_avg(price, nullif(mw, 0)), avg(price))
        from trade_programme where {today} group by 1, 2, 3, 4, 5 order by 4, 3, 5
        """,
    )
    flexible = edition.sheet(
        "flexible_title",
        {"party": "party", "start": "time", "price": "price", "forecast_mw": "quantity", "dispatched_mw": "quantity"},
        "select agent, start, node_price, forecast_mw, dispatched_mw from flexible_programme "
        f"where {today} and dispatched_mw < forecast_mw order by agent, start",
    )
    ahead = edition.sheet(
        "day_ahead_title",
        {
            "party": "party",
            "start": "time",
            "side": "value",
            "offered_mwh": "quantity",
            "mwh": "quantity",
            "price": "price",
        },
        f"select agent, start, side, sum(bid_mwh), sum(mwh), any_value(price) from day_ahead where {today} "
        "group by all order by start, side, agent",
    )
    of_a_day = [Section(flexible, "own", edition.say("flexible_note")), Section(ahead, "own")]
    return [
        Section(operations, "own", is_always_shown=True),
        *(of_a_day if edition.snapshot.month.kind == Kind.DAY else []),
    ]
