"""What a season's run tells its user."""

from typing import Any

from assets.workspace.database import connect, records
from assets.workspace.schemas.season import OWN
from assets.workspace.snapshots import Snapshot

_SYMBOLS = {"base": "PHRBAS", "reliability": "PHRCONF", "reserve": "PESTRES", "services": "PESTSER"}


def season_lines(draft: Snapshot) -> dict[str, str]:
    def rows(table: str, sql: str = "from {}") -> list[dict[str, Any]]:
        with connect() as database:
            return records(database, sql.format(draft.scan(table))) if draft.has(table) else []

    currency = draft.manifest["basis"]["market"]["currency"]
    (trial,) = rows("water_trials", "from {} order by iteration desc limit 1")
    (cases,) = rows(
        "simulated_prices", "select count(distinct year) as years, count(distinct scenario) as others from {}"
    )
    years, scenarios, funds = cases["years"], cases["others"], rows("fund_state")
    bands = rows("reference_energy_prices", "from {} where not is_indicative order by band")
    bands += rows("expected_marginal_costs", "select band, avg(price) as price from {} group by band order by band")
    power = {
        row["kind"]: row["price"]
        for row in rows("seasonal_power_prices", "from {} where not is_indicative and area is null")
    }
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
