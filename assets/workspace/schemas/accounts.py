"""Amounts that annexes we lack would give, and the market's own accounts."""

from dataclasses import replace

from assets.workspace.schemas.common import (
    AGENT,
    AREA,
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
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, Column, Table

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
# Kept within the Power Fund, so they are no parties of the ledger.
POWER_ACCOUNTS = {
    "DISPATCHED_POWER_ACCOUNT": "Cuenta de Apartamiento de la Potencia Despachada",
    "RESERVE_ACCOUNT": "Cuenta de Apartamiento de la Reserva",
}

POWER_PRICES = Table(
    "power_prices",
    "Published prices of demand's charges for power (§2.5.3). They stand as they are. The first four are "
    "distributors' seasonal prices; the others are the month's, for a workspace that holds only some agents.",
    (
        choice(
            "kind",
            "Which price.",
            "tipo",
            seasonal_base="PHRBAS",
            seasonal_reliability="PHRCONF",
            seasonal_reserve="PESTRES",
            seasonal_services="PESTSER",
            dispatched_power="PMESDESP",
            ten_minute="RES10",
            cold="RESF",
            four_hour="cuatro horas",
            reliability="confiabilidad",
            contingent="RESCONT",
            export_contingent="RESCONTEXP",
            services="PMESSER",
            penalty_credit="crédito por penalidades",
        ),
        *span("month"),
        Column(
            "price",
            "ratio",
            "By MW and paid hour for dispatched power, and else by MW and month; the credit is a part of the charge.",
            ("precio",),
            "currency",
        ),
        optional(
            replace(
                AREA,
                meaning="For services: an area with a price of its own.",
                refers_to=("nodes.area", "nodes.node"),
            )
        ),
    ),
    key=("kind", "area"),
    when_absent="distributors pay the month's own prices for power",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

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
    read_by=ARGENTINA_MONTH,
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
    read_by=ARGENTINA_MONTH,
)

GIVEN_CHARGES = Table(
    "given_charges",
    "Fixed transport (§2.7), reactive power (§2.8), fuel overcosts (Anexo 33), penalties for load shedding (Anexo 35) "
    "and the transmitter's overcosts of adaptation (Anexo 3), as the operator worked them out.",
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
            fuel_overcost="sobrecosto de combustible",
            shedding_penalty="penalidad de alivio de carga",
            adaptation_overcost="sobrecosto de adaptación",
        ),
        signed(number("amount", "What it pays; negative for what it is paid.", "importe", "currency")),
    ),
    key=("agent", "month", "charge"),
    when_absent="none of these is billed",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

OPENING_BALANCES = Table(
    "opening_balances",
    "A fund's balance as a month begins. It wins over the one carried from the month before.",
    (
        choice("fund", "Its code. The Power Fund includes the last two.", "fondo", **ACCOUNTS, **POWER_ACCOUNTS),
        MONTH,
        signed(number("balance", "What it holds.", "saldo", "currency")),
    ),
    key=("fund", "month"),
    when_absent="funds open as the month before left them, or with no known balance",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)
