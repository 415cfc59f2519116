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

FILE = "ASSUMED.md"
_USUAL_QUOTE_AGE_DAYS = 7


def headlines(facts: Facts) -> tuple[str, ...]:
    """What a user must know before trusting a result."""
    lines = [
        "Each machine's energy for the month is the published one, but its hours are derived.",
        "Fuel prices, availability and forced generation are not published. They rest on constants fitted to 2023.",
        "There is one area, with no contracts, reserves, seasonal prices or guaranteed power. Imports are one "
        "agent's injection, so summaries count them as generated.",
        "Generators' pay and the spot price's cap are at the pesos of February 2020, so amounts are not CAMMESA's. "
        "Later prices go in the table `parameters`.",
    ]
    if (facts.month.start - (last := facts.heating_oil.index[-1])).days > _USUAL_QUOTE_AGE_DAYS:
        lines.append(f"The last heating oil quote is of {last:%Y-%m-%d}, so liquid fuels keep their price of then.")
    if facts.history_mw.columns.empty:
        lines.append("The files have no generation of the year before, so no unit is forced to run.")
    return tuple(lines)


def provenance(published: Published, facts: Facts, fitted: Fitted) -> str:
    uses = Counter((_use(found), Path(file).name) for file, found in published.files.items())
    by_use = {use: [name for each, name in uses if each == use] for use, _ in uses}
    lines = [
        f"# What is published, derived and assumed in {facts.month}\n",
        *(f"- {each}" for each in headlines(facts)),
        "\n## Tables\n\n| Table | Published | Derived | Assumed |\n|---|---|---|---|",
        *(f"| `{name}` | {' | '.join(cells)} |" for name, cells in _origins(facts).items()),
        "\n## Fitted constants\n\nFitted to the odd months of 2023, and less sure for any other year.\n",
        *(f"- {name} = {value:g}" for name, value in asdict(fitted).items()),
        "\n## Files\n",
        *(f"- {use}: {', '.join(sorted(names))}" for use, names in sorted(by_use.items())),
    ]
    return "\n".join(lines) + "\n"


def _use(found: list[Found]) -> str:
    if any(each.layout is MARGINAL_COST for each in found):
        return "Left unread, as the hourly marginal cost is what a dispatch is judged by"
    return f"Recognised as {' and '.join(each.layout.title for each in found)}" if found else "Not used"


def _origins(facts: Facts) -> dict[str, tuple[str, str, str]]:
    units, rates, is_by_agent = facts.units, facts.heat_rates, facts.demand.is_by_agent
    return {
        "nodes": ("The nine regions", "", "One area; node and adaptation factors of 1"),
        "agents": (
            "Owners of machines" + (", and consumers with their kinds and regions" if is_by_agent else ""),
            "",
            ("" if is_by_agent else "One distributor takes each region's demand. ") + "One agent makes all imports",
        ),
        "units": (
            "Machines, plants, owners, regions and technologies; MW by plant",
            "A plant's combined-cycle turbines are one unit for each owner. "
            f"{units['is_listed'].sum()} of {len(units)} capacities are shares of the plant's MW; the rest follow "
            "from the best month in two years",
            f"Times to start. A cycle's minimum is {tables.CYCLE_MINIMUM_SHARE:.0%} of its available power; it stays "
            f"on {tables.CYCLE_UP_HOURS} h and off {tables.CYCLE_DOWN_HOURS} h, and starts for "
            f"{tables.CYCLE_START_DOLLARS_PER_MW} US$/MW. No other minimums, and no ramps",
        ),
        "meters": ("", "One for each machine and consumer", ""),
        "smec": (
            "The month's MWh of each machine, and of imports; "
            + ("each consumer's MWh, and the system's curve" if is_by_agent else "each region's hourly demand"),
            ("Every consumer follows that curve. " if is_by_agent else "")
            + f"Hydro plants above {RESERVOIR_ABOVE_MW} MW with reservoirs take a fitted part of demand's swings, "
            "and fossil units the rest",
            "Solar follows a clear sky. Wind, nuclear, other hydro and imports are flat. Exports and pumping count "
            "as losses",
        ),
        "fuels": ("Heating values of fossil fuels", "", "Nuclear heat is counted in Gcal"),
        "unit_fuels": (
            "Fuel and MWh by machine, in this month and the year before",
            f"{rates['is_own'].sum()} of {len(rates)} heat rates are the unit's fuel over its net energy",
            "The rest are the technology's median. A unit with no record burns gas, or gas oil if it is an engine",
        ),
        "fuel_prices": (
            "New York heating oil, the dollar, and the month's total of gas burned",
            f"Liquids and coal are fitted multiples of the last {QUOTE_DAYS} days' heating oil. Plants get domestic "
            "gas, at a fitted price, until a fitted share of that total is used",
            "Plants at the gas fields come first, then those with no other fuel, then the most efficient. Further "
            f"gas costs {IMPORTED_GAS_RATIO} times gas oil up to the total, and {SCARCE_GAS_RATIO} times beyond it",
        ),
        "exchange_rates": ("The BCRA's A 3500 rate", "A closed day keeps the rate before", ""),
        "availability": (
            "Which machines generated nothing; nuclear energy; generation in the two years before",
            "A cycle has a fitted share of its running turbines' best earlier months. Other fossil units have one "
            "of capacity, or their last year's mean output if that is more. A nuclear unit has its mean output",
            "An idle unit was out all month. No outage is agreed maintenance",
        ),
        "forced_generation": (
            "Generation in the year before",
            "A fitted share of each turbine's, steam unit's and engine's mean output",
            "It is flat, and stands for local needs and cogeneration",
        ),
        "fuel_use": ("MWh by machine and fuel", "Their shares", "They hold in every hour. With no record, gas"),
        "unit_history": ("Generation in the year before", "", "It stands for operated energy, at full availability"),
        "parameters": ("", "", ", ".join(f"{name} {value}" for name, value in tables.PARAMETERS.items())),
    }
