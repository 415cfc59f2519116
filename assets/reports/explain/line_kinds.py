"""What each built-in ledger line is called, and what its quantity counts.

One concept can have several kinds of line, which its `rule` tells apart. This table is here and not in the manifest, so
that revisions issued by earlier versions get the same lines. A concept that is not listed counts in the
`quantity_unit` of its yml, as an own rule's charge does.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any

from assets.language import tr

MWH, MW, MW_HOURS = "MWh", "MW", "MW·h"
MONEY = "money"  # stands for the market's currency; the price of such a quantity is a share of it
MONTH, START, DEFAULT = tr("month", context="unit"), tr("start", context="unit"), tr("default", context="unit")
MW_MONTH, YEAR = tr("MW·month"), tr("year", context="unit")
SHARE = tr("share", context="unit")


class Count(Enum):
    """How a line's quantity follows from its terms."""

    NET = auto()  # their sum
    LARGER_SIDE = auto()  # the sum of the positive or of the negative ones, whichever is larger; they would cancel out
    POSITIVE_SIDE = auto()  # the sum of the positive ones
    ONCE_PER_CONSUMER = auto()  # several prices fall on each consumer's quantity, which is counted once
    ONCE_PER_NODE = auto()  # several transmitters' tolls fall on each node's quantity, which is counted once
    MEAN_OF_TIERS = auto()  # each of the two tiers of peak hours has its own mean power
    WHOLE = auto()  # the terms are sums of money, and the line is one month or year
    SHARE_OF_COST = auto()  # the terms are shares of a cost, and another table has what they are shared by


@dataclass(frozen=True)
class LineKind:
    unit: str
    count: Count = Count.NET
    part: str = ""  # what the line's title adds to the concept's
    units_by_item: Mapping[str, str | None] = field(default_factory=dict)  # by the first word of `detail`
    # Several agents' lines count the same quantity, as when two transmitters bill one peak.
    # The fund's line must not add those quantities up.
    is_shared_by_agents: bool = False
    part_without_machine: str = ""  # replaces `part` in an agent's line that names no machine
    part_if_negative: str = ""  # replaces `part` in an agent's line whose quantity is negative
    part_if_positive: str = ""  # replaces `part` in an agent's line whose quantity is positive

    def part_of(self, line: Mapping[str, Any]) -> str:
        """What the title of this row of the ledger adds to the concept's."""
        if not line["counterparty"]:  # it is a fund's side of the agents' lines
            return self.part
        if self.part_without_machine and not line["unit"]:
            return self.part_without_machine
        if not line["quantity"]:
            return self.part
        return (self.part_if_negative if line["quantity"] < 0 else self.part_if_positive) or self.part

    def unit_of(self, detail: str | None) -> str | None:
        """The unit of one term's quantity. It is None if the term is a sum of money at a price of 1."""
        return self.units_by_item.get((detail or "").partition(" ")[0], self.unit)


