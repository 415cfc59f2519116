"""The tables that `despacho export` prints of a week, of a day, and of a day's results."""

from dataclasses import replace

from assets.reports.export_spec import Export
from assets.reports.month_export import EXPORTS

_IN_PERIOD = "start < $end"
_SPELL_IN_PERIOD = "valid_from < $end"
_IN_WEEK = "date <= $sunday"
_OF_THE_DAY = "start >= $day"
_SPELL = 'valid_from as "from", valid_to as "to"'


def _as_in_a_month(where: str, *names: str) -> dict[str, Export]:
    return {name: replace(EXPORTS[name], where=f"{EXPORTS[name].where} and {where}") for name in names}


_BY_INTERVAL = ("prices", "market_prices", "node_factors", "dispatch", "offer_dispatch", "area_dispatch", "link_flows")
_RESERVES = ("reserves", "reserve_assignments", "day_ahead")

OWN_PROGRAMME_EXPORTS = {
    "programme_versions": Export(
        "Each row says which version set one interval. `revision` is empty for a draft's own intervals, and "
        "`redispatch_from` is empty for a predispatch.",
        "start, coalesce(revision, $revision) as revision, redispatch_from",
    ),
    "party_forecasts": Export(
        "Each row gives the forecast energy of a party that is not dispatched, in one interval, and its basis.",
        "party, start, mwh, basis",
        where=_IN_PERIOD,
    ),
    "forecast_errors": Export(
        "Its one row gives the error of a forecast from typical days, measured on the latest month on record.",
        "month, method, mean_error, bias, largest_error_mw",
    ),
    "daily_balances": Export(
        "Each row gives one source or use of energy on one day, and its highest power.",
        "date, item, is_source, mwh, highest_mw",
        where=_IN_WEEK,
    ),
    "unit_programme": Export(
        "Each row gives the energy that a unit is to generate and to pump in one band of one day.",
        "agent, plant, unit, technology, area, date, band, mwh, pumped_mwh",
        where=_IN_WEEK,
    ),
    "programme_costs": Export(
        "Each row gives the range of a unit's cost on one fuel (CVPD), or of its water value.",
        "unit, source, lowest_cost, highest_cost",
    ),
    "band_prices": Export(
        "Each row gives an area's forecast price in one band of one day, the hours for which it is split off, and its "
        "unserved demand.",
        "area, date, band, price, marginal_cost, split_hours, demand_mwh, failure_mwh",
        where=_IN_WEEK,
    ),
    "unit_switches": Export(
        "Each row is a start or a stop of a thermal unit, with the time by which a start must be ordered.",
        "unit, technology, start, switch, order_by",
        "start, unit",
        "start::date <= $sunday",
    ),
    "reservoir_programme": Export(
        "Each row gives a reservoir's inflow, release and spill on one day, and its volume and level at the day's end.",
        "reservoir, date, inflow_m3_per_s, released_hm3, spilled_hm3, closing_hm3, closing_metres",
        where=_IN_WEEK,
    ),
    "network_restrictions": Export(
        "Each row is a spell in which a link or a line has a lower limit, or is congested.",
        f"link, {_SPELL}, cause, limit_mw, reverse_limit_mw, congested_hours",
        where=_SPELL_IN_PERIOD,
    ),
    "forced_programme": Export(
        "Each row is a spell in which a unit is to generate forced, with its reason.",
        f"unit, {_SPELL}, restriction, cause, has_agreement, mwh",
        where=_SPELL_IN_PERIOD,
    ),
    "foreseen_cuts": Export(
        "Each row gives a consumer's indicative cut in an interval in which demand cannot be met.",
        "agent, start, demand_mw, interrupted_mw, cut_mw",
        where=_IN_PERIOD,
    ),
    "trade_programme": Export(
        "Each row gives what is offered and programmed of an import or an export in one interval. Argentina only.",
        "operation, is_firm, direction, agent, border, start, offered_mw, mw, price",
        where=_IN_PERIOD,
    ),
    "flexible_programme": Export(
        "Each row gives the demand that is dispatched to a user with an offer of flexible demand. Argentina only.",
        "agent, start, node_price, forecast_mw, dispatched_mw",
        where=_IN_PERIOD,
    ),
    "reserve_auction": Export(
        "Each row gives an offer of reserve on one day, and how much of it is accepted. Argentina only.",
        "service, date, unit, offered_mw, offered_price, accepted_mw, paid_price, rejection",
        where="date < $end",
    ),
    "spinning_reserves": Export(
        "Each row gives a unit's spinning reserve, cold reserve and forced energy in one interval. Bolivia only.",
        "unit, start, mw, primary_mw, other_spinning_mw, cold_mw, forced_mwh",
        where=_IN_PERIOD,
    ),
}
PROGRAMME_EXPORTS = {
    **_as_in_a_month(_IN_PERIOD, *_BY_INTERVAL, *_RESERVES, "fuel_burned", "store_levels"),
    **_as_in_a_month("date < $end", "costs", "dispatch_days"),
    **_as_in_a_month("true", "timings"),
    **OWN_PROGRAMME_EXPORTS,
}

OWN_RESULTS_EXPORTS = {
    "ledger": Export(
        "Each row is a provisional line for the month so far, with the columns of a month's ledger. The quantity and "
        "the amount are empty if they rest on energy that is not known.",
        "party, unit, concept, if(quality = 'missing', null, quantity) as quantity, "
        "if(quality = 'missing', null, amount) as amount, rule, quality",
        source="provisional_ledger",
    ),
    "energy": Export(
        "Each row gives a party's net energy in one interval of the day. It is empty if it is not known.",
        "party, start, if(quality = 'missing', null, mwh) as mwh, quality",
        where=_OF_THE_DAY,
    ),
    "daily_amounts": Export(
        "Each row gives a party's unrounded amount for one concept, in one band of one day of the month so far.",
        "date, band, party, unit, node, concept, if(quality = 'missing', null, quantity) as quantity, "
        "if(quality = 'missing', null, amount) as amount, quality",
    ),
    "daily_energy": Export(
        "Each row gives a party's metered and programmed energy in one band of one day of the month so far.",
        "agent, party, node, date, band, mwh, programmed_mwh, quality",
    ),
    "missing_meters": Export(
        "Each row is a meter channel that lacks readings on one day of the month so far, and says what replaces them.",
        "meter, channel, party, date, quarters, replaced_by",
    ),
    "forced_periods": Export(
        "Each row is a spell of forced generation in the month so far.", f"unit, {_SPELL}, restriction, cause, mwh"
    ),
    "demand_errors": Export(
        "Each row sets one day's programmed demand against the metered demand.",
        "date, programmed_mwh, metered_mwh, mean_error",
    ),
}
RESULTS_EXPORTS = {
    **_as_in_a_month(_OF_THE_DAY, *_BY_INTERVAL, *_RESERVES),
    **_as_in_a_month("true", "timings"),
    **OWN_RESULTS_EXPORTS,
}
