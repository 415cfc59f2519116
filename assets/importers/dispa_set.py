"""Builds a Bolivian workspace from a Dispa-SET data folder, which has a power system but no market."""

from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

import pandas as pd

from assets.engine.run import Run
from assets.importers.dispa_set_files import Folder
from assets.language import in_language, tr
from assets.workspace.month import Month
from assets.workspace.problems import refusal
from assets.workspace.progress import Progress
from assets.workspace.provenance import Options, Provenance
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.templates import require_empty
from assets.workspace.writing import Row, Tables, write_hourly_readings, write_settings, write_tables

RULES = RULE_SETS["bo-2001"]
_TECHNOLOGIES = {
    "GTUR": "TG",
    "COMC": "CC",
    "STUR": "TV",
    "ICEN": "DI",
    "HDAM": "HI",
    "HROR": "HI",
    "WTON": "EO",
    "PHOT": "FV",
}
_FUEL_PRICES = {"GAS": 1.3, "OIL": 4.5, "BIO": 0.5}
_MMBTU_PER_MWH, _PART_LOADS, _HOUR = 3.412142, (1.18, 1.05, 1), pd.Timedelta(hours=1)
# At the usual failure cost, a day's dispatch can leave a megawatt unserved and still be within the MIP gap.
_RATIONING_COST = 100_000
_ROUNDING_MW = 0.001  # a larger gap between generation and demand is a real one
_PARAMETERS = {"basic_peak_price": 8000, "basic_energy_price": 17, "cold_reserve_share": 0.5, "dispatch_gap": 0.005}
ASSUMED = (
    tr(
        "Each zone is one node, with one distributor and one generator; one transmitter has the grid. There are no "
        "losses, contracts or tolls. So a run notes that no distributor has contracted 80 % of its peak (ROME "
        "art. 12)."
    ),
    tr(
        "Fuels cost, in US$/MMBtu, {prices}. Only gas units set the price. Maintenance costs 1.51 US$/MWh, and own use "
        "is 2 %.",
        prices=", ".join(f"{fuel} {price}" for fuel, price in _FUEL_PRICES.items()),
    ),
    tr(
        "Heat rates follow from the efficiency, and are 5 % higher at three quarters of load and 18 % at half, at "
        "any temperature. Ramps and minimum times are left out."
    ),
    tr("An outage of a week or more is maintenance, and a shorter one is forced. INDO is the year's mean outage."),
    tr("A reservoir plant places the month's inflow and the fall of its level. Other renewables follow their factors."),
    tr(
        "Hydro energy from May to October is this year's, scaled to each year of inflows by its zone's rivers, up "
        "to the unit's capacity. It is regulable where there is a reservoir."
    ),
    tr("The peak is this calendar year's highest hour, and the load curve its May to October."),
    tr("The parameters are {names}.", names=", ".join((f"{name} {value}" for name, value in _PARAMETERS.items()))),
    tr(
        "Rationing costs {rationing_cost} US$/MWh, so that the dispatch serves all that it can. It sets no price.",
        rationing_cost=_RATIONING_COST,
    ),
    tr("No meter is published: consumers' readings are the load, and generators' are our own dispatch of it."),
)


def import_dispa_set(paths: list[Path], month: Month, root: Path, say: Progress) -> tuple[str, ...]:
    if len(paths) != 1 or not paths[0].is_dir():
        raise refusal(tr("Dispa-SET's data are one folder."), tr("Name that folder alone."))
    require_empty(root)
    say(tr("reading"))
    data, now = Folder.find(paths[0], month.year), slice(month.start, month.end - _HOUR)
    plants = data.plants
    is_burning = plants["Technology"].isin(("GTUR", "COMC", "STUR", "ICEN"))
    if len(
        odd := plants[~plants["Technology"].isin(_TECHNOLOGIES) | (is_burning & ~plants["Fuel"].isin(_FUEL_PRICES))]
    ):
        raise refusal(
            tr("{unit} has a technology or fuel that is not known.", unit=odd.index[0]),
            tr("Leave it out."),
            str(data.root),
        )
    outages = data.by_unit("OutageFactors").reindex(columns=plants.index, fill_value=0)
    natural = _natural_mw(data, outages, list(plants.index[~is_burning]))
    stored = list(plants.index[plants["Technology"] == "HDAM"])
    levels = data.by_unit("HydroData/ReservoirLevel").reindex(columns=stored) * plants.loc[stored, "STOCapacity"]

    def energy(hours: slice) -> pd.Series:
        drawn = (levels[hours].iloc[0] - levels[hours].iloc[-1]).reindex(natural.columns).fillna(0)
        return (natural[hours].sum() + drawn).clip(lower=0)

    tables = _registry(data, month) | _costs(plants[is_burning], outages, month) | _capacity(data, month, energy)
    tables["availability"] = list(_outages(plants, outages[now]))
    tables["energy_limits"] = [(unit, month.start, month.end, float(mwh)) for unit, mwh in energy(now)[stored].items()]
    tables["demand_forecast"] = [(z, h, h + _HOUR, mw) for z in data.load for h, mw in data.load[z][now].items()]
    write_tables(root / "inputs", tables, RULES)
    write_settings(root, "Imported from Dispa-SET; see ASSUMED.md.", "SIN", data.load.sum().idxmax(), month, RULES)
    assumed = tuple(map(in_language, ASSUMED))
    listed = "".join(f"- {each}\n" for each in assumed)
    (root / "ASSUMED.md").write_text(f"# {tr('Assumed')}\n\n{listed}", encoding="utf-8")

    folder, demand = root / "inputs" / str(month) / "smec", {f"DIS-{zone}": data.load[zone][now] for zone in data.load}
    write_hourly_readings(folder, demand | dict(natural[now].reindex(columns=plants.index, fill_value=0).items()))
    with closing(Run(Provenance.now(root, month, Options()), say=say)) as run:
        run.build(["dispatch"])
        output = run.database.sql("select start, unit, mw::double as mw from dispatch").df()
    generated = _balanced(output.pivot(index="start", columns="unit", values="mw"), pd.DataFrame(demand))
    write_hourly_readings(folder, demand | dict(generated.items()))
    return assumed


