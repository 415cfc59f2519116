"""The operating data that the dispatch reads, and the prices that are given and not computed."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import AGENT, AREA, BAND, CAUSE, PER_MWH, UNIT, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, EVERY_RUN, Column, Table

_OUTAGE_CAUSE = replace(
    CAUSE,
    meaning=tr(
        "Why the power is not available: `forced` is a breakdown or a lack of fuel, `maintenance` is agreed "
        "maintenance, `low_water` is a hydro unit's low head or inflow, and `external` is a cause for which the "
        "generator is not responsible, such as the network."
    ),
    choices={
        "forced": ("forzada", "forzado", "falla", "avería", "breakdown"),
        "maintenance": ("mantenimiento", "mantenimiento programado"),
        "low_water": (
            *("falta de agua", "agua", "bajo nivel", "bajo salto", "salto", "cota", "bajos aportes", "sequía"),
            *("hidrología", "hidrológica", "hidraulicidad", "baja hidraulicidad", "bajante"),
            *("water", "lack of water", "low head", "head", "low inflow", "hydrology", "hydrological", "drought"),
        ),
        "external": (
            *("externa", "externo", "causa externa", "ajena", "causa ajena", "terceros", "red", "transporte"),
            *("external cause", "not own", "third party", "network", "grid", "transmission"),
        ),
    },
)

AVAILABILITY = Table(
    "availability",
    tr(
        "Spans of time in which a unit cannot give its full capacity. Rows with different causes may overlap, and the "
        "lowest power then holds."
    ),
    (
        UNIT,
        *span("minute"),
        Column(
            "available_mw", "number", tr("The power that the unit can still give."), ("disponible",), "MW", at_least=0
        ),
        _OUTAGE_CAUSE,
    ),
    key=("unit", "cause"),
    when_absent=tr("every unit is fully available"),
    read_by=EVERY_RUN,
)

START_COSTS = Table(
    "start_costs",
    tr("The cost of a start after a longer stop. It replaces the unit's `start_cost`."),
    (
        UNIT,
        Column(
            "hours_off",
            "number",
            tr("The cost applies after a stop of at least this length."),
            ("horas parada",),
            "h",
            above=0,
            at_most=744,
        ),
        Column("cost", "number", tr("The cost of one start."), ("costo",), "currency", at_least=0),
    ),
    key=("unit", "hours_off"),
    when_absent=tr("a start costs the same after any stop"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

FLEXIBLE_DEMAND = Table(
    "flexible_demand",
    tr("A large user's offer to take less power as the price rises (§3.2.3.2). Each row is one block of the offer."),
    (
        AGENT,
        *span("interval"),
        Column(
            "price",
            "number",
            tr("The price at the user's node above which the user takes at most `mw`."),
            ("precio",),
            PER_MWH,
            at_least=0,
        ),
        Column(
            "mw",
            "number",
            tr("The most power that the user takes while its node's price is above `price`."),
            ("potencia",),
            "MW",
            at_least=0,
        ),
    ),
    key=("agent", "price"),
    when_absent=tr("no demand is flexible"),
    read_by=ARGENTINA_MONTH,
)

SHORTAGES = Table(
    "shortages",
    tr("Load that was actually shed for lack of supply, and operating reserve that was actually short (Anexo 5 §5.4)."),
    (
        AREA,
        *span("minute"),
        Column(
            "kind",
            "choice",
            tr("Whether load was shed or reserve was short."),
            ("tipo",),
            choices={"load_shedding": ("alivio de carga", "corte"), "reserve": ("falta de reserva", "reserva")},
        ),
        Column(
            "mw", "number", tr("The load that was shed, or the reserve that was lacking."), ("potencia",), "MW", above=0
        ),
    ),
    key=("area", "kind"),
    when_absent=tr("no load was shed and no reserve was short"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

DEMAND_FORECAST = Table(
    "demand_forecast",
    tr("The demand that the dispatch must meet. It replaces the metered demand."),
    (
        AREA,
        *span("interval"),
        Column(
            "mw",
            "number",
            tr("The area's demand. It includes losses, except those that the dispatch works out from `lines`."),
            ("demanda",),
            "MW",
            at_least=0,
        ),
    ),
    key=("area",),
    when_absent=tr("the dispatch meets metered demand and losses"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

MARKET_PRICES = Table(
    "market_prices",
    tr("Published spot prices. They are used unchanged, and no dispatch runs."),
    (
        AREA,
        *span("interval"),
        Column("price", "number", tr("The area's price, before node factors."), ("precio",), PER_MWH, at_least=0),
        limit(
            "forecast_price",
            tr("The forecast price (PMPREV), to which flexible demand responds. If empty, it is `price`."),
            "precio previsto",
            PER_MWH,
        ),
    ),
    key=("area",),
    when_absent=tr("prices come from the dispatch"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

SEASONAL_PRICES = Table(
    "seasonal_prices",
    tr("Each distributor's seasonal energy price (PEST, §2.4.6)."),
    (
        AGENT,
        *span("hour"),
        replace(BAND, required=True, may_be_empty=True),
        Column(
            "price", "number", tr("The price that was published for the distributor."), ("precio",), PER_MWH, at_least=0
        ),
    ),
    key=("agent", "band"),
    when_absent=tr("distributors buy at the spot price"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

PAID_HOURS = Table(
    "paid_hours",
    tr("The published hours in which power is paid (§2.5.2.2). They are used unchanged."),
    (
        Column(
            "day_type",
            "choice",
            tr("The day of the typical week."),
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
        Column("hour", "integer", tr("The hour of the day, named by its start."), ("hora",), at_least=0, at_most=23),
        Column("reason", "text", tr("Why the hour is paid. No rule reads it."), ("motivo",), required=False),
    ),
    key=("day_type", "hour"),
    when_absent=tr("paid hours come from typical demand"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)
