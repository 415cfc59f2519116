"""Water: what it is worth, where it is stored, and what the river demands (Anexo 22)."""

from dataclasses import replace

from assets.workspace.schemas.common import BAND, MONTH, PER_MWH, UNIT, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, EVERY_RUN, Column, Table

RESERVOIR = Column("reservoir", "text", "The reservoir's code.", ("embalse",), refers_to=("reservoirs.reservoir",))
_VALUE = Column("value", "number", "At the Market.", ("valor",), PER_MWH, at_least=0)
_UP_TO = Column("up_to_mwh", "number", "The span's energy, up to this band's end.", ("hasta energía",), "MWh", above=0)


def _volume(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "number", meaning, (spanish,), "hm³", at_least=0)


WATER_VALUES = Table(
    "water_values",
    "The operator's value of a hydro unit's water: for all of it, or for what lies beyond its `water_offers` (§3.5).",
    (
        UNIT,
        *span("hour"),
        _VALUE,
        replace(
            _VALUE,
            name="pumping_value",
            meaning="It pumps below this price, beyond its `pumping_offers` (§3.6).",
            spanish=("valor de bombeo",),
            required=False,
        ),
    ),
    key=("unit",),
    when_absent="no hydro unit sets the price, but by its own offers",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

WATER_OFFERS = Table(
    "water_offers",
    "Declared water values: for each span, up to ten bands of energy whose values rise (§3.5).",
    (UNIT, *span("hour"), BAND, _UP_TO, _VALUE),
    key=("unit", "band", "up_to_mwh"),
    when_absent="no water value is declared",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

PUMPING_OFFERS = Table(
    "pumping_offers",
    "Declared pumping values: for each span, up to ten bands of energy taken, whose values fall (§3.6).",
    WATER_OFFERS.columns,
    key=WATER_OFFERS.key,
    when_absent="no pumping value is declared",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

ENERGY_LIMITS = Table(
    "energy_limits",
    "Energy that the dispatch places within a span, and may not exceed.",
    (UNIT, *span("hour"), Column("mwh", "number", "The energy.", ("energía",), "MWh", at_least=0)),
    key=("unit",),
    when_absent="no unit's energy is limited",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

DOWNSTREAM_LIMITS = Table(
    "downstream_limits",
    "The river's least and greatest flow below a dispatched hydro unit, as its power (§6.1, §7).",
    (
        UNIT,
        *span("hour"),
        limit("minimum_mw", "Released at no value, and spilled if it cannot be used.", "mínimo", "MW"),
        limit("maximum_mw", "The most that it may generate.", "máximo", "MW"),
    ),
    key=("unit",),
    when_absent="no river limits a unit",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

RESERVOIRS = Table(
    "reservoirs",
    "Reservoirs, and the cascades that they form (§2).",
    (
        replace(RESERVOIR, refers_to=()),
        _volume("minimum_hm3", "Its lowest volume in operation.", "volumen mínimo"),
        _volume("maximum_hm3", "Its highest.", "volumen máximo"),
        replace(
            RESERVOIR,
            name="downstream",
            meaning="The reservoir that its releases reach, and that its pumps draw from.",
            spanish=("aguas abajo",),
            required=False,
        ),
        Column(
            "travel_hours",
            "integer",
            "How long they take to get there.",
            ("tiempo de traslado",),
            "h",
            required=False,
            default=0,
            at_least=0,
            at_most=168,
        ),
        Column(
            "compensates",
            "choice",
            "For a compensating dam: the time over which it evens out what it gets (§1.4).",
            ("compensador",),
            required=False,
            choices={"day": ("diario",), "week": ("semanal",)},
        ),
    ),
    key=("reservoir",),
    when_absent="no reservoir is modelled",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

UNIT_RESERVOIRS = Table(
    "unit_reservoirs",
    "The reservoir that a hydro unit draws from.",
    (
        UNIT,
        RESERVOIR,
        Column("mwh_per_hm3", "number", "What it generates.", ("coeficiente energético",), "MWh/hm³", above=0),
        Column(
            "pump_mwh_per_hm3",
            "number",
            "What it takes to pump water back, if it can.",
            ("coeficiente de bombeo",),
            "MWh/hm³",
            required=False,
            above=0,
        ),
    ),
    key=("unit",),
    when_absent="no unit draws from a reservoir",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

RESERVOIR_LEVELS = Table(
    "reservoir_levels",
    "A reservoir's volumes in a month. Compensating dams need none.",
    (
        RESERVOIR,
        MONTH,
        replace(
            _volume("opening_hm3", "As it begins; empty for what the month before left.", "volumen inicial"),
            may_be_empty=True,
        ),
        replace(
            _volume(
                "closing_hm3",
                "To be left; if empty, any where its water has a value, else the opening.",
                "volumen final",
            ),
            required=False,
        ),
        replace(_volume("reserve_hm3", "Water below this cannot be offered (§3.4).", "reserva"), required=False),
    ),
    key=("reservoir", "month"),
    when_absent="reservoirs open as the month before left them",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

INFLOWS = Table(
    "inflows",
    "What flows into a reservoir, other than from those upstream.",
    (RESERVOIR, *span("hour"), Column("m3_per_s", "number", "The flow.", ("caudal", "aporte"), "m³/s", at_least=0)),
    key=("reservoir",),
    when_absent="no reservoir has an inflow of its own",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)
