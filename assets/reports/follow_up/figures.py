"""A period's figures, in a form that is the same for real and programmed ones and that adds up over months."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from decimal import ROUND_HALF_UP, Decimal

BANDS = ("peak", "rest", "valley")
# The kinds of agent whose demand a season forecasts, and the groups of generation that it tells apart.
CONSUMERS = ("distributor", "large_user", "self_generator", "non_agent")
GROUPS = ("thermal", "reservoir_hydro", "other_hydro", "renewable")

Amounts = dict[str, Decimal]


@dataclass(frozen=True)
class Figures:
    """A key that a mapping lacks had no energy, as when a market has no large users."""

    demand_mwh: Amounts  # by kind of consumer
    generation_mwh: Amounts  # by group
    # The rest are by time band. A mean price is a value divided by its energy.
    market_mwh: Amounts  # the demand that weights the Market's price
    market_value: Amounts
    purchase_mwh: Amounts = field(default_factory=dict)  # what distributors buy at seasonal prices, in Argentina
    spot_value: Amounts = field(default_factory=dict)  # those purchases at the spot prices of their nodes
    seasonal_value: Amounts = field(default_factory=dict)  # those purchases at seasonal prices


def added(months: list[Figures]) -> Figures:
    return Figures(
        *(by_key(pair for month in months for pair in getattr(month, each.name).items()) for each in fields(Figures))
    )


def by_key(pairs: Iterable[tuple[str, Decimal]]) -> Amounts:
    """Adds up the amounts that have the same key."""
    sums: Amounts = defaultdict(Decimal)
    for key, amount in pairs:
        sums[key] += amount
    return dict(sums)


def total(amounts: Amounts) -> Decimal:
    return sum(amounts.values(), Decimal(0))


def cents(amount: Decimal) -> Decimal:
    return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)


def group_of(technology: str, has_reservoir: bool) -> str:
    """The group of a unit that is not thermal."""
    if has_reservoir:
        return "reservoir_hydro"
    return "other_hydro" if technology in ("HI", "HB") else "renewable"
