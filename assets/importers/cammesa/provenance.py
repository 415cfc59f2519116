"""Writes the text of ASSUMED.md: what is published, derived or assumed in each table, and how each file was used."""

from collections import Counter
from dataclasses import asdict
from pathlib import Path

from assets.importers.cammesa import tables
from assets.importers.cammesa.facts import Facts
from assets.importers.cammesa.fitted import Fitted
from assets.importers.cammesa.layouts import MARGINAL_COST
from assets.importers.cammesa.prices import IMPORTED_GAS_RATIO, QUOTE_DAYS, SCARCE_GAS_RATIO
from assets.importers.cammesa.published import Published
from assets.importers.cammesa.reading import Found
from assets.importers.cammesa.shapes import RESERVOIR_ABOVE_MW
from assets.language import joined, tr

FILE = "ASSUMED.md"
_USUAL_QUOTE_AGE_DAYS = 7


def headlines(facts: Facts) -> tuple[str, ...]:
    """What a user must know before trusting a result."""
    lines = [
        tr("Each machine's energy for the month is the published one, but its hours are derived."),
        tr("Fuel prices, availability and forced generation are not published. They rest on constants fitted to 2023."),
        tr(
            "There is one area, with no contracts, reserves, seasonal prices or guaranteed power. Imports are one "
            "agent's injection, so summaries count them as generated."
        ),
        tr(
            "Generators' pay and the spot price's cap are at the pesos of February 2020, so amounts are not "
            "CAMMESA's. Later prices go in the table `parameters`."
        ),
    ]
    if (facts.month.start - (last := facts.heating_oil.index[-1])).days > _USUAL_QUOTE_AGE_DAYS:
        lines.append(
            tr("The last heating oil quote is of {last:%Y-%m-%d}, so liquid fuels keep their price of then.", last=last)
        )
    if facts.history_mw.columns.empty:
        lines.append(tr("The files have no generation of the year before, so no unit is forced to run."))
    return tuple(lines)


def provenance(published: Published, facts: Facts, fitted: Fitted) -> str:
    uses = Counter((_use(found), Path(file).name) for file, found in published.files.items())
    by_use = {use: [name for each, name in uses if each == use] for use, _ in uses}
    lines = [
        "# " + tr("What is published, derived and assumed in {month}", month=facts.month) + "\n",
        *(f"- {each}" for each in headlines(facts)),
        f"\n## {tr('Tables')}\n",
        tr("| Table | Published | Derived | Assumed |"),
        "|---|---|---|---|",
        *(f"| `{name}` | {' | '.join(cells)} |" for name, cells in _origins(facts).items()),
        f"\n## {tr('Fitted constants')}\n",
        tr("Fitted to the odd months of 2023, and less sure for any other year.") + "\n",
        *(f"- {name} = {value:g}" for name, value in asdict(fitted).items()),
        f"\n## {tr('Files')}\n",
        *(f"- {use}: {', '.join(sorted(names))}" for use, names in sorted(by_use.items())),
    ]
    return "\n".join(lines) + "\n"


def _use(found: list[Found]) -> str:
    if any(each.layout is MARGINAL_COST for each in found):
        return tr("Left unread, as the hourly marginal cost is what a dispatch is judged by")
    titles = joined(tr(" and "), (each.layout.title for each in found))
    return tr("Recognised as {titles}", titles=titles) if found else tr("Not used")