WHOLE_MONTH = LineKind(MONTH, Count.WHOLE)
_SHARED_COST = LineKind(MONEY, Count.SHARE_OF_COST)
_MOVED_SHARE = LineKind(MONEY, part=tr("share moved by contracts"))
_CREDIT = LineKind(MW_HOURS, part=tr("credit for the reserve of contracted units"), units_by_item={"top_up": None})
_FORFEIT = LineKind(MW_HOURS, part=tr("pay forfeited for failures"))
_FORFEITS = dict.fromkeys(("Anexo 36 §5.3", "§5.1.1", "§5.2.2"), _FORFEIT)
_TRANSPORT = {"": LineKind(MWH, Count.LARGER_SIDE)}
# An agent sells or buys by its net energy at a node (§3.5.1). So a self-generator's demand can be a negative line of
# its sales, and its unit's output a positive line of its purchases.
_NET_SALE = LineKind(MWH, part_if_negative=tr("deducted from the agent's sale at the node"))
_NET_PURCHASE = LineKind(MWH, part_if_positive=tr("deducted from the agent's purchase at the node"))
# By concept, and then by how the rule ends. The empty ending stands for any other rule.
_KINDS: dict[str, dict[str, LineKind]] = {
    "spot_energy_sale": {
        "§4.10": LineKind(MWH, part=tr("contracted energy that was not used")),
        "§3.5.1": _NET_SALE,
        "ROME art. 67": LineKind(MWH, part_without_machine=tr("deduction for the agent's own supply")),
    },
    "spot_energy_purchase": {
        "§4.9": LineKind(MWH, part=tr("shortfall for contracts sold")),
        "§2.4.5": _NET_PURCHASE,
        "ROME art. 72": LineKind(MWH, part_if_positive=tr("credit for contracts and own supply beyond demand")),
    },
    "seasonal_energy_purchase": {"": _NET_PURCHASE},
    "contract_transport": _TRANSPORT,
    "contract_power_transport": {"": LineKind(MW_HOURS, Count.LARGER_SIDE)},
    "fixed_transport_charge": {"§4.3": replace(WHOLE_MONTH, part=_MOVED_SHARE.part)},
    "forced_compensation": {
        "§3.3.3": LineKind(MWH, part=tr("unplanned generation")),
        "Anexo 14 §7": LineKind(MWH, part=tr("special cases")),
        "Anexo 14 §4.3": LineKind(MWH, part=tr("with no agreement"), units_by_item={"start": START}),
        "Anexo 14 §3.5.3": LineKind(MWH, part=tr("energy under an agreement")),
        "Anexo 14 §3.4": LineKind(
            MW_HOURS, part=tr("power and starts under an agreement"), units_by_item={"start": START}
        ),
    },
    "forced_charge": {
        "Anexo 14 §3.4": replace(_SHARED_COST, part=tr("under an agreement")),
        "§2.8": replace(_SHARED_COST, part=tr("for voltage control")),
        "Anexo 14 §4.3": replace(_SHARED_COST, part=tr("with no agreement")),
    },
    "start_compensation": {"": LineKind(START)},
    "interruption_penalty": {"": LineKind(DEFAULT)},
    "operator_charge": {"": _SHARED_COST},
    **dict.fromkeys(
        ("operating_reserve", "ten_minute_reserve", "cold_reserve", "four_hour_reserve", "reliability_reserve"),
        _FORFEITS,
    ),
    "power_compensation": {
        "§5.2": LineKind(MW_HOURS, part=tr("medium-term reserve")),
        "§5.3": LineKind(MW_HOURS, part=tr("contingent reserve")),
    },
    "primary_regulation": {"§9.1.4": LineKind(MW_HOURS, part=tr("obligation moved by an agreement"))},
    "forced_reserve_charge": {"§6.3.7": LineKind(MW_HOURS, part=tr("reliability reserve"))},
    "dispatched_power_charge": {
        "§2.5.3.2.3": LineKind(MW_HOURS, Count.ONCE_PER_CONSUMER),
        "§4.11": LineKind(MW_HOURS, part=tr("part supplied under contracts")),
        "§2.5.2.4": _CREDIT,
    },
    "reserve_charge": {
        "§2.5.3.3.3": LineKind(MW, Count.ONCE_PER_CONSUMER),
        "§4.13.1": _MOVED_SHARE,
        "§3.2.3.4": LineKind(MONEY, part=tr("credit for demand's penalties")),
        "§2.5.2.4": _CREDIT,
    },
    "services_charge": {"§2.5.3.4.3": LineKind(MW, Count.ONCE_PER_CONSUMER), "§4.13.1": _MOVED_SHARE},
    "available_power_true_up": {"": LineKind(MW_MONTH, Count.POSITIVE_SIDE)},
    "peak_hours_power": {"": LineKind(MW, Count.MEAN_OF_TIERS)},
    "generated_energy": {"III §4.3": LineKind(MWH, part=tr("pay for energy pumped"))},
    "loan_repayment": {"": LineKind(MWH, units_by_item={"power": MW, "balance": None})},
    # Bolivia
    "capacity_resettlement": {"": LineKind(YEAR, Count.WHOLE)},
    "committee_fee": {"": _SHARED_COST},
    "consumer_toll": {"": LineKind(MW, Count.ONCE_PER_NODE)},
    "generator_toll": {"": LineKind(MWH, Count.ONCE_PER_NODE)},
    "energy_toll_income": {"": LineKind(MWH, is_shared_by_agents=True)},
    "peak_toll_income": {"": LineKind(MW, is_shared_by_agents=True)},
    "energy_tariff_income": {"": LineKind(MWH, Count.POSITIVE_SIDE)},
    "peak_tariff_income": {"": LineKind(MW, Count.POSITIVE_SIDE)},
}
# An own rule may replace a built-in charge, as an agent's extract does. Its lines are of a built-in kind only if they
# cite one of these texts, since any other terms may count something else.
_BUILT_IN_TEXTS = ("Res. 545/99 ", "Res. 31/2020 ", "Capítulo 4 ", "Anexo 36 ", "ROME art. ")


def cites_built_in_text(rule: str) -> bool:
    return rule.startswith(_BUILT_IN_TEXTS)


def line_kind(concept: str, rule: str, about: Mapping[str, Any]) -> LineKind:
    """`about` is the concept's entry in the manifest."""
    stated = about["quantity_unit"]
    if "own_rule" not in about or cites_built_in_text(rule):
        for ending, kind in _KINDS.get(concept, {}).items():
            if rule.endswith(ending) and ("own_rule" not in about or stated in ("", kind.unit)):
                return kind
    return LineKind(stated) if stated else WHOLE_MONTH
