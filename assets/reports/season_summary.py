"""What a season's run tells its user."""

from assets.workspace.database import records
from assets.workspace.schemas.season import OWN
from assets.workspace.snapshots import Snapshot

_TABLES = ("water_trials", "fund_state", "reference_energy_prices", "seasonal_power_prices", "scenario_prices")
_SYMBOLS = {"base": "PHRBAS", "reliability": "PHRCONF", "reserve": "PESTRES", "services": "PESTSER"}


def season_lines(draft: Snapshot) -> dict[str, str]:
    currency = draft.manifest["basis"]["market"]["currency"]
    with draft.connect(*_TABLES) as database:
        (trial,) = records(database, "from water_trials order by iteration desc limit 1")
        sql = "select count(distinct year), count(distinct scenario) from scenario_prices"
        ((years, scenarios),) = database.execute(sql).fetchall()
        funds = records(database, "from fund_state")
        bands = records(database, "from reference_energy_prices where not is_indicative order by band")
        sql = "select kind, price from seasonal_power_prices where not is_indicative and area is null"
        power = dict(database.execute(sql).fetchall())
    stop = "the gap was met" if trial["has_converged"] else "the passes ran out"
    return {
        "Water": f"bound {trial['lower_bound']:,.0f} {currency}, simulated {trial['simulated_cost']:,.0f} "
        f"± {trial['half_width']:,.0f} at 95 %; gap {trial['gap']:.2%} after {trial['iteration']} passes: {stop}",
        "Cases": f"years of inflows: {years}; scenarios: {scenarios}",
        "Fund": "".join(
            f"{fund['balance']:,.2f} and {fund['deviations']:,.2f} of local prices, against {fund['target']:,.2f}: "
            f"{fund['state'].replace('_', ' ')}, so the price exceeded in {fund['exceedance']} % of cases"
            for fund in funds
        ),
        "Energy": ", ".join(f"{band['band']} {band['price']:,.2f}" for band in bands)
        + (f" {currency}/MWh" if bands else ""),
        "Power": ", ".join(f"{name} {power[f'seasonal_{kind}']:,.2f}" for kind, name in _SYMBOLS.items() if power),
    }


def season_off(absent: list[str]) -> str:
    return "; ".join(f"{table.name} ({table.when_absent})" for table in OWN if table.name in absent)
