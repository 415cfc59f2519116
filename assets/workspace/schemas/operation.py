"""What the dispatch works with, and prices that are given rather than computed."""

from dataclasses import replace

from assets.workspace.schemas.common import AGENT, AREA, BAND, CAUSE, PER_MWH, UNIT, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, EVERY_RUN, Column, Table

_OUTAGE_CAUSE = replace(
    CAUSE,
    meaning="A breakdown or a lack of fuel; agreed maintenance; a hydro unit's low head or inflow; or a cause that is "
    "not the generator's responsibility, such as the network.",
    choices={
        "forced": ("forzada", "forzado", "breakdown", "falla", "avería"),
        "maintenance": ("mantenimiento", "mantenimiento programado"),
        "low_water": (
            *("water", "lack of water", "low head", "head", "low inflow", "hydrology", "hydrological", "drought"),
            *("agua", "falta de agua", "bajo nivel", "bajo salto", "salto", "cota", "bajos aportes", "sequía"),
            *("hidrología", "hidrológica", "hidraulicidad", "baja hidraulicidad", "bajante"),
        ),
        "external": (
            *("external cause", "not own", "third party", "network", "grid", "transmission"),
            *("externa", "externo", "causa externa", "ajena", "causa ajena", "terceros", "red", "transporte"),
        ),
    },
)

AVAILABILITY = Table(
    "availability",
    "Spans in which a unit has less than its capacity. Rows of different causes may overlap, and the lowest holds.",
    (
        UNIT,
        *span("minute"),
        Column("available_mw", "number", "What is left.", ("disponible",), "MW", at_least=0),
        _OUTAGE_CAUSE,
    ),
    key=("unit", "cause"),
    when_absent="every unit is fully available",
    read_by=EVERY_RUN,
)

START_COSTS = Table(
    "start_costs",
    "What a start costs after a longer stop, in place of the unit's `start_cost`.",
    (
        UNIT,
        Column("hours_off", "number", "From so long a stop on.", ("horas parada",), "h", above=0, at_most=744),
        Column("cost", "number", "Of one start.", ("costo",), "currency", at_least=0),
    ),
    key=("unit", "hours_off"),
    when_absent="a start costs the same after any stop",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

FLEXIBLE_DEMAND = Table(
    "flexible_demand",
    "A large user's offer to take less as the price rises (§3.2.3.2). Several rows make its blocks.",
    (
        AGENT,
        *span("interval"),
        Column("price", "number", "Above this price at its node…", ("precio",), PER_MWH, at_least=0),
        Column("mw", "number", "…it takes at most this.", ("potencia",), "MW", at_least=0),
    ),
    key=("agent", "price"),
    when_absent="no demand is flexible",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

SHORTAGES = Table(
    "shortages",
    "Load that was really shed for lack of supply, and operating reserve that was really short (Anexo 5 §5.4).",
    (
        AREA,
        *span("minute"),
        Column(
            "kind",
            "choice",
            "Which of the two.",
            ("tipo",),
            choices={"load_shedding": ("alivio de carga", "corte"), "reserve": ("falta de reserva", "reserva")},
        ),
        Column("mw", "number", "What was shed or lacking.", ("potencia",), "MW", above=0),
    ),
    key=("area", "kind"),
    when_absent="no load was shed and no reserve was short",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

DEMAND_FORECAST = Table(
    "demand_forecast",
    "The demand to dispatch, in place of the metered one.",
    (
        AREA,
        *span("interval"),
        Column("mw", "number", "Losses included, but for those of `lines`.", ("demanda",), "MW", at_least=0),
    ),
    key=("area",),
    when_absent="the dispatch meets metered demand and losses",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

MARKET_PRICES = Table(
    "market_prices",
    "Published prices. They stand as they are, and no dispatch runs.",
    (
        AREA,
        *span("interval"),
        Column("price", "number", "Before node factors.", ("precio",), PER_MWH, at_least=0),
        limit(
            "forecast_price", "PMPREV, which flexible demand answers to; if empty, `price`.", "precio previsto", PER_MWH
        ),
    ),
    key=("area",),
    when_absent="prices come from the dispatch",
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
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
    read_by=ARGENTINA_MONTH,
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
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)
