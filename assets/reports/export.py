"""The public tables of a result, as CSV."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory
from typing import BinaryIO

from assets.results.comparisons import open_tables
from assets.workspace.database import literal
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot

_WEEK = "list_position(['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'half_day', 'holiday'], day_type)"

# Every interval of a month is as long as the others.
_SPAN = 'start as "from", start + to_minutes(1440 * day(last_day(start)) // count(distinct start) over ()) as "to"'


@dataclass(frozen=True)
class Export:
    meaning: str
    columns: str
    order: str = "all"
    where: str = "true"
    source: str = ""  # where it is not the table of the same name
    fallback: str = ""  # the table that is read in place of a source with no rows
    caveat: Callable[[Snapshot], str | None] = lambda snapshot: None  # a warning about that result's table


EXPORTS = {
    "energy": Export("Net energy of each party and interval; injection is positive.", "party, start, mwh, quality"),
    "filled_readings": Export(
        "Each missing quarter hour, what was taken for it, and how.",
        "meter, channel, party, start, kwh::decimal(24,6) as kwh, method",
    ),
    "energy_balance": Export("Generation, demand and losses.", "start, generation_mwh, demand_mwh, losses_mwh"),
    "typical_demand": Export(
        "Each consumer's typical days in this month.",
        "agent, day_type, hour, mw::decimal(24,6) as mw",
        f"agent, {_WEEK}, hour",
    ),
    "paid_hours": Export("The hours in which power is paid.", "day_type, hour, reason", f"{_WEEK}, hour"),
    "reference_prices": Export(
        "Fuel prices at each plant.", "plant, fuel, date, price, origin", where="price is not null"
    ),
    "costs": Export("CVPD at the node, by block.", "unit, fuel, date, band, up_to_mw, cost, declared_cost, cap"),
    "dispatch": Export(
        "Every unit's schedule and spinning reserve; empty where prices are given.",
        "unit, start, mw, regulation_mw, operating_mw",
    ),
    "offer_dispatch": Export(
        "What is taken of each pump, import, export and block of flexible demand.", "unit as offer, start, mw"
    ),
    "area_dispatch": Export(
        "Demand, failure machines, unused generation and missing reserve by area.",
        "area, start, demand_mw, failure_mw, curtailed_mw, missing_reserve_mw",
    ),
    "link_flows": Export(
        "Flows on links or lines.", "from_area, to_area, start, mw, is_congested, link, losses_mw", "link, start"
    ),
    "outage_factors": Export(
        "FACPER of each forced outage of a link, and how many of the four weeks before it are on record.",
        "outage_since, area, day_type, band, factor, recorded_weeks",
    ),
    "fuel_burned": Export("What the dispatch burns, in each fuel's own unit.", "unit, start, fuel, mwh, quantity"),
    "store_levels": Export(
        "Each reservoir (hm³), fuel stock or quota, and energy limit or band (MWh), as the interval ends.",
        "store, start, " + ", ".join(f"{name}::decimal(24,6) as {name}" for name in ("level", "release", "spill")),
    ),
    "programme": Export(
        "Each day's weekly programme: the energy that it places, and slow units' starts.",
        "made_on, date, unit, mwh, starts",
    ),
    "dispatch_days": Export(
        "Each day's cost at the Market, and its proven gaps as shares of the cost.",
        "date, gap::decimal(24,9) as gap, cost::decimal(24,2) as cost, programme_gap::decimal(24,9) as programme_gap, "
        "follows_programme",
    ),
    "prices": Export("Spot prices by node.", "node, start, price, marginal_cost, set_by, node_factor"),
    "market_prices": Export(
        "Prices by area, in the form of the input table. With `lines`, each node is an area.", f"area, {_SPAN}, price"
    ),
    "node_factors": Export(
        "The node factors that were applied, in the form of the input table.",
        f"node, {_SPAN}, node_factor as factor",
        source="prices",
    ),
    "additional_energy_prices": Export(
        "VALSEME as worked out from the meters, in the form of the input table.",
        """'weekly' as kind, week_start as "from", week_start + 7 as "to", price""",
        source="energy_weeks",
    ),
    "peak_hours": Export("The hours of highest thermal generation, in the form of the input table.", "start, tier"),
    "unit_power": Export(
        "Each regulated unit's DRP, kFM, use factor, DIGO and power prices.",
        "unit, month, operated_mwh, available_mw, maintenance_factor, use_factor, months_of_history, use_multiplier, "
        "guaranteed_mw, control, base_price, guaranteed_price",
    ),
    "tariffs": Export(
        "The prices of Res. 31/2020 in the month, after any indexation.", "parameter, price", where="price is not null"
    ),
    "loan_balances": Export("Each loan's balance and repayment.", "unit, opening_balance, repayment, closing_balance"),
    "contract_energy": Export(
        "Each contract's curve, what cuts took off it, and what was delivered.",
        "contract, unit, start, seller, buyer, kind, curve_mwh, cut_mwh, mwh",
    ),
    "contract_bills": Export(
        "What the parties bill each other, outside the ledger.", "contract, seller, buyer, item, quantity, amount"
    ),
    "compliance": Export(
        "Each requirement of the term market; `is_met` is empty where a figure is lacking.",
        "party, requirement, subject, value, must_be, bound, measure, is_met, article",
    ),
    "guarantee_deposits": Export(
        "Large users' deposits.", "agent, required, held, drawn, still_owed, to_add, days_to_refill"
    ),
    "seasonal_forecast": Export("What each distributor expects to buy at the seasonal price.", "agent, start, mwh"),
    "day_ahead": Export(
        "What is matched of each offer and bid.", "start, side, agent, bid_price, bid_mwh, mwh, market_price, price"
    ),
    "flexible_use": Export(
        "Flexible demand, as dispatched and as taken.",
        "agent, start, forecast_price, dispatched_mwh, taken_mwh, excess_mwh",
    ),
    "border_flows": Export(
        "Each import and export, as nominated, programmed and metered.",
        "operation, start, direction, is_firm, agent, node, nominated_mwh, programmed_mwh, mwh",
    ),
    "interconnection_terms": Export("The month's canon, %UTIL and toll.", "node, canon, utilisation, toll"),
    "capacity_holders": Export(
        "Firm transport, and what of it could be transferred.",
        "node, agent, import_mw, export_mw, transferable_import_mw, transferable_export_mw, temporary_import_mw, "
        "temporary_export_mw",
    ),
    "forced_shares": Export(
        "Each restriction's cost, and who bears it.", "restriction, unit, item, agent, total, weight, share"
    ),
    "programmed_cuts": Export("Who is cut, why and by how much.", "start, agent, reason, contract, mwh"),
    "offence_record": Export(
        "Offences of this month and earlier, and the last day of any bar.", "agent, date, kind, barred_through"
    ),
    "energy_weeks": Export(
        "DIFE, SEMDIFE and VALSEME (`price`) by week, with the month's parts, PMMES, %DIFE and last month's true-up.",
        "week_start, days_held, difference_mwh::decimal(24,6) as difference_mwh, "
        "difference::decimal(24,6) as difference, demand_mwh, price, month_difference_mwh, month_difference, "
        "mean_spot_price, price_share::decimal(24,6) as price_share, restated",
    ),
    "local_price_deviations": Export(
        "APPL by distributor and month, and APTRIPL so far for the quarter that it goes into.",
        "agent, month, amount, quarter, quarter_amount",
    ),
    "reserves": Export(
        "Each unit's or interruptible user's reserves, and their price at the Market.",
        "party, service, start, source, mw, price, obliged_mw, to_area, requester, is_void",
    ),
    "reserve_assignments": Export(
        "Those of units, in the form of the input table.",
        """party as unit, start as "from", finish as "to", service, mw, price, offered_mw, obliged_mw, """
        "to_area as area, requester",
        source="published_reserves",
    ),
    "reserve_balances": Export("Each reserve as needed and as assigned.", "service, start, needed_mw, assigned_mw"),
    "primary_prices": Export(
        "ROR, RESDESP and PRP in each zone of one price.", "zone, start, optimal_mw, assigned_mw, spot_price, price"
    ),
    "regulation_efficiency": Export(
        "Df, and the factor at which secondary regulation is paid.",
        "start, deviation_hz::decimal(24,6) as deviation_hz, efficiency::decimal(24,6) as efficiency",
    ),
    "reserve_weeks": Export(
        "Each unit's mean available and surplus power in the weeks that end in the month.",
        "unit, week_start, hours, available_mw, surplus_mw",
    ),
    "reserve_breaches": Export(
        "Breaches of medium-term and contingent reserve; `for_unit` is the one that was assigned it.",
        "unit, service, week_start, for_unit, held_mw, shortfall_mw, during_cuts, breaches_before, barred_through",
    ),
    "unit_offence_record": Export(
        "Units' offences of this month and earlier, and the last day of any bar.", "unit, date, service, barred_through"
    ),
    "power_demand": Export(
        "Each consumer's COMPOT, highest and declared power, and REQMAX.",
        "agent, paid_hours_mwh, highest_mw, highest_at, declared_mw, maximum_mw",
    ),
    "power_costs": Export(
        "What each monthly price of power recovers.", "kind, item, area, amount::decimal(24,6) as amount"
    ),
    "power_prices": Export(
        "The prices of demand's charges for power, in the form of the input table.",
        """kind, month as "from", (month + interval 1 month)::date as "to", price, area""",
    ),
    "power_accounts": Export(
        "The parts of the Power Fund: CUENDESP, CUENRES, and FONPOT as `POWER_FUND_REST`.",
        "fund, opening_balance, inflow, outflow, closing_balance",
    ),
    "fund_statements": Export(
        "Each fund's month; the balances are empty where no opening one is known.",
        "fund, opening_balance, inflow, outflow, closing_balance",
    ),
    "ledger": Export(
        "Every line; the amounts add up to zero.", "party, unit, concept, quantity, amount, rule, quality"
    ),
    "adjustments": Export(
        "Changed lines against the revision before.",
        "party, concept, previous, current, difference, from_volume, from_price",
    ),
    "input_changes": Export(
        "The files and rows that differ from the revision before.",
        "source, change, key, previous, current, file, line",
        "source <> 'basis', source, key, change",
    ),
    "timings": Export("Seconds that each asset took in the last run.", "asset, seconds", "seconds desc, asset"),
}


def export(
    workspace: Workspace, snapshot: Snapshot, table: str, output: BinaryIO, known: dict[str, Export] = EXPORTS
) -> str | None:
    """Writes the table to `output`, and returns any warning that its reader needs."""
    spec = known[table]
    source = spec.source or table
    if spec.fallback and _is_empty(snapshot, source):
        source = spec.fallback
    query = f"select {spec.columns} from {source} where {spec.where} order by {spec.order}"
    with open_tables(workspace, snapshot, source) as database, TemporaryDirectory() as folder:
        path = Path(folder, "export.csv")
        database.execute(f"copy ({query}) to {literal(path)} (header, timestampformat '%Y-%m-%d %H:%M')")
        with path.open("rb") as file:
            copyfileobj(file, output)
    return spec.caveat(snapshot)


def _is_empty(snapshot: Snapshot, table: str) -> bool:
    with snapshot.connect(table) as database:
        return not database.table(table).limit(1).fetchall()
