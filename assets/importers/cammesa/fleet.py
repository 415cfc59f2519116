"""The month's units: machines as they are published, with each combined cycle's turbines joined into one."""

import pandas as pd

from assets.importers.cammesa.prices import FUELS
from assets.workspace.month import Month

FOSSIL = ("CC", "TG", "TV", "DI")
NUCLEAR_HEAT_RATE = 2700.0
HEAT_RATE_RANGE = (1350, 5500)  # kcal/kWh; beyond it, fuel and energy were booked to different machines
_LEAST_MWH = 100  # less says nothing of a heat rate
_LEAST_FUEL_SHARE = 0.01  # less is a test, or a flame to start with


def with_technologies(rows: pd.DataFrame) -> pd.DataFrame:
    """Pumped storage is published as hydro, and a steam turbine that burns biomass as steam."""
    kind = rows["machine_type"].str.upper()
    technology = rows["technology"].mask(kind.str.contains("BOMBA"), "HB").mask(kind == "BIOMASA", "BM")
    return rows.assign(technology=technology)


def machines_of(generation: pd.DataFrame, month: Month) -> pd.DataFrame:
    """By machine, with its unit. One that changed hands or closed its cycle in the month goes by its larger part."""
    rows = with_technologies(generation[generation["month"] == month.start])
    rows = rows.assign(mwh=rows.groupby("machine")["mwh"].transform("sum")).loc[
        rows["mwh"].sort_values(kind="stable").index
    ]
    machines = rows.drop_duplicates("machine", keep="last").set_index("machine").sort_index()
    cycles = machines[machines["technology"] == "CC"]
    has_one_owner = cycles.groupby("plant")["agent"].transform("nunique") == 1
    codes = (cycles["plant"] + "CC").where(has_one_owner, cycles["plant"] + "CC-" + cycles["agent"])
    return machines.assign(unit=codes.reindex(machines.index).fillna(machines.index.to_series()))


def units_of(machines: pd.DataFrame) -> pd.DataFrame:
    units = machines.groupby("unit")[["agent", "plant", "node", "technology"]].first()
    return units.assign(mwh=machines.groupby("unit")["mwh"].sum())


def monthly_output(generation: pd.DataFrame, machines: pd.DataFrame) -> pd.DataFrame:
    """Mean MW by unit and month; empty where none of its machines is listed."""
    mw = generation["mwh"] / (24 * generation["month"].dt.days_in_month)
    return mw.groupby([generation["machine"].map(machines["unit"]), generation["month"]]).sum().unstack()


def proven_power(generation: pd.DataFrame, machines: pd.DataFrame, month: Month) -> pd.Series:
    """By unit: the best earlier month of each of its machines that ran in this one. Empty if one of them is new."""
    earlier = generation[generation["month"] < month.start]
    best = monthly_output(earlier, machines.assign(unit=machines.index)).max(axis=1).reindex(machines.index)
    return best.where(best > 0).where(machines["mwh"] > 0, 0).groupby(machines["unit"]).sum(skipna=False)


def burned_by_unit(fuel: pd.DataFrame, units: pd.DataFrame) -> pd.DataFrame:
    """A cycle's fuel has codes of its own, so it is matched by plant."""
    fossil = units[units["technology"].isin(FOSSIL)]
    keys = pd.DataFrame({"unit": fossil.index, "key": _fuel_key(fossil, fossil.index.to_series()).to_numpy()})
    return fuel.assign(key=_fuel_key(fuel, fuel["machine"])).merge(keys)[["unit", "month", "fuel", "quantity", "mwh"]]


def heat_rates(fuel: pd.DataFrame, units: pd.DataFrame, month: Month) -> pd.DataFrame:
    """By unit and fuel that it burns, in kcal/kWh: its own, else that of its other fuels, else its technology's."""
    burned = burned_by_unit(fuel, units)
    burned = burned.assign(
        mcal=burned["quantity"] * burned["fuel"].map({name: kcal / 1000 for name, (_, kcal) in FUELS.items()}),
        is_current=(burned["month"] == month.start) & (burned["mwh"] > 0),
    )
    pairs = burned.groupby(["unit", "fuel"], as_index=False)[["mcal", "mwh", "is_current"]].sum()
    whole = pairs.groupby("unit")[["mcal", "mwh"]].transform("sum")
    pairs = pairs.assign(own=_credible(pairs), overall=_credible(whole))
    pairs = pairs[(pairs["is_current"] > 0) | (pairs["mwh"] > _LEAST_FUEL_SHARE * whole["mwh"])]

    unknown = units[units["technology"].isin(FOSSIL) & ~units.index.isin(pairs["unit"])]
    guessed = unknown["technology"].map(lambda technology: "gas_oil" if technology == "DI" else "gas")
    pairs = pd.concat([pairs, pd.DataFrame({"unit": unknown.index, "fuel": guessed.to_numpy()})], ignore_index=True)
    typical = pairs.groupby(pairs["unit"].map(units["technology"]))["own"].transform("median")
    rate = pairs["own"].fillna(pairs["overall"]).fillna(typical).fillna(pairs["own"].median())
    nuclear = units.index[units["technology"] == "NU"]
    return pd.concat(
        [
            pairs[["unit", "fuel"]].assign(
                heat_rate=rate.round(), is_own=pairs["own"].fillna(pairs["overall"]).notna()
            ),
            pd.DataFrame({"unit": nuclear, "fuel": "nuclear", "heat_rate": NUCLEAR_HEAT_RATE, "is_own": False}),
        ]
    ).sort_values(["unit", "fuel"], ignore_index=True)


def _fuel_key(rows: pd.DataFrame, codes: pd.Series) -> pd.Series:
    return codes.mask(rows["technology"] == "CC", "cycle of " + rows["plant"])


def _credible(burned: pd.DataFrame) -> pd.Series:
    rate = burned["mcal"] / burned["mwh"]
    return rate.where((burned["mwh"] >= _LEAST_MWH) & rate.between(*HEAT_RATE_RANGE))