def _origins(facts: Facts) -> dict[str, tuple[str, str, str]]:
    units, rates, is_by_agent = facts.units, facts.heat_rates, facts.demand.is_by_agent
    listed, own = units["is_listed"].sum(), rates["is_own"].sum()
    return {
        "nodes": (tr("The nine regions"), "", tr("One area; node and adaptation factors of 1")),
        "agents": (
            tr("Owners of machines, and consumers with their kinds and regions")
            if is_by_agent
            else tr("Owners of machines"),
            "",
            ("" if is_by_agent else tr("One distributor takes each region's demand. "))
            + tr("One agent makes all imports"),
        ),
        "units": (
            tr("Machines, plants, owners, regions and technologies; MW by plant"),
            tr(
                "A plant's combined-cycle turbines are one unit for each owner. {listed} of {count} capacities are "
                "shares of the plant's MW; the rest follow from the best month in two years",
                listed=listed,
                count=len(units),
            ),
            tr(
                "Times to start. A cycle's minimum is {share:.0%} of its available power; it stays "
                "on {up} h and off {down} h, and starts for {dollars} "
                "US$/MW. No other minimums, and no ramps",
                share=tables.CYCLE_MINIMUM_SHARE,
                up=tables.CYCLE_UP_HOURS,
                down=tables.CYCLE_DOWN_HOURS,
                dollars=tables.CYCLE_START_DOLLARS_PER_MW,
            ),
        ),
        "meters": ("", tr("One for each machine and consumer"), ""),
        "smec": (
            tr("The month's MWh of each machine, and of imports; ")
            + (tr("each consumer's MWh, and the system's curve") if is_by_agent else tr("each region's hourly demand")),
            (tr("Every consumer follows that curve. ") if is_by_agent else "")
            + tr(
                "Hydro plants above {reservoir_above_mw} MW with reservoirs take a fitted part of demand's swings, "
                "and fossil units the rest",
                reservoir_above_mw=RESERVOIR_ABOVE_MW,
            ),
            tr(
                "Solar follows a clear sky. Wind, nuclear, other hydro and imports are flat. Exports and pumping "
                "count as losses"
            ),
        ),
        "fuels": (tr("Heating values of fossil fuels"), "", tr("Nuclear heat is counted in Gcal")),
        "unit_fuels": (
            tr("Fuel and MWh by machine, in this month and the year before"),
            tr("{own} of {count} heat rates are the unit's fuel over its net energy", own=own, count=len(rates)),
            tr("The rest are the technology's median. A unit with no record burns gas, or gas oil if it is an engine"),
        ),
        "fuel_prices": (
            tr("New York heating oil, the dollar, and the month's total of gas burned"),
            tr(
                "Liquids and coal are fitted multiples of the last {quote_days} days' heating oil. Plants get "
                "domestic gas, at a fitted price, until a fitted share of that total is used",
                quote_days=QUOTE_DAYS,
            ),
            tr(
                "Plants at the gas fields come first, then those with no other fuel, then the most efficient. "
                "Further gas costs {imported_gas_ratio} times gas oil up to the total, and {scarce_gas_ratio} "
                "times beyond it",
                imported_gas_ratio=IMPORTED_GAS_RATIO,
                scarce_gas_ratio=SCARCE_GAS_RATIO,
            ),
        ),
        "exchange_rates": (tr("The BCRA's A 3500 rate"), tr("A closed day keeps the rate before"), ""),
        "availability": (
            tr("Which machines generated nothing; nuclear energy; generation in the two years before"),
            tr(
                "A cycle has a fitted share of its running turbines' best earlier months. Other fossil units have "
                "one of capacity, or their last year's mean output if that is more. A nuclear unit has its mean "
                "output"
            ),
            tr("An idle unit was out all month. No outage is agreed maintenance"),
        ),
        "forced_generation": (
            tr("Generation in the year before"),
            tr("A fitted share of each turbine's, steam unit's and engine's mean output"),
            tr("It is flat, and stands for local needs and cogeneration"),
        ),
        "fuel_use": (
            tr("MWh by machine and fuel"),
            tr("Their shares"),
            tr("They hold in every hour. With no record, gas"),
        ),
        "unit_history": (
            tr("Generation in the year before"),
            "",
            tr("It stands for operated energy, at full availability"),
        ),
        "parameters": ("", "", ", ".join(f"{name} {value}" for name, value in tables.PARAMETERS.items())),
    }
