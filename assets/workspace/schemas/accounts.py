"""The market's own accounts, and the prices and amounts that are given because their annexes are not implemented."""

from dataclasses import replace

from assets.language import tr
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
# These accounts are kept within the Power Fund, so they are not parties in the ledger.
POWER_ACCOUNTS = {
    "DISPATCHED_POWER_ACCOUNT": "Cuenta de Apartamiento de la Potencia Despachada",
    "RESERVE_ACCOUNT": "Cuenta de Apartamiento de la Reserva",
}

POWER_PRICES = Table(
    "power_prices",
    tr(
        "The published prices of the charges that consumers pay for power (§2.5.3). They are used unchanged. The "
        "kinds that start with `seasonal_` are distributors' seasonal prices. The others are the month's own prices, "
        "for a workspace that holds only some of the agents."
    ),
    (
        choice(
            "kind",
            tr("The charge that the price is for."),
            "tipo",
            seasonal_base=("base estacional", "PHRBAS"),
            seasonal_reliability=("confiabilidad estacional", "PHRCONF"),
            seasonal_reserve=("reserva estacional", "PESTRES"),
            seasonal_services=("servicios estacional", "PESTSER"),
            dispatched_power=("potencia despachada", "PMESDESP"),
            ten_minute=("diez minutos", "RES10"),
            cold=("fría", "RESF"),
            four_hour="cuatro horas",
            reliability="confiabilidad",
            contingent=("contingente", "RESCONT"),
            export_contingent=("contingente de exportación", "RESCONTEXP"),
            services=("servicios", "PMESSER"),
            penalty_credit="crédito por penalidades",
        ),
        *span("month"),
        Column(
            "price",
            "ratio",
            tr(
                "The price for each MW and paid hour for dispatched power, and otherwise for each MW and month. For "
                "`penalty_credit`, it is a share of the charge."
            ),
            ("precio",),
            "currency",
        ),
        optional(
            replace(
                AREA,
                meaning=tr("For the charge for services: an area that has a price of its own."),
                refers_to=("nodes.area", "nodes.node"),
            )
        ),
    ),
    key=("kind", "area"),
    when_absent=tr("distributors pay the month's own prices for power"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

TRANSPORT_INCOME = Table(
    "transport_income",
    tr(
        "The variable income of transport over a span of time, spread evenly over its days (§2.4.5). If this table is "
        "given, the charge for additional energy is worked out from the meters (§2.4.7.1)."
    ),
    (
        *span("day"),
        signed(
            number("energy_amount", tr("The variable income from the transport of energy (RVTE)."), "RVTE", "currency")
        ),
        signed(
            number(
                "local_price_amount",
                tr("The variable income from local prices of energy (RVPLE)."),
                "RVPLE",
                "currency",
            )
        ),
        optional(
            agent(
                "transmitter",
                tr("The transmitter that is paid RVTE. If empty, the transport account is paid."),
                "transportista",
            )
        ),
    ),
    key=("transmitter",),
    when_absent=tr("losses stay in the Stabilisation Fund"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

ADDITIONAL_ENERGY_PRICES = Table(
    "additional_energy_prices",
    tr("The published prices of additional energy (§2.4.7.3). They are used unchanged."),
    (
        choice(
            "kind",
            tr(
                "`seasonal` is the price that distributors pay (PERDEST). `weekly` is the price that other consumers "
                "pay (VALSEME)."
            ),
            "tipo",
            seasonal="estacional",
            weekly="semanal",
        ),
        *span("day"),
        BAND,
        signed(number("price", tr("The price, which may be negative."), "precio", PER_MWH)),
    ),
    key=("kind", "band"),
    when_absent=tr("no price of additional energy is given"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

GIVEN_CHARGES = Table(
    "given_charges",
    tr(
        "Amounts that the operator worked out: fixed transport (§2.7), reactive power (§2.8), fuel overcosts (Anexo "
        "33), penalties for load shedding (Anexo 35) and the transmitter's overcosts of adaptation (Anexo 3)."
    ),
    (
        AGENT,
        MONTH,
        choice(
            "charge",
            tr("The kind of charge. `connection`, `capacity` and `complementary` are the fixed transport charges."),
            "cargo",
            connection=("conexión", "cargo por conexión"),
            capacity=("capacidad", "cargo por capacidad de transporte"),
            complementary=("complementario", "cargo complementario"),
            reactive=("reactivo", "cargo por reactivo"),
            fuel_overcost="sobrecosto de combustible",
            shedding_penalty=("penalidad de alivio de carga", "penalidad por alivio de carga"),
            adaptation_overcost=("sobrecosto de adaptación", "sobrecostos por factor de adaptación"),
        ),
        signed(
            number(
                "amount",
                tr("The amount that the agent pays. It is negative if the agent is paid."),
                "importe",
                "currency",
            )
        ),
    ),
    key=("agent", "month", "charge"),
    when_absent=tr("none of these is billed"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

OPENING_BALANCES = Table(
    "opening_balances",
    tr("A fund's balance as a month begins. It replaces the balance carried from the previous month."),
    (
        choice(
            "fund",
            tr("The fund's code. The Power Fund's balance includes `DISPATCHED_POWER_ACCOUNT` and `RESERVE_ACCOUNT`."),
            "fondo",
            **ACCOUNTS,
            **POWER_ACCOUNTS,
        ),
        MONTH,
        signed(number("balance", tr("The fund's balance."), "saldo", "currency")),
    ),
    key=("fund", "month"),
    when_absent=tr("funds open as the month before left them, or with no known balance"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)
