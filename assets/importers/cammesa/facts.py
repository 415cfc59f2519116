"""One month's published figures, checked against each other, before any fitted constant is applied."""

from dataclasses import dataclass

import pandas as pd

from assets.importers.cammesa import fleet
from assets.importers.cammesa.capacity import capacities, capacity_lacks
from assets.importers.cammesa.demand import Demand, demand_lacks, read_demand
from assets.importers.cammesa.layouts import FUEL, GENERATION
from assets.importers.cammesa.prices import daily_dollar, heating_oil, price_lacks
from assets.importers.cammesa.published import Published, months_of, require, require_not_negative
from assets.importers.cammesa.reading import AS_PUBLISHED, refuse_first
from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.problems import refusal

HISTORY_MONTHS, CAPACITY_MONTHS = 12, 24
_TOTALS_TOLERANCE = 0.01  # the files were extracted on different dates
_DEMAND_OVER_SUPPLY = (0.85, 1.0)  # the rest is losses, pumping and exports


@dataclass(frozen=True)
class Facts:
    month: Month
    machines: pd.DataFrame  # unit, agent, name, node and mwh
    units: pd.DataFrame  # agent, plant, node, technology, mwh, proven_mw, capacity_mw and is_listed
    history_mw: pd.DataFrame  # mean output by unit, in each of the months before
    heat_rates: pd.DataFrame  # unit, fuel, heat_rate and is_own
    burned: pd.DataFrame  # the month's rows of fuel, as published
    demand: Demand
    imports_mwh: float
    dollar: pd.Series
    heating_oil: pd.Series

    @property
    def hours(self) -> pd.DatetimeIndex:
        return pd.DatetimeIndex(self.demand.mw.index)


def gather(published: Published, month: Month) -> Facts:
    fuel_months = months_of(published.table(FUEL)["month"])
    require(
        published.lack(GENERATION, month, months_of(published.table(GENERATION)["month"]))
        + (
            published.lack(FUEL, month, fuel_months)
            or published.lack(FUEL, month, months_of(published.balance.index), tr("the summary of imports and supply"))
        )
        + demand_lacks(published, month)
        + capacity_lacks(published, month)
        + price_lacks(published, month)
    )
    generation = published.monthly(GENERATION, month - CAPACITY_MONTHS, month)
    fuel = published.monthly(FUEL, month - HISTORY_MONTHS, month)
    require_not_negative(generation, "mwh")
    require_not_negative(fuel, "mwh", "quantity")
    is_repeated = generation.duplicated(["month", "machine", "agent", "technology", "mwh"]) & (generation["mwh"] > 0)
    refuse_first(
        generation[is_repeated],
        lambda row: tr("{machine} is listed twice for {month:%Y-%m}.", machine=row["machine"], month=row["month"]),
    )

    machines = fleet.machines_of(generation, month)
    units, output = fleet.units_of(machines), fleet.monthly_output(generation, machines)
    units = units.assign(proven_mw=fleet.proven_power(generation, machines, month))
    facts = Facts(
        month,
        machines,
        units.join(capacities(published, month, units, output.max(axis=1))),
        output.loc[:, (output.columns >= (month - HISTORY_MONTHS).start) & (output.columns < month.start)],
        fleet.heat_rates(fuel, units, month),
        fuel[fuel["month"] == month.start],
        read_demand(published, month),
        float(published.balance.loc[month.start, "imports_mwh"]),
        daily_dollar(published),
        heating_oil(published, month),
    )
    _require_agreement(facts, float(published.balance.loc[month.start, "supply_mwh"]))
    return facts


def _require_agreement(facts: Facts, supply_mwh: float) -> None:
    """Refuses files whose totals disagree. A file truncated at the end of a row can be detected only in this way."""
    units, month = facts.units, facts.month
    generated, expected = units["mwh"].sum(), supply_mwh - facts.imports_mwh
    fuel_file = facts.burned["file"].iloc[0]
    if abs(generated - expected) > _TOTALS_TOLERANCE * expected:
        cause = tr(
            "Its machines add up to {generated:,.0f} MWh in {month}, but {fuel_file} gives {expected:,.0f}.",
            generated=generated,
            month=month,
            fuel_file=fuel_file,
            expected=expected,
        )
        raise refusal(cause, AS_PUBLISHED, facts.machines["file"].iloc[0])
    fossil, fuelled = units.loc[units["technology"].isin(fleet.FOSSIL), "mwh"].sum(), facts.burned["mwh"].sum()
    if abs(fuelled - fossil) > _TOTALS_TOLERANCE * fossil:
        cause = tr(
            "Its rows account for {fuelled:,.0f} MWh in {month}, but thermal machines generated {fossil:,.0f}.",
            fuelled=fuelled,
            month=month,
            fossil=fossil,
        )
        raise refusal(cause, AS_PUBLISHED, fuel_file)
    demand, (least, most) = facts.demand.mw.to_numpy().sum(), _DEMAND_OVER_SUPPLY
    if not least * supply_mwh <= demand <= most * supply_mwh:
        cause = tr(
            "Its demand of {demand:,.0f} MWh in {month} does not fit that month's supply of {supply_mwh:,.0f}.",
            demand=demand,
            month=month,
            supply_mwh=supply_mwh,
        )
        raise refusal(cause, AS_PUBLISHED, facts.demand.file)
