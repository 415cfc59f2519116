"""Losses on the lines, and the node factors that follow from them (§3.2.2)."""

import numpy as np

from solvers.system import Flags, Floats, Integers, System

BASE_MVA = 100.0
# A factor at or below zero would turn costs upside down.
FACTOR_LIMITS = (0.01, 10.0)


class Network:
    def __init__(self, system: System) -> None:
        self._system, links = system, system.links
        self._resistance = np.array([link.resistance for link in links]) / BASE_MVA
        self._shifts: dict[bytes, Floats] = {}

    @property
    def has_losses(self) -> bool:
        return bool(self._resistance.any())

    def losses_mw(self, flow_mw: Floats) -> Floats:
        return self._resistance * flow_mw**2

    def loss_factors(self, flow_mw: Floats, span: slice) -> Floats:
        """By interval and area: 1 plus the losses added by one more MW of demand there, supplied from the Market."""
        in_service = self._system.in_service[span]
        slopes = 2 * self._resistance * flow_mw
        added = [slope @ self._shift_factors(lines) for slope, lines in zip(slopes, in_service, strict=True)]
        return (1 + np.array(added)).clip(*FACTOR_LIMITS)

    def _shift_factors(self, in_service: Flags) -> Floats:
        """By line and area: the flow added by one more MW of demand in that area. An island supplies its own demand."""
        if (key := in_service.tobytes()) not in self._shifts:
            links, areas = self._system.links, self._system.areas
            nodes = np.eye(len(areas.code))
            incidence = np.array([nodes[link.from_area] - nodes[link.to_area] for link in links])
            carried = incidence * (in_service / np.array([link.reactance for link in links]))[:, None]
            loads = np.setdiff1d(np.arange(len(nodes)), self._references(in_service))
            shifts = np.zeros_like(carried)
            admittance = (incidence.T @ carried)[np.ix_(loads, loads)]
            shifts[:, loads] = -carried[:, loads] @ np.linalg.pinv(admittance, hermitian=True)
            self._shifts[key] = shifts
        return self._shifts[key]

    def _references(self, in_service: Flags) -> list[int]:
        """Each island's reference node, whose factor is 1.

        It is the Market's node if the island has it. Otherwise it is the node with the most demand, and then the most
        supply.
        """
        system = self._system
        heads, demand_mw = islands(system, in_service), system.areas.demand_mw.sum(axis=0)
        supply_mw = (system.by_area(system.by_unit("available_mw")) + system.areas.metered_mw).sum(axis=0)
        return [
            max(
                np.flatnonzero(heads == head).tolist(),
                key=lambda area: (area == system.areas.market, demand_mw[area], supply_mw[area]),
            )
            for head in np.unique(heads)
        ]


def islands(system: System, is_joining: Flags) -> Integers:
    """For each area, the index of the area that names its island.

    Areas are in one island if the links in `is_joining` connect them. The Market's area names its own island, and any
    other island is named by its first area.
    """
    name, market = np.arange(len(system.areas.code)), system.areas.market
    for link in (link for link, joins in zip(system.links, is_joining, strict=True) if joins):
        one, other = name[link.from_area], name[link.to_area]
        name[(name == one) | (name == other)] = market if market in (one, other) else min(one, other)
    return name
