"""The public tables of a result, as CSV."""

from dataclasses import dataclass
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryDirectory
from typing import BinaryIO

from assets.reports.results import open_tables
from assets.workspace.database import literal
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot

_WEEK = "list_position(['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'half_day', 'holiday'], day_type)"


@dataclass(frozen=True)
class Export:
    meaning: str
    columns: str
    order: str = "all"
    where: str = "true"


EXPORTS = {
    "energy": Export("Net energy of each party and hour; injection is positive.", "party, start, mwh, quality"),
    "filled_readings": Export(
        "Each missing quarter hour, what was taken for it, and how.",
        "meter, channel, party, start, kwh::decimal(24,6) as kwh, method",
    ),
    "energy_balance": Export("Generation, demand and losses by hour.", "start, generation_mwh, demand_mwh, losses_mwh"),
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
    "dispatch": Export("Every unit's schedule; empty where prices are given.", "unit, start, mw"),
    "area_dispatch": Export(
        "Demand, failure machines and unused generation by area.", "area, start, demand_mw, failure_mw, curtailed_mw"
    ),
    "link_flows": Export("Flows between areas.", "from_area, to_area, start, mw, is_congested"),
    "dispatch_days": Export(
        "The proven gap of each day's dispatch, as a share of its cost.", "date, gap::decimal(24,9) as gap"
    ),
    "prices": Export("Spot prices by node.", "node, start, price, marginal_cost, set_by"),
    "market_prices": Export(
        "Prices by area, in the form of the input table.",
        'area, start as "from", start + interval 1 hour as "to", price',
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


def export(workspace: Workspace, snapshot: Snapshot, table: str, output: BinaryIO) -> None:
    spec = EXPORTS[table]
    query = f"select {spec.columns} from {table} where {spec.where} order by {spec.order}"
    with open_tables(workspace, snapshot, table) as database, TemporaryDirectory() as folder:
        path = Path(folder, "export.csv")
        database.execute(f"copy ({query}) to {literal(path)} (header, timestampformat '%Y-%m-%d %H:%M')")
        with path.open("rb") as file:
            copyfileobj(file, output)
