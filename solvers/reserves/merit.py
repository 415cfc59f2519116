"""The weekly merit list of stopped units (Anexo 15 §2)."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import groupby


@dataclass(frozen=True)
class Offer:
    unit: str
    price: Decimal
    adaptation_factor: Decimal
    minutes: Decimal
    failures: int

    @property
    def price_at_market(self) -> Fraction:
        return Fraction(self.price) / Fraction(self.adaptation_factor)


def merit_list(offers: Iterable[Offer], price_weight: int, time_weight: int) -> list[Offer]:
    """The offers in merit order. Units with fewer failures come first, whatever their price."""
    groups = groupby(sorted(offers, key=lambda offer: offer.failures), key=lambda offer: offer.failures)
    return [offer for _, group in groups for offer in _by_index(list(group), price_weight, time_weight)]


def _by_index(offers: list[Offer], price_weight: int, time_weight: int) -> list[Offer]:
    """Sorts offers by the weighted sum of their ranks in price and in time. Equal offers share a rank: 1, 2, 2, 4."""
    by_price = sorted((offer.price_at_market, offer.price) for offer in offers)
    by_time = sorted((offer.minutes, offer.price) for offer in offers)

    def place(offer: Offer) -> tuple[int, Fraction, Decimal, str]:
        price_rank = bisect_left(by_price, (offer.price_at_market, offer.price))
        time_rank = bisect_left(by_time, (offer.minutes, offer.price))
        return price_weight * price_rank + time_weight * time_rank, offer.price_at_market, offer.minutes, offer.unit

    return sorted(offers, key=place)
