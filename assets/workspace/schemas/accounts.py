"""Amounts that annexes we lack would give, and the market's own accounts."""

from assets.workspace.schemas.common import (
    AGENT,
    BAND,
    MONTH,
    PER_MWH,
    agent,
    choice,
    number,
    optional,
    signed,
    span,
)
from assets.workspace.schemas.model import Table

ACCOUNTS = {
    "STABILISATION_FUND": "Fondo de Estabilización",
    "ADDITIONAL_ENERGY_ACCOUNT": "Cuenta por Energía Adicional",
    "POWER_FUND": "Fondo de Apartamiento de la Potencia",
    "QUALITY_FUND": "Fondo de Calidad de Servicio",
    "TRANSPORT_ACCOUNT": "Cuenta de Apartamiento del Transporte",
    "CONGESTION_ACCOUNT": "Cuenta de Restricciones a la Capacidad de Transporte",
    "REACTIVE_ACCOUNT": "Cuenta de Reactivo",
    "FORCED_GENERATION_ACCOUNT": "Cuenta de Generación Forzada",
    "INTERCONNECTION_ACCOUNT": "Cuenta de Interconexiones",
    "OPERATOR_ACCOUNT": "Gastos del OED",
    "MAINTENANCE_LOANS": "Financiamientos de mantenimiento",
}

TRANSPORT_INCOME = Table(
    "transport_income",
    "Variable income of transport over a span, spread evenly by day (§2.4.5). With it, the charge for additional "
    "energy is worked out from the meters (§2.4.7.1).",
    (
        *span("day"),
        signed(number("energy_amount", "RVTE.", "RVTE", "currency")),
        signed(number("local_price_amount", "RVPLE.", "RVPLE", "currency")),
        optional(agent("transmitter", "Who is paid RVTE; if empty, the transport account.", "transportista")),
    ),
    key=("transmitter",),
    when_absent="losses stay in the Stabilisation Fund",
)

ADDITIONAL_ENERGY_PRICES = Table(
    "additional_energy_prices",
    "Published prices of additional energy (§2.4.7.3). They stand as they are.",
    (
        choice(
            "kind",
            "PERDEST, for distributors; or VALSEME, for the others.",
            "tipo",
            seasonal="estacional",
            weekly="semanal",
        ),
        *span("day"),
        BAND,
        signed(number("price", "It may be negative.", "precio", PER_MWH)),
    ),
    key=("kind", "band"),
    when_absent="no price of additional energy is given",
    is_detail=True,
)

GIVEN_CHARGES = Table(
    "given_charges",
    "Fixed transport charges (§2.7) and reactive ones (§2.8), as the operator worked them out.",
    (
        AGENT,
        MONTH,
        choice(
            "charge",
            "The first three are fixed transport.",
            "cargo",
            connection="conexión",
            capacity="capacidad",
            complementary="complementario",
            reactive="reactivo",
        ),
        signed(number("amount", "What it pays; negative for what it is paid.", "importe", "currency")),
    ),
    key=("agent", "month", "charge"),
    when_absent="no fixed transport or reactive charge is billed",
    is_detail=True,
)

OPENING_BALANCES = Table(
    "opening_balances",
    "A fund's balance as a month begins. It wins over the one carried from the month before.",
    (
        choice("fund", "Its code in the ledger.", "fondo", **ACCOUNTS),
        MONTH,
        signed(number("balance", "What it holds.", "saldo", "currency")),
    ),
    key=("fund", "month"),
    when_absent="funds open as the month before left them, or with no known balance",
    is_detail=True,
)
