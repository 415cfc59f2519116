"""Two ways to meet a need from offers: pro rata, or in order of rank. Arrays are by interval and then by offer."""

import numpy as np

from solvers.system import Floats


def pro_rata(need: Floats, offers: Floats) -> Floats:
    total = offers.sum(axis=1)
    taken: Floats = offers * np.divide(need.clip(0, total), total, out=np.zeros(len(total)), where=total > 0)[:, None]
    return taken


def in_order(need: Floats, offers: Floats, rank: Floats) -> Floats:
    """Takes offers from the lowest rank up, and trims the last one taken. A tie goes to the offer listed first."""
    order = np.argsort(rank, axis=1, kind="stable")
    listed = np.take_along_axis(offers, order, axis=1)
    taken = np.empty_like(offers)
    np.put_along_axis(taken, order, (need[:, None] - (listed.cumsum(axis=1) - listed)).clip(0, listed), axis=1)
    return taken
