"""Fuels, their prices, and generators' declared costs (Anexo 13)."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import BAND, FUEL, PER_MWH, PLANT, UNIT, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, Column, Table

_LISTED_FUEL = replace(FUEL, refers_to=("fuels.fuel",))
_DOLLARS = "US$ per t or m³"

FUELS = Table(
    "fuels",
    tr("The fuels that units burn."),
    (
        FUEL,
        Column(
            "unit", "text", tr("The quantity by which the fuel is priced, such as `dam3`, `m3` or `t`."), ("unidad",)
        ),
        Column(
            "heating_value_kcal",
            "number",
            tr("The fuel's lower heating value."),
            ("poder calorífico",),
            "kcal per unit",
            above=0,
        ),
        Column(
            "sea_freight",
            "number",
            tr("The sea freight (FL) from New York to La Plata (Anexo 13 §5.2.1)."),
            ("flete marítimo",),
            _DOLLARS,
            required=False,
            at_least=0,
        ),
    ),
    key=("fuel",),
    when_absent=tr("no fuel costs"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

UNIT_FUELS = Table(
    "unit_fuels",
    tr("The fuels that each thermal unit can burn."),
    (
        UNIT,
        _LISTED_FUEL,
        Column(
            "heat_rate_kcal_per_kwh",
            "number",
            tr("The gross heat rate at the unit's technical minimum (Anexo 13 §3)."),
            ("consumo específico",),
            "kcal/kWh",
            above=0,
        ),
    ),
    key=("unit", "fuel"),
    when_absent=tr("no fuel costs"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

FUEL_QUOTES = Table(
    "fuel_quotes",
    tr("Daily New York quotes of liquid fuels (Anexo 13 §5.2.1)."),
    (
        Column("date", "date", tr("The trading day."), ("fecha",)),
        Column(
            "product",
            "choice",
            tr("The product. Fuel oils are quoted by the tonne, and gas oil by the m³."),
            ("producto",),
            choices={
                "fuel_oil_1.0": ("fueloil 1,0", "FO 1,0"),
                "fuel_oil_2.2": ("fueloil 2,2", "FO 2,2"),
                "gas_oil": ("gasoil", "GO"),
            },
        ),
        Column("low", "number", tr("The day's lowest quote."), ("mínimo",), _DOLLARS, above=0),
        Column("high", "number", tr("The day's highest quote."), ("máximo",), _DOLLARS, above=0),
    ),
    key=("date", "product"),
    when_absent=tr("no reference prices from New York quotes"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

FREIGHTS = Table(
    "freights",
    tr("Freight of liquid fuels from La Plata to each plant (Anexo 13 §4)."),
    (
        PLANT,
        FUEL,
        Column(
            "price",
            "number",
            tr("The freight, for all the year unless `winter_price` is given."),
            ("precio", "flete"),
            _DOLLARS,
            at_least=0,
        ),
        Column(
            "winter_price",
            "number",
            tr("The freight from May to September, if it differs."),
            ("precio de invierno",),
            _DOLLARS,
            required=False,
            at_least=0,
        ),
    ),
    key=("plant", "fuel"),
    when_absent=tr("only the freights of Anexo 13's Cuadros 1 and 2"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

FUEL_PRICES = Table(
    "fuel_prices",
    tr(
        "Given reference prices of fuel at each plant. They replace the prices derived from quotes and freights "
        "(Anexo 13 §5)."
    ),
    (
        PLANT,
        FUEL,
        *span("day"),
        Column("price", "number", tr("The fuel's price at the plant."), ("precio",), "currency per unit", at_least=0),
    ),
    key=("plant", "fuel"),
    when_absent=tr("no given reference prices"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

EXCHANGE_RATES = Table(
    "exchange_rates",
    tr("The price of the US dollar in the market's currency."),
    (
        *span("day"),
        Column("rate", "number", tr("The price of one US dollar."), ("tipo de cambio",), "currency/US$", above=0),
    ),
    key=(),
    when_absent=tr("one peso to the dollar under ar-1999"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

DECLARATIONS = Table(
    "declarations",
    tr("Generators' declared variable costs (CVP), with one row for each block of power (Anexo 13 §6.1.2)."),
    (
        UNIT,
        _LISTED_FUEL,
        *span("day"),
        BAND,
        Column(
            "up_to_mw",
            "number",
            tr("The output at which the block ends. A block that ends at 0 gives the cost of the technical minimum."),
            ("hasta MW", "potencia"),
            "MW",
            at_least=0,
        ),
        Column(
            "cost",
            "number",
            tr("The block's variable cost, at the unit's node."),
            ("costo", "CVP"),
            PER_MWH,
            at_least=0,
        ),
    ),
    key=("unit", "fuel", "band", "up_to_mw"),
    when_absent=tr("every thermal unit is dispatched at its cost cap"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)

_QUANTITY = Column(
    "quantity",
    "number",
    tr("The quantity of fuel, in the unit by which that fuel is priced."),
    ("cantidad",),
    at_least=0,
)

FUEL_QUOTAS = Table(
    "fuel_quotas",
    tr("The most fuel that a plant may burn within a span of time, such as its daily gas quota (§3.2.4.3)."),
    (PLANT, FUEL, *span("hour"), _QUANTITY),
    key=("plant", "fuel"),
    when_absent=tr("no fuel has a quota"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

FUEL_STOCKS = Table(
    "fuel_stocks",
    tr(
        "The fuel that a plant has in stock. What is left carries over from day to day and from month to month "
        "(§3.2.4.3)."
    ),
    (
        PLANT,
        FUEL,
        Column("date", "date", tr("The day at whose start the count or the delivery applies."), ("fecha",)),
        Column(
            "kind",
            "choice",
            tr("A `count` replaces the stock that the dispatch has left. A `delivery` adds to that stock."),
            ("tipo",),
            choices={"count": ("existencia", "stock"), "delivery": ("entrega",)},
        ),
        _QUANTITY,
    ),
    key=("plant", "fuel", "date", "kind"),
    when_absent=tr("no fuel runs out"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH,
)
