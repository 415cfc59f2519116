"""The month's units: machines as they are published, with each combined cycle's turbines joined into one."""

import pandas as pd

from assets.importers.cammesa.prices import FUELS
from assets.workspace.month import Month

FOSSIL = ("CC", "TG", "TV", "DI")
NUCLEAR_HEAT_RATE = 2700.0
HEAT_RATE_RANGE = (1350, 5500)  # kcal/kWh; outside it, fuel and energy were booked to different machines
_LEAST_MWH = 100  # less energy gives no reliable heat rate
_LEAST_FUEL_SHARE = 0.01  # a smaller share is a test burn or start-up fuel


def with_technologies(rows: pd.DataFrame) -> pd.DataFrame:
    """Corrects `technology`: pumped storage is published as hydro, and a steam turbine that burns biomass as steam."""
    kind = rows["machine_type"].str.upper()
    technology = rows["technology"].mask(kind.str.contains("BOMBA"), "HB").mask(kind == "BIOMASA", "BM")
    return rows.assign(technology=technology)


def machines_of(generation: pd.DataFrame, month: Month) -> pd.DataFrame:
    """One row per machine, with the unit that it belongs to.

    A machine that changed owner or joined a combined cycle in the month has several published rows. It takes the
    details of the row with the most energy, and the energy of them all.
    """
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
    """Mean MW by unit and month. It is NaN where none of the unit's machines is listed."""
    mw = generation["mwh"] / (24 * generation["month"].dt.days_in_month)
    return mw.groupby([generation["machine"].map(machines["unit"]), generation["month"]]).sum().unstack()


def proven_power(generation: pd.DataFrame, machines: pd.DataFrame, month: Month) -> pd.Series:
    """Each unit's proven MW: the sum of the best earlier monthly output of its machines that ran in this month.

    It is NaN if one of those machines never ran before.
    """
    earlier = generation[generation["month"] < month.start]
    best = monthly_output(earlier, machines.assign(unit=machines.index)).max(axis=1).reindex(machines.index)
    return best.where(best > 0).where(machines["mwh"] > 0, 0).groupby(machines["unit"]).sum(skipna=False)


def burned_by_unit(fuel: pd.DataFrame, units: pd.DataFrame) -> pd.DataFrame:
    """The rows of fuel, with their unit. A combined cycle's fuel has other machine codes, so it is matched by plant."""
    fossil = units[units["technology"].isin(FOSSIL)]
    keys = pd.DataFrame({"unit": fossil.index, "key": _fuel_key(fossil, fossil.index.to_series()).to_numpy()})
    return fuel.assign(key=_fuel_key(fuel, fuel["machine"])).merge(keys)[["unit", "month", "fuel", "quantity", "mwh"]]


def heat_rates(fuel: pd.DataFrame, units: pd.DataFrame, month: Month) -> pd.DataFrame:
    """The heat rate of each unit on each fuel that it burns, in kcal/kWh.

    It is the unit's rate on that fuel where that is credible, or else its rate over all its fuels, or else the median
    of its technology.
    """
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
