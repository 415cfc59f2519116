"""The contracts of the term market (Capítulo 4), and the data from which its limits and deposits are worked out."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import (
    AGENT,
    BAND,
    MONTH,
    NODE,
    PER_MWH,
    UNIT,
    YES_OR_NO,
    agent,
    choice,
    fraction,
    limit,
    number,
    optional,
    signed,
    span,
)
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, PROGRAMMES, Column, Table

CONTRACT = Column("contract", "text", tr("The contract's code."), ("contrato",), refers_to=("contracts.contract",))

CONTRACTS = Table(
    "contracts",
    tr(
        "The power that each contract commits. Several rows of one contract make a curve over time (§4.5). A contract "
        "with a `foreign` party is a firm import or export, and is given as `fixed`, at the power that was nominated "
        "(Anexo 30 §4.1.1)."
    ),
    (
        replace(CONTRACT, refers_to=()),
        agent("seller", tr("The agent that sells."), "vendedor"),
        agent("buyer", tr("The agent that buys."), "comprador"),
        *span("interval"),
        choice(
            "kind",
            tr(
                "What `value` is: `fixed` is a number of MW, `share` is a share of the buyer's demand, `remainder` is "
                "a share of the demand that the buyer's fixed contracts leave, and `reserve` is a number of MW of one "
                "unit, as cold reserve or power availability."
            ),
            "tipo",
            fixed="fijo",
            share="porcentaje",
            remainder="remanente",
            reserve="reserva",
        ),
        BAND,
        number("value", tr("The MW or the share, according to `kind`."), "valor", ""),
        optional(replace(UNIT, meaning=tr("For a `reserve` contract: the unit whose power is sold."))),
        Column(
            "priority",
            "integer",
            tr("The contract's place among the contracts of the same unit. 1 is first."),
            ("prioridad",),
            required=False,
            default=1,
            at_least=1,
        ),
        limit(
            "weekly_mw",
            tr("For an import or export: the power that the weekly programme had stated."),
            "potencia semanal",
            "MW",
        ),
        optional(
            replace(
                NODE,
                meaning=tr(
                    "Bolivia only: the node of delivery. If empty, the energy is delivered at all the buyer's nodes, "
                    "in proportion to its demand at each (ROME art. 74)."
                ),
            )
        ),
    ),
    key=("contract", "unit", "band", "node"),
    when_absent=tr("all energy is traded in the spot market"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON | BOLIVIA_MONTH,
)

CONTRACT_TERMS = Table(
    "contract_terms",
    tr("A contract's clauses and prices. A clause whose cell is empty does not apply."),
    (
        CONTRACT,
        *span("interval"),
        limit("energy_price", tr("The price of each MWh delivered."), "precio de energía", PER_MWH),
        limit(
            "power_price",
            tr(
                "The price of each MW in a paid hour. For a `reserve` contract, the price of each MW available in any "
                "hour."
            ),
            "precio de potencia",
            "currency/MW·h",
        ),
        limit("monthly_fee", tr("A fixed sum for each month, as under §4.5.2.12."), "monto mensual", "currency"),
        limit(
            "penalty_price",
            tr("The penalty for each guaranteed MWh that the seller fails to supply or to have available."),
            "penalidad",
            PER_MWH,
        ),
        optional(
            choice(
                "supply",
                tr(
                    "Whether the supply is guaranteed (§4.5.2.10), or the contract is an energy contract of the later "
                    "Capítulo 4 (§4.5.3)."
                ),
                "suministro",
                guaranteed="garantizado",
                unguaranteed="sin garantía",
                energy="energía",
            )
        ),
        optional(
            choice(
                "demand",
                tr("The demand to which a share applies. If empty, it is the metered demand."),
                "demanda",
                metered="real",
                forecast="prevista",
            )
        ),
        fraction(
            "tolerance",
            tr("The largest deviation from the forecast up to which the buyer's demand counts (§4.5.2.5)."),
            "tolerancia",
        ),
        limit(
            "interruptible_mw",
            tr("The power that is taken off the contract when it is interrupted (§4.5.2.11)."),
            "potencia interrumpible",
            "MW",
        ),
        fraction(
            "interruptible_share",
            tr("The share of the contract's power that is taken off when it is interrupted."),
            "porcentaje interrumpible",
        ),
        optional(
            replace(
                NODE,
                name="reference_node",
                meaning=tr("The node up to which the seller pays for transport (§4.3)."),
                spanish=("nodo de referencia",),
            )
        ),
        fraction(
            "seller_takes_fixed",
            tr("The share of the buyer's fixed transport charges that the seller pays."),
            "cargo fijo al vendedor",
        ),
        fraction(
            "buyer_takes_fixed",
            tr("The share of the seller's fixed transport charges that the buyer pays."),
            "cargo fijo al comprador",
        ),
        optional(
            choice(
                "seller_takes_surplus",
                tr("Under the later Capítulo 4: whether the buyer is billed only for the energy that it uses."),
                "excedente al vendedor",
                **YES_OR_NO,
            )
        ),
        limit(
            "firm_mw",
            tr("The contracted power of an import or export. If empty, it is the peak of the contract's curve."),
            "potencia firme",
            "MW",
        ),
        limit(
            "committed_mw",
            tr("The transport capacity committed to an import or export, if that is more than `firm_mw`."),
            "potencia comprometida",
            "MW",
        ),
        limit("monthly_mwh", tr("The energy that the contract states for a month."), "energía mensual", "MWh"),
        limit(
            "backed_mw",
            tr("The part of the contract's power that the market's reserves back (Anexo 38 §3.1)."),
            "potencia con respaldo",
            "MW",
        ),
        fraction(
            "seller_takes_reserve",
            tr("The share of the buyer's reserve charge that the seller pays (%RES)."),
            "reserva al vendedor",
        ),
        fraction(
            "seller_takes_services",
            tr("The share of the buyer's charge for services that the seller pays (%SER)."),
            "servicios al vendedor",
        ),
        optional(
            choice(
                "in_tariffs",
                tr("Whether a distributor passes the contract's price on to its tariffs (§2.13.2)."),
                "en tarifa",
                **YES_OR_NO,
            )
        ),
    ),
    key=("contract",),
    when_absent=tr("contracts have no clauses, and their bills no amounts"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

CONTRACT_CALLS = Table(
    "contract_calls",
    tr(
        "Spans of time in which a `reserve` contract is called (§4.5.1.6), or a contract of another kind is "
        "interrupted (§4.5.2.11)."
    ),
    (CONTRACT, *span("interval")),
    key=("contract",),
    when_absent=tr("no contract is called or interrupted"),
    read_by=ARGENTINA_MONTH,
)

TRADED_SHARES = Table(
    "traded_shares",
    tr(
        "The share of a unit's generation, or of a large user's demand, for which a trader is responsible (§4.6.2, "
        "§4.6.4.1)."
    ),
    (
        Column(
            "party", "text", tr("The unit or the large user."), ("parte",), refers_to=("units.unit", "agents.agent")
        ),
        agent("trader", tr("The trader."), "comercializador"),
        *span("month"),
        replace(fraction("share", tr("The trader's share."), "porcentaje"), required=True),
    ),
    key=("party", "trader"),
    when_absent=tr("no trader answers for another's energy"),
    read_by=ARGENTINA_MONTH,
)

AGENT_FORECASTS = Table(
    "agent_forecasts",
    tr(
        "A consumer's forecast demand (PREVDEM). The consumer's declared power is at least the forecast's peak in the "
        "paid hours. To work out a large user's deposit, the forecast must also cover the next three months."
    ),
    (AGENT, *span("interval"), BAND, number("mw", tr("The mean forecast demand in the span."), "demanda", "MW")),
    key=("agent", "band"),
    when_absent=tr("limits and cuts go by metered demand"),
    read_by=ARGENTINA_MONTH | PROGRAMMES,
)

AGENT_MONTHS = Table(
    "agent_months",
    tr("Monthly figures of an agent, for past or coming months. A rule whose figure is missing is not applied."),
    (
        AGENT,
        MONTH,
        limit(
            "declared_mw",
            tr("The declared power (Potencia Declarada). A higher forecast peak replaces it (§2.5.1.1)."),
            "potencia declarada",
            "MW",
        ),
        limit(
            "traded_mwh",
            tr(
                "The energy that the agent bought plus the energy that it sold, for a month that has no result in the "
                "workspace (§2.9)."
            ),
            "volumen",
            "MWh",
        ),
        limit("deposit", tr("The agent's guarantee deposit (§4.4.2)."), "depósito", "currency"),
        limit("unpaid", tr("The unpaid debt that is to be drawn from the deposit."), "deuda", "currency"),
        signed(limit("billed", tr("The agent's net billing, with taxes and interest."), "facturado", "currency")),
        optional(choice("paid_late", tr("Whether the agent paid that billing late."), "mora", **YES_OR_NO)),
        limit(
            "forecast_billing",
            tr("For an agent that is new to the market: its forecast billing for the next three months."),
            "facturación prevista",
            "currency",
        ),
    ),
    key=("agent", "month"),
    when_absent=tr("no agent has a declared power or a deposit"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

FIRM_ENERGY = Table(
    "firm_energy",
    tr("The energy and power that a hydro unit may sell by contract in a month (§4.6.4)."),
    (
        UNIT,
        MONTH,
        number(
            "mwh",
            tr("The firm energy (EFIRM): the unit's energy with a 70 % probability of being exceeded."),
            "energía firme",
            "MWh",
        ),
        limit(
            "mw",
            tr(
                "Under the later Capítulo 4: the power that the unit can hold for five hours, with a 95 % probability "
                "of being exceeded."
            ),
            "potencia firme",
            "MW",
        ),
    ),
    key=("unit", "month"),
    when_absent=tr("hydro units' firm energy is not known"),
    read_by=ARGENTINA_MONTH,
)
