"""The tables about water: its value, its reservoirs, and the limits that rivers set (Anexo 22)."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import BAND, MONTH, PER_MWH, UNIT, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, EVERY_RUN, Column, Table

RESERVOIR = Column("reservoir", "text", tr("The reservoir's code."), ("embalse",), refers_to=("reservoirs.reservoir",))
_VALUE = Column("value", "number", tr("The value, at the Market."), ("valor",), PER_MWH, at_least=0)
_UP_TO = Column(
    "up_to_mwh",
    "number",
    tr("The energy at which this band of the offer ends, counted from zero over the whole span."),
    ("hasta energía",),
    "MWh",
    above=0,
)


def _volume(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "number", meaning, (spanish,), "hm³", at_least=0)


WATER_VALUES = Table(
    "water_values",
    tr(
        "The operator's value of a hydro unit's water. If the unit has `water_offers`, this value applies only to the "
        "water beyond them (§3.5)."
    ),
    (
        UNIT,
        *span("hour"),
        _VALUE,
        replace(
            _VALUE,
            name="pumping_value",
            meaning=tr("The price below which the unit pumps, once its `pumping_offers` are used up (§3.6)."),
            spanish=("valor de bombeo",),
            required=False,
        ),
    ),
    key=("unit",),
    when_absent=tr("no hydro unit sets the price, but by its own offers"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

WATER_OFFERS = Table(
    "water_offers",
    tr("Declared water values. Each span has up to ten bands of energy, with rising values (§3.5)."),
    (UNIT, *span("hour"), BAND, _UP_TO, _VALUE),
    key=("unit", "band", "up_to_mwh"),
    when_absent=tr("no water value is declared"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

PUMPING_OFFERS = Table(
    "pumping_offers",
    tr(
        "Declared pumping values. Each span has up to ten bands of energy taken for pumping, with falling values "
        "(§3.6)."
    ),
    WATER_OFFERS.columns,
    key=WATER_OFFERS.key,
    when_absent=tr("no pumping value is declared"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

ENERGY_LIMITS = Table(
    "energy_limits",
    tr("The energy that a unit has for a span of time. The dispatch chooses when to use it, and cannot exceed it."),
    (
        UNIT,
        *span("hour"),
        Column(
            "mwh",
            "number",
            tr("The most energy that the unit may generate in the span."),
            ("energía",),
            "MWh",
            at_least=0,
        ),
    ),
    key=("unit",),
    when_absent=tr("no unit's energy is limited"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

DOWNSTREAM_LIMITS = Table(
    "downstream_limits",
    tr(
        "The least and the greatest river flow below a dispatched hydro unit, each given as the unit's power at that "
        "flow (§6.1, §7)."
    ),
    (
        UNIT,
        *span("hour"),
        limit(
            "minimum_mw",
            tr("The least flow. This water is released at no value, and is spilled if it cannot be used."),
            "mínimo",
            "MW",
        ),
        limit("maximum_mw", tr("The most power that the unit may generate."), "máximo", "MW"),
    ),
    key=("unit",),
    when_absent=tr("no river limits a unit"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

RESERVOIRS = Table(
    "reservoirs",
    tr("Reservoirs, and the cascades that they form (§2)."),
    (
        replace(RESERVOIR, refers_to=()),
        _volume("minimum_hm3", tr("The reservoir's lowest operating volume."), "volumen mínimo"),
        _volume("maximum_hm3", tr("The reservoir's highest operating volume."), "volumen máximo"),
        replace(
            RESERVOIR,
            name="downstream",
            meaning=tr(
                "The next reservoir downstream. It receives this reservoir's releases, and this reservoir's pumps "
                "draw from it."
            ),
            spanish=("aguas abajo",),
            required=False,
        ),
        Column(
            "travel_hours",
            "integer",
            tr("The time that released water takes to reach the reservoir downstream."),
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
            tr("For a compensating dam: the period over which it evens out the water that it receives (§1.4)."),
            ("compensador",),
            required=False,
            choices={"day": ("diario",), "week": ("semanal",)},
        ),
    ),
    key=("reservoir",),
    when_absent=tr("no reservoir is modelled"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

UNIT_RESERVOIRS = Table(
    "unit_reservoirs",
    tr("The reservoir from which each hydro unit draws its water."),
    (
        UNIT,
        RESERVOIR,
        Column(
            "mwh_per_hm3",
            "number",
            tr("The energy that the unit generates from each hm³."),
            ("coeficiente energético",),
            "MWh/hm³",
            above=0,
        ),
        Column(
            "pump_mwh_per_hm3",
            "number",
            tr("The energy that the unit takes to pump one hm³ back, if it can pump."),
            ("coeficiente de bombeo",),
            "MWh/hm³",
            required=False,
            above=0,
        ),
    ),
    key=("unit",),
    when_absent=tr("no unit draws from a reservoir"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

RESERVOIR_LEVELS = Table(
    "reservoir_levels",
    tr("A reservoir's volumes in a month. A compensating dam needs no row."),
    (
        RESERVOIR,
        MONTH,
        replace(
            _volume(
                "opening_hm3",
                tr("The volume as the month begins. If empty, it is the volume that the previous month left."),
                "volumen inicial",
            ),
            may_be_empty=True,
        ),
        replace(
            _volume(
                "closing_hm3",
                tr(
                    "The volume to leave as the month ends. If empty, any volume may be left where the water has a "
                    "value, and otherwise the opening volume."
                ),
                "volumen final",
            ),
            required=False,
        ),
        replace(
            _volume("reserve_hm3", tr("The volume below which water cannot be offered (§3.4)."), "reserva"),
            required=False,
        ),
    ),
    key=("reservoir", "month"),
    when_absent=tr("reservoirs open as the month before left them"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

INFLOWS = Table(
    "inflows",
    tr("The water that flows into a reservoir, not counting the releases of the reservoirs upstream."),
    (
        RESERVOIR,
        *span("hour"),
        Column("m3_per_s", "number", tr("The inflow."), ("caudal", "aporte"), "m³/s", at_least=0),
    ),
    key=("reservoir",),
    when_absent=tr("no reservoir has an inflow of its own"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)
