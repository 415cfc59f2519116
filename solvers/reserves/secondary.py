"""Secondary regulation, which one plant or one group gives in each interval (Anexo 23 §6.3, §6.4)."""

from collections.abc import Sequence
from dataclasses import dataclass

from solvers.system import TOLERANCE_MW


@dataclass(frozen=True)
class Plant:
    """A plant in one interval. Its figures cover only its qualified units that are generating."""

    code: str
    is_hydro: bool
    spare_mw: float
    room_mw: float  # what it would have to spare if it generated less
    price_share: float  # its offered price as a share of the Market's, capped at the maximum
    ramp: float
    cost: float
    joint_control: str | None
    accepts_reduction: bool


@dataclass(frozen=True)
class Choice:
    plants: list[Plant]
    is_reduced: bool = False
    is_at_its_offer: bool = False  # else it is paid the maximum percentage


def choose_secondary(need_mw: float, plants: Sequence[Plant]) -> Choice:
    hydro = sorted((each for each in plants if each.is_hydro), key=lambda p: (p.price_share, -p.ramp, p.code))
    thermal = sorted((each for each in plants if not each.is_hydro), key=lambda p: (-p.cost, p.code))
    codes = sorted({each.joint_control for each in hydro if each.joint_control})
    groups = [[each for each in hydro if each.joint_control == code] for code in codes]
    groups = sorted((group for group in groups if len(group) > 1), key=lambda group: -_spare(group))
    alone = [[each] for each in hydro]

    for candidate in (*alone, *groups, *([each] for each in thermal)):
        if _spare(candidate) >= need_mw - TOLERANCE_MW:
            return Choice(candidate, is_at_its_offer=candidate in alone)
    for candidate in (*alone, *groups):
        if sum(each.room_mw if each.accepts_reduction else each.spare_mw for each in candidate) >= need_mw:
            return Choice(candidate, is_reduced=True)
    largest = max((*alone, *groups), key=_spare, default=[])
    return Choice(largest, is_at_its_offer=largest in alone)


def _spare(plants: list[Plant]) -> float:
    return sum(each.spare_mw for each in plants)
