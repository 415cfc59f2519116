"""Meters and their readings."""

from dataclasses import replace
from decimal import Decimal

from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, NO_RUN, Column, Table

METER = Column("meter", "text", "The meter's code.", ("medidor",))
CHANNEL = Column("channel", "integer", "The channel, from 1.", ("canal",), at_least=1)
KWH = Column(
    "kwh",
    "number",
    "Energy in the interval, before the multiplier; empty for a gap.",
    ("energía",),
    "kWh",
    may_be_empty=True,
    at_least=0,
)

METERS = Table(
    "meters",
    "The meter channels that measure energy. Channels that are not listed are left out. When a channel's party, "
    "direction, multiplier or node changes, one row is `removed` and the next is `installed` at that moment.",
    (
        METER,
        CHANNEL,
        Column(
            "party",
            "text",
            "The unit or agent that it measures.",
            ("parte", "titular"),
            refers_to=("units.unit", "agents.agent"),
        ),
        Column(
            "direction",
            "choice",
            "Into the grid or out of it.",
            ("sentido",),
            choices={"injection": ("inyección", "entrega"), "withdrawal": ("retiro", "consumo")},
        ),
        Column(
            "multiplier",
            "number",
            "kWh for each unit read.",
            ("multiplicador", "constante"),
            required=False,
            default=Decimal(1),
            above=0,
        ),
        Column(
            "backs_up",
            "text",
            "For a control meter, the main meter's code.",
            ("respalda", "respalda a"),
            required=False,
            refers_to=("meters.meter",),
        ),
        Column(
            "installed",
            "time",
            "When this row comes into force; empty for always.",
            ("alta",),
            required=False,
            step="quarter",
        ),
        Column("removed", "time", "When this row ends; empty for never.", ("baja",), required=False, step="quarter"),
        Column(
            "node",
            "text",
            "Where it measures; empty for its party's node. Only an agent in Bolivia may have meters at other nodes.",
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
    "A meter file in the list layout.",
    (
        METER,
        Column("end", "time", "The interval's end.", ("fecha y hora", "fecha hora", "fin", "fecha")),
        KWH,
        replace(CHANNEL, required=False, default=1),
        Column("time", "clock", "The end's time, where `end` gives only its day.", ("hora",), required=False),
    ),
    key=("meter", "channel", "end"),
    read_by=NO_RUN,
)
