"""What the dispatch works with, and prices that are given rather than computed."""

from dataclasses import replace

from assets.workspace.schemas.common import AGENT, AREA, BAND, PER_MWH, UNIT, span
from assets.workspace.schemas.model import Column, Table

AVAILABILITY = Table(
    "availability",
    "Spans in which a unit has less than its capacity.",
    (
        UNIT,
        *span("minute"),
        Column("available_mw", "number", "What is left.", ("disponible",), "MW", at_least=0),
        Column(
            "cause",
            "choice",
            "Why.",
            ("causa",),
            choices={"forced": ("forzada",), "maintenance": ("mantenimiento",)},
        ),
    ),
    key=("unit",),
    when_absent="every unit is fully available",
)

WATER_VALUES = Table(
    "water_values",
    "The value of a hydro unit's stored water (Anexo 22 §3).",
    (
        UNIT,
        *span("hour"),
        Column("value", "number", "At the Market.", ("valor",), PER_MWH, at_least=0),
    ),
    key=("unit",),
    when_absent="no hydro unit sets the price",
)

ENERGY_LIMITS = Table(
    "energy_limits",
    "Energy that the dispatch places within a span, and may not exceed.",
    (UNIT, *span("hour"), Column("mwh", "number", "The energy.", ("energía",), "MWh", at_least=0)),
    key=("unit",),
    when_absent="no unit's energy is limited",
)

DEMAND_FORECAST = Table(
    "demand_forecast",
    "The demand to dispatch, in place of the metered one.",
    (AREA, *span("hour"), Column("mw", "number", "Losses included.", ("demanda",), "MW", at_least=0)),
    key=("area",),
    when_absent="the dispatch meets metered demand and losses",
)

MARKET_PRICES = Table(
    "market_prices",
    "Published prices. They stand as they are, and no dispatch runs.",
    (
        AREA,
        *span("hour"),
        Column("price", "number", "Before node factors.", ("precio",), PER_MWH, at_least=0),
    ),
    key=("area",),
    when_absent="prices come from the dispatch",
)

SEASONAL_PRICES = Table(
    "seasonal_prices",
    "Each distributor's seasonal energy price (PEST, §2.4.6).",
    (
        AGENT,
        *span("hour"),
        replace(BAND, required=True, may_be_empty=True),
        Column("price", "number", "As published for it.", ("precio",), PER_MWH, at_least=0),
    ),
    key=("agent", "band"),
    when_absent="distributors buy at the spot price",
)

PAID_HOURS = Table(
    "paid_hours",
    "The published hours in which power is paid (§2.5.2.2). They stand as they are.",
    (
        Column(
            "day_type",
            "choice",
            "The typical day.",
            ("tipo de día",),
            choices={
                "monday": ("lunes",),
                "tuesday": ("martes",),
                "wednesday": ("miércoles",),
                "thursday": ("jueves",),
                "friday": ("viernes",),
                "half_day": ("semilaborable",),
                "holiday": ("feriado",),
            },
        ),
        Column("hour", "integer", "The hour's start.", ("hora",), at_least=0, at_most=23),
        Column("reason", "text", "Not used.", ("motivo",), required=False),
    ),
    key=("day_type", "hour"),
    when_absent="paid hours come from typical demand",
)
