"""Shows a parameter by its meaning, with its value, first month, article and source."""

from datetime import date

from assets.language import Message, composed, joined, tr
from assets.reports.explain.figures import Figure
from assets.reports.explain.stored import Row, Stored
from assets.reports.explain.tree import Branch, place
from assets.reports.explain.words import month_name, number
from assets.workspace.schemas.rule_parameters import GRADES

# By a parameter's name, or by how the names of a family of parameters begin. The first that fits is used.
_TITLES = {
    "fixed_exchange_rate": tr("Fixed exchange rate"),
    "power_price": tr("Price of power in dollars"),
    "spot_price_cap": tr("Cap on the spot price"),
    "failure_4_cost": tr("Cost of unserved energy (CENS)"),
    "failure_1_cost": tr("Cost of the first failure machine"),
    "failure_2_cost": tr("Cost of the second failure machine"),
    "failure_3_cost": tr("Cost of the third failure machine"),
    "order_tolerance": tr("Tolerance above an order"),
    "forced_uplift": tr("Increase for generation forced with no agreement"),
    "flexible_tolerance": tr("Tolerance of flexible demand"),
    "flexible_penalty_factor": tr("Multiple of the spot price"),
    "default_factor": tr("Multiple for this default"),
    "breach_factor_": tr("Multiple for this breach"),
    "operator_budget": tr("The operator's monthly budget"),
    "operator_minimum_charge": tr("Minimum charge"),
    "primary_impact_factor": tr("Weight of the failure cost (KI)"),
    "exhausting_deviation": tr("Deviation that uses up primary reserve"),
    "least_efficiency": tr("Lowest efficiency factor"),
    **dict.fromkeys(
        ("operating_price_share", "ten_minute_price_share", "cold_price_share"), tr("Share of the Market's price")
    ),
    "reliability_forced_share": tr("Share of the price of power for forced reserve"),
    "base_price_": tr("Base price for the unit's class"),
    "guaranteed_price_": tr("Price of guaranteed power (DIGO) for the season"),
    "peak_price_": tr("Price of power in peak hours"),
    "peak_factor_": tr("Factor of this tier for the season"),
    "peak_hours_per_tier": tr("Hours in each tier"),
    "energy_price_": tr("Price of energy for the technology and fuel"),
    "operated_price_": tr("Price of operated energy"),
    "condenser_price": tr("Price of reactive energy"),
    "loan_price_": tr("Rate of repayment"),
    "generator_price_factor": tr("Factor on all the resolution's prices"),
    "use_factor_low": tr("Use factor at which the multiplier starts to rise"),
    "use_factor_high": tr("Use factor from which power is paid in full"),
    "lowest_use_multiplier": tr("Lowest use multiplier"),
    "hydro_maintenance_factor": tr("Increase for planned maintenance"),
    "control_structures_factor": tr("Increase for river control structures"),
    "out_of_merit_share": tr("Share of capacity that is paid out of merit"),
    "pre_commercial_share": tr("Share that is paid before commercial operation"),
    "basic_peak_price": tr("Basic price of peak power"),
    "cold_reserve_share": tr("Cold reserve's share of the price of power"),
    "committee_budget": tr("The Committee's monthly budget"),
}
_NO_UNIT = ("share", "factor", "count", "0 or 1")
_SOURCES = {
    "our reading": tr("our reading"),
    "our method": tr("our method"),
    "our estimate": tr("our estimate"),
    "later resolutions": tr("later resolutions"),
    "override": tr("the workspace's own value"),
}


def parameter_figure(row: Row, currency: str, is_for_statement: bool) -> Figure:
    """`row` is of `parameters_in_force`. The name that one types is shown where a file sets the value."""
    name = row["parameter"]
    label = _title(row) or name
    if label != name and row["file"] and not is_for_statement:
        label = composed("{title} ({name})", title=label, name=name)
    return Figure("parameter", label, row["value"], _unit(row, currency), suffix=_origin(row), values=row)


def parameter_branches(stored: Stored, names: list[str]) -> list[Branch]:
    """A branch for each named parameter that has a value."""
    branches = []
    for row in (
        row for name in sorted(set(names)) for row in stored.rows("inputs.parameters_in_force", parameter=name)
    ):
        if row["value"] is not None:
            unit = _unit(row, stored.snapshot.currency)
            value = (
                composed("{value} ({unit})", value=number(row["value"]), unit=unit) if unit else number(row["value"])
            )
            branches.append(
                Branch("parameter", joined("", [_title(row) or row["parameter"], " = ", value, _origin(row)]), row)
            )
    return branches


def _title(row: Row) -> Message | None:
    """A parameter that an own rule adds has no article, and is known only by its name."""
    titles = (title for start, title in _TITLES.items() if row["article"] and row["parameter"].startswith(start))
    return next(titles, None)


def _unit(row: Row, currency: str) -> str:
    unit = row["unit"] or ""
    if not row["article"]:
        return unit
    unit = "" if unit in _NO_UNIT else unit.replace("currency", currency)
    unit = currency + unit[1:] if unit.startswith("$/") else unit
    return tr("{unit} a month", unit=unit.removesuffix(" a month")) if unit.endswith(" a month") else unit


def _origin(row: Row) -> Message:
    article = row["article"] or ""
    if article in _SOURCES:
        article = _SOURCES[article]
    elif article.startswith("later "):
        article = tr("{article} of the later text", article=article.removeprefix("later "))
    since = tr(" since {month}", month=month_name(date.fromisoformat(f"{row['valid_from']}-01")))
    source = tr("source: {source}", source=_SOURCES.get(row["source"], row["source"]))
    grade = row.get("grade") and tr("grade {grade}: {meaning}", grade=row["grade"], meaning=GRADES[row["grade"]])
    return joined("; ", filter(None, [since, article, source, grade])) + place(row)