def _balanced(generated: pd.DataFrame, demand: pd.DataFrame) -> pd.DataFrame:
    """Adds what rounding took from each hour's generation to its largest unit, so that the meters show no losses."""
    lacking = (demand.round(6).sum(axis=1) - generated.sum(axis=1)).round(6)
    is_largest = generated.rank(axis=1, method="first", ascending=False) == 1
    return generated + is_largest.mul(lacking.where(lacking.abs() < _ROUNDING_MW, 0), axis=0)


def _natural_mw(data: Folder, outages: pd.DataFrame, units: list[str]) -> pd.DataFrame:
    """The hourly MW that water, wind or sun provide to each of these units, which burn no fuel."""
    inflows, factors = data.by_unit("HydroData/ScaledInflows"), data.by_unit("AvailabilityFactors")
    shares = pd.concat([inflows, factors * (1 - outages.reindex(columns=factors.columns))], axis=1)
    if lacking := [unit for unit in units if unit not in shares]:
        raise refusal(
            tr("{unit} has neither inflows nor availability factors.", unit=lacking[0]),
            tr("Leave it out."),
            str(data.root),
        )
    return shares.loc[:, ~shares.columns.duplicated()][units] * data.plants.loc[units, "PowerCapacity"]


def _registry(data: Folder, month: Month) -> Tables:
    zones, limits = list(data.load), data.transfer_limits.loc[month.hours].min()
    pairs = sorted({tuple(sorted(name.split(" -> "))) for name in limits.index})
    parameters = _PARAMETERS | {f"failure_{step}_cost": _RATIONING_COST for step in range(1, 5)}
    kinds = (("DIS", "Distribución", "distributor"), ("GEN", "Generación", "generator"))
    return {
        "agents": [
            *((f"{code}-{zone}", f"{name} {zone}", kind, zone) for zone in zones for code, name, kind in kinds),
            ("TRANSMISION", "Transmisión", "transmitter", zones[0]),
        ],
        "nodes": [(zone, zone, 1, 1) for zone in zones],
        "links": [(a, b, limits.get(f"{a} -> {b}", 0), limits.get(f"{b} -> {a}", 0)) for a, b in pairs],
        "units": [
            {"unit": unit, "agent": f"GEN-{row.Zone}", "plant": unit, "node": row.Zone}
            | {"technology": _TECHNOLOGIES[row.Technology], "capacity_mw": row.PowerCapacity}
            | {"minimum_mw": row.PowerCapacity * row.PartLoadMin, "start_cost": row.StartUpCost}
            for unit, row in data.plants.fillna({"PartLoadMin": 0, "StartUpCost": 0}).iterrows()
        ],
        "meters": [
            *((unit, 1, unit, "injection") for unit in data.plants.index),
            *((f"DIS-{zone}", 1, f"DIS-{zone}", "withdrawal") for zone in zones),
        ],
        "parameters": [(name, month, value, "Assumed") for name, value in parameters.items()],
    }


def _costs(thermal: pd.DataFrame, outages: pd.DataFrame, month: Month) -> Tables:
    span, rows = (month.start, month.end), list(thermal.iterrows())
    return {
        "unit_declarations": [
            (unit, *span, _FUEL_PRICES[row.Fuel], 1.51, "mid_merit", 0.02, outages[unit].mean(), None, sets_price)
            for unit, row in rows
            for sets_price in ["yes" if row.Fuel == "GAS" else "no"]
        ],
        "fuel_references": [(unit, *span, _FUEL_PRICES[row.Fuel], 0) for unit, row in rows],
        "unit_ratings": [
            (unit, 25, row.PowerCapacity, *(_MMBTU_PER_MWH / row.Efficiency * each for each in _PART_LOADS))
            for unit, row in rows
        ],
    }


def _capacity(data: Folder, month: Month, energy: Callable[[slice], pd.Series]) -> Tables:
    total, dry = data.load.sum(axis=1), slice(f"{month.year}-05", f"{month.year}-10")
    hydro, wetness, mwh = data.plants[data.plants["Fuel"] == "WAT"], data.wetness(), energy(dry)
    by_year = {
        unit: (wetness.get(row.Zone, wetness.mean(axis=1)) * mwh[unit]).clip(upper=row.PowerCapacity * len(total[dry]))
        for unit, row in hydro.iterrows()
    }
    return {
        "peak_demand": [
            (f"DIS-{zone}", month.start, month.end, mw) for zone, mw in data.load.loc[total.idxmax()].items()
        ],
        "load_curve": list(total[dry].round().value_counts().sort_index().items()),
        "hydro_energy": [
            (unit, year, *((each, 0) if hydro.loc[unit, "Technology"] == "HDAM" else (0, each)))
            for unit, years in by_year.items()
            for year, each in years.items()
        ],
    }


def _outages(plants: pd.DataFrame, outages: pd.DataFrame) -> Iterator[Row]:
    for unit, shares in outages.items():
        for _, span in shares.groupby((shares != shares.shift()).cumsum()):
            if share := span.iloc[0]:
                left = plants.loc[unit, "PowerCapacity"] * (1 - share)
                yield unit, span.index[0], span.index[-1] + _HOUR, left, "maintenance" if len(span) >= 168 else "forced"
