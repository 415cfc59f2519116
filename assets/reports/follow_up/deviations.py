"""Compares real figures with programmed ones, and tells which deviations are significant."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from assets.reports.follow_up.figures import BANDS, CONSUMERS, GROUPS, Amounts, Figures, total

TOTAL = "total"
# The least deviation that is significant, in per cent. Neither regulation gives a figure, so these are ours.
SIGNIFICANT_PER_CENT = {"demand": 5, "generation": 10, "market_price": 10, "seasonal_price": 10, "fund": 5}


@dataclass(frozen=True)
class Deviation:
    topic: str  # a key of SIGNIFICANT_PER_CENT
    item: str  # a kind of consumer, a group of generation, a band, a fund, or TOTAL
    real: Decimal | None
    programmed: Decimal | None
    base: Decimal | None  # what the per cent is of

    @property
    def difference(self) -> Decimal | None:
        return None if self.real is None or self.programmed is None else self.real - self.programmed

    @property
    def per_cent(self) -> Decimal | None:
        return 100 * self.difference / abs(self.base) if self.difference is not None and self.base else None

    @property
    def is_significant(self) -> bool:
        """The per cent is judged as it is printed, to one place. From a base of zero, a whole unit is significant."""
        if self.per_cent is None:
            return self.base == 0 and self.difference is not None and abs(self.difference) >= 1
        return abs(self.per_cent).quantize(Decimal("0.1"), ROUND_HALF_UP) >= SIGNIFICANT_PER_CENT[self.topic]


def deviations(real: Figures, programmed: Figures) -> list[Deviation]:
    """The deviations of demand, generation and prices.

    For `seasonal_price`, the real figure is the mean spot price of distributors' purchases. It is compared with the
    seasonal price that they paid, which is not the season's if the month was given other prices.
    """
    return [
        *_energies("demand", CONSUMERS, real.demand_mwh, programmed.demand_mwh),
        *_energies("generation", GROUPS, real.generation_mwh, programmed.generation_mwh),
        *_prices(
            "market_price",
            _means(real.market_value, real.market_mwh),
            _means(programmed.market_value, programmed.market_mwh),
        ),
        *_prices(
            "seasonal_price", _means(real.spot_value, real.purchase_mwh), _means(real.seasonal_value, real.purchase_mwh)
        ),
    ]


def _energies(topic: str, items: tuple[str, ...], real: Amounts, programmed: Amounts) -> list[Deviation]:
    pairs = {item: (real.get(item, Decimal(0)), programmed.get(item, Decimal(0))) for item in items}
    shown = {item: pair for item, pair in pairs.items() if any(pair)} | {TOTAL: (total(real), total(programmed))}
    return [Deviation(topic, item, mwh, expected, expected) for item, (mwh, expected) in shown.items()]


def _prices(topic: str, real: Amounts, programmed: Amounts) -> list[Deviation]:
    items = (item for item in (*BANDS, TOTAL) if item in real or item in programmed)
    return [Deviation(topic, item, real.get(item), programmed.get(item), programmed.get(item)) for item in items]


def _means(values: Amounts, energies: Amounts) -> Amounts:
    """The mean price of each band that has energy, and of all bands."""
    values, energies = values | {TOTAL: total(values)}, energies | {TOTAL: total(energies)}
    return {item: values[item] / mwh for item, mwh in energies.items() if mwh}
