"""The auctions of contingent reserve (Anexo 21 §5.2) and of reliability reserve (later Anexo 36 §5.2)."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class Bid:
    unit: str
    area: str
    mw: Decimal
    price: Decimal
    offerable_mw: Decimal  # the most that all the unit's bids may win together
    used_hours: Decimal = Decimal(0)


@dataclass(frozen=True)
class Auction:
    need_mw: Decimal
    bids: tuple[Bid, ...]
    area_limits_mw: Mapping[str, Decimal]
    highest_price: Decimal  # paid where the offers fall short
    lowest_price: Decimal = Decimal(0)

    def clear(self, disqualified: Iterable[str] = ()) -> tuple[dict[str, Decimal], Decimal]:
        """Returns each winner's MW, and the clearing price.

        A tie goes to the most used unit, and then to the first code.
        """
        won: dict[str, Decimal] = {}
        room, left, price, left_out = dict(self.area_limits_mw), self.need_mw, self.lowest_price, set(disqualified)
        for bid in sorted(self.bids, key=lambda bid: (bid.price, -bid.used_hours, bid.unit)):
            mw = min(left, bid.mw, bid.offerable_mw - won.get(bid.unit, 0), room.get(bid.area, left))
            if mw > 0 and bid.unit not in left_out:
                won[bid.unit] = won.get(bid.unit, 0) + mw
                left, price = left - mw, max(price, bid.price)
                if bid.area in room:
                    room[bid.area] -= mw
        return won, self.highest_price if left > 0 else price
