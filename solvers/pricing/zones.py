"""Which areas share a price (Anexo 26 §1.1)."""

from solvers.system import Flags, System


def price_zones(system: System, is_congested: Flags) -> list[int]:
    """For each area in one hour, the area that names its zone: the Market's, else the first."""
    links, market = system.links, system.areas.market
    zone = list(range(len(system.areas.code)))
    for one, other in zip(links.from_area[~is_congested], links.to_area[~is_congested], strict=True):
        joined = {zone[one], zone[other]}
        name = market if market in joined else min(joined)
        zone = [name if each in joined else each for each in zone]
    return zone
