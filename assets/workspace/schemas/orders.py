"""What the operator ordered: forced generation (Anexo 14), starts (§3.7) and cuts (Anexo 38)."""

from dataclasses import replace

from assets.workspace.schemas.common import (
    AGENT,
    AREA,
    PER_MWH,
    UNIT,
    YES_OR_NO,
    choice,
    fraction,
    limit,
    number,
    optional,
    span,
)
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, Column, Table

_RESTRICTION = Column(
    "restriction", "text", "The restriction's code.", ("restricción",), refers_to=("restrictions.restriction",)
)

FORCED_GENERATION = Table(
    "forced_generation",
    "Spans in which a unit runs whatever its cost (Anexo 14). With no `restriction` or `cause`, it is its own need.",
    (
        UNIT,
        *span("interval"),
        limit(
            "mw",
            "What is forced; if empty, its technical minimum, or all for `dispatch` and `unplanned`.",
            "potencia",
            "MW",
        ),
        optional(replace(_RESTRICTION, meaning="The restriction that forces it.")),
        optional(
            choice(
                "cause",
                "Or a special case: primary regulation, dispatch above the price (§7), or running unplanned (§3.3.3). "
                "The last two do not bind our dispatch.",
                "causa",
                regulation="regulación",
                dispatch="despacho",
                unplanned="no prevista",
            )
        ),
        limit(
            "cost",
            "Its operating cost, with any fuel overcost; if empty, its CVPD on the fuel burned.",
            "costo",
            PER_MWH,
        ),
    ),
    key=("unit",),
    when_absent="no unit must run",
    is_detail=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

RESTRICTIONS = Table(
    "restrictions",
    "Who asked for the generation that each restriction of quality forces, and so pays for it (Anexo 14 §2.2, §2.8).",
    (
        replace(_RESTRICTION, refers_to=()),
        choice(
            "kind", "Where it lies.", "tipo", distribution="distribución", transmission="transporte", voltage="tensión"
        ),
        replace(AGENT, meaning="One who asked, or for `voltage` is responsible."),
        *span("month"),
        fraction("share", "Its part, where they agreed on one.", "porcentaje"),
    ),
    key=("restriction", "agent"),
    when_absent="nobody asks for forced generation",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

FORCED_AGREEMENTS = Table(
    "forced_agreements",
    "Acuerdos de Generación Obligada (Anexo 14 §3). An empty price is the highest that §3.2 allows.",
    (
        _RESTRICTION,
        UNIT,
        *span("month"),
        number("mw", "The power required.", "potencia", "MW"),
        limit("energy_price", "For each forced MWh, besides its sale.", "precio de energía", PER_MWH),
        limit("power_price", "For each MW available in a paid hour.", "precio de potencia", "currency/MW·h"),
        optional(choice("above_caps", "Whether the regulator allowed higher prices.", "sobre topes", **YES_OR_NO)),
    ),
    key=("restriction", "unit"),
    when_absent="forced generation has no agreement",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

ORDERS = Table(
    "orders",
    "The power that the operator really asked of a unit (§3.4.2).",
    (UNIT, *span("interval"), number("mw", "Its mean in each interval.", "potencia", "MW")),
    key=("unit",),
    when_absent="no generation is held against an order",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

ORDERED_STARTS = Table(
    "ordered_starts",
    "A steam or nuclear unit's start, from the order to start until the order to stop (§3.7). It is settled in the "
    "month in which it ends; under an agreement, in that in which it begins.",
    (UNIT, *span("minute"), optional(replace(_RESTRICTION, meaning="The restriction whose agreement pays for it."))),
    key=("unit",),
    when_absent="no start is compensated",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

SUPPLY_CUTS = Table(
    "supply_cuts",
    "Programmed deficits (Anexo 38 §4.2), and water that would be spilled but for imports (Anexo 30 §5.1.5).",
    (
        choice(
            "cause",
            "ENSGEN, ENSTRANS or spill.",
            "causa",
            generation="generación",
            network="transporte",
            spill="vertimiento",
        ),
        *span("interval"),
        number("mw", "The power lacking, or to spare.", "potencia", "MW"),
        optional(replace(AREA, meaning="For `generation`: the area that is short; empty for all the others.")),
        optional(replace(AGENT, meaning="For `network`: who cannot be reached.")),
    ),
    key=("cause", "area", "agent"),
    when_absent="no cuts are programmed",
    is_detail=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

INTERRUPTIBLE_POWER = Table(
    "interruptible_power",
    "What an interruptible large user (GUI) gives up before others are cut (Anexo 38 §2).",
    (
        AGENT,
        *span("month"),
        number("mw", "Within an hour's notice.", "potencia", "MW"),
        limit("twenty_minute_mw", "The part that is cold reserve (Anexo 36 §4.2).", "veinte minutos", "MW"),
        limit("ten_minute_mw", "The part that is ten-minute reserve.", "diez minutos", "MW"),
    ),
    key=("agent",),
    when_absent="no user is interruptible",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

OFFENCES = Table(
    "offences",
    "An interruptible user's defaults (Anexo 38 §2.6), and breaches of flexible demand that are not on record.",
    (
        AGENT,
        Column("date", "date", "The day.", ("fecha",)),
        choice(
            "kind",
            "The response that it failed to give, or too little notice of leaving.",
            "tipo",
            one_hour="una hora",
            twenty_minutes="veinte minutos",
            ten_minutes="diez minutos",
            short_notice="sin preaviso",
            flexible_demand="demanda flexible",
        ),
        limit(
            "cost",
            "The cost of the reserve that it was spared; if empty, at the month's prices. For `short_notice`, give "
            "that of the missing months.",
            "costo",
            "currency",
        ),
        optional(
            choice(
                "during_cuts",
                "For a day before this month; this month's go by `supply_cuts`.",
                "con cortes",
                **YES_OR_NO,
            )
        ),
    ),
    key=("agent", "date", "kind"),
    when_absent="no offence is known but those on record",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
