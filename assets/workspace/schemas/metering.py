"""Meters and their readings."""

from dataclasses import replace
from decimal import Decimal

from assets.language import tr
from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, NO_RUN, Column, Table

METER = Column("meter", "text", tr("The meter's code."), ("medidor",))
CHANNEL = Column("channel", "integer", tr("The channel's number, counted from 1."), ("canal",), at_least=1)
KWH = Column(
    "kwh",
    "number",
    tr("The energy in the interval, before the multiplier. An empty cell is a gap in the readings."),
    ("energía",),
    "kWh",
    may_be_empty=True,
    at_least=0,
)

METERS = Table(
    "meters",
    tr(
        "The meter channels that measure energy. Channels that are not listed are left out. When a channel's party, "
        "direction, multiplier or node changes, one row is `removed` and the next is `installed` at that moment."
    ),
    (
        METER,
        CHANNEL,
        Column(
            "party",
            "text",
            tr("The unit or agent whose energy the channel measures."),
            ("parte", "titular"),
            refers_to=("units.unit", "agents.agent"),
        ),
        Column(
            "direction",
            "choice",
            tr(
                "Whether the channel measures energy going into the grid or out of it. `entregada` and `recibida` are "
                "seen from the party's side: what it delivers to the grid, and what it receives from the grid."
            ),
            ("sentido",),
            choices={
                "injection": ("inyección", "entregada", "energía entregada", "entrega", "inyectada"),
                "withdrawal": ("retiro", "recibida", "energía recibida", "consumo", "retirada", "consumida"),
            },
        ),
        Column(
            "multiplier",
            "number",
            tr("The factor that turns a reading into kWh."),
            ("multiplicador", "constante"),
            required=False,
            default=Decimal(1),
            above=0,
        ),
        Column(
            "backs_up",
            "text",
            tr("For a control meter: the code of the main meter that it backs up."),
            ("respalda", "respalda a"),
            required=False,
            refers_to=("meters.meter",),
        ),
        Column(
            "installed",
            "time",
            tr("When this row comes into force. If empty, it has always been in force."),
            ("alta",),
            required=False,
            step="quarter",
        ),
        Column(
            "removed",
            "time",
            tr("When this row stops being in force. If empty, it never does."),
            ("baja",),
            required=False,
            step="quarter",
        ),
        Column(
            "node",
            "text",
            tr(
                "The node at which the channel measures. If empty, it is the party's node. Only an agent in Bolivia "
                "may have meters at other nodes."
            ),
            ("nodo",),
            required=False,
            refers_to=("nodes.node",),
        ),
    ),
    key=("meter", "channel"),
    optional_span=("installed", "removed"),
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

READING_LIST = Table(
    "reading_list",
    tr("A meter file in the list layout, which has one row for each reading."),
    (
        METER,
        Column(
            "end",
            "time",
            tr("The end of the interval that the reading covers."),
            ("fecha y hora", "fecha hora", "fin", "fecha"),
        ),
        KWH,
        replace(CHANNEL, required=False, default=1),
        Column(
            "time",
            "clock",
            tr("The time of day at which the interval ends, if `end` gives only the date."),
            ("hora",),
            required=False,
        ),
    ),
    key=("meter", "channel", "end"),
    read_by=NO_RUN,
)
