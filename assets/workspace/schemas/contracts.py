"""The term market (Capítulo 4), and what its limits and deposits rest on."""

from dataclasses import replace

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
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, Column, Table

CONTRACT = Column("contract", "text", "The contract's code.", ("contrato",), refers_to=("contracts.contract",))

CONTRACTS = Table(
    "contracts",
    "What each contract commits; several rows make a curve (§4.5). One with a `foreign` party is a firm import or "
    "export, and is `fixed` at what was nominated (Anexo 30 §4.1.1).",
    (
        replace(CONTRACT, refers_to=()),
        agent("seller", "Who sells.", "vendedor"),
        agent("buyer", "Who buys.", "comprador"),
        *span("interval"),
        choice(
            "kind",
            "So many MW; a share of the buyer's demand; a share of what its fixed contracts leave; or MW of one unit, "
            "as cold reserve or power availability.",
            "tipo",
            fixed="fijo",
            share="porcentaje",
            remainder="remanente",
            reserve="reserva",
        ),
        BAND,
        number("value", "MW, or a fraction.", "valor", ""),
        optional(replace(UNIT, meaning="The unit of a `reserve` contract.")),
        Column(
            "priority",
            "integer",
            "Among a unit's contracts; 1 is first.",
            ("prioridad",),
            required=False,
            default=1,
            at_least=1,
        ),
        limit("weekly_mw", "For an import or export: what the weekly programme had stated.", "potencia semanal", "MW"),
        optional(
            replace(
                NODE,
                meaning="Bolivia only: the node of delivery; if empty, all the buyer's nodes, in proportion to its "
                "demand (ROME art. 74).",
            )
        ),
    ),
    key=("contract", "unit", "band", "node"),
    when_absent="all energy is traded in the spot market",
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON | BOLIVIA_MONTH,
)

CONTRACT_TERMS = Table(
    "contract_terms",
    "A contract's clauses and prices. Each is off where it is empty.",
    (
        CONTRACT,
        *span("interval"),
        limit("energy_price", "For each MWh delivered.", "precio de energía", PER_MWH),
        limit(
            "power_price",
            "For each MW in a paid hour; for `reserve`, each MW available in any hour.",
            "precio de potencia",
            "currency/MW·h",
        ),
        limit("monthly_fee", "A fixed sum, as under §4.5.2.12.", "monto mensual", "currency"),
        limit(
            "penalty_price",
            "For each guaranteed MWh that the seller fails to supply or have available.",
            "penalidad",
            PER_MWH,
        ),
        optional(
            choice(
                "supply",
                "Whether it is guaranteed (§4.5.2.10), or is an energy contract of the later text (§4.5.3).",
                "suministro",
                guaranteed="garantizado",
                unguaranteed="sin garantía",
                energy="energía",
            )
        ),
        optional(
            choice(
                "demand",
                "The demand that a share is of; if empty, the metered.",
                "demanda",
                metered="real",
                forecast="prevista",
            )
        ),
        fraction("tolerance", "The demand counts only this far from the forecast (§4.5.2.5).", "tolerancia"),
        limit("interruptible_mw", "What a call takes off it (§4.5.2.11).", "potencia interrumpible", "MW"),
        fraction("interruptible_share", "The like, as a part of it.", "porcentaje interrumpible"),
        optional(
            replace(
                NODE,
                name="reference_node",
                meaning="Where the seller's transport ends (§4.3).",
                spanish=("nodo de referencia",),
            )
        ),
        fraction(
            "seller_takes_fixed", "The seller pays this part of the buyer's fixed transport.", "cargo fijo al vendedor"
        ),
        fraction("buyer_takes_fixed", "And the buyer this part of the seller's.", "cargo fijo al comprador"),
        optional(
            choice(
                "seller_takes_surplus",
                "Of the later text: only what the buyer uses is billed.",
                "excedente al vendedor",
                **YES_OR_NO,
            )
        ),
        limit(
            "firm_mw", "An import's or export's contracted power; if empty, its curve's peak.", "potencia firme", "MW"
        ),
        limit("committed_mw", "The transport committed to it, if more than `firm_mw`.", "potencia comprometida", "MW"),
        limit("monthly_mwh", "Its stated energy for a month.", "energía mensual", "MWh"),
        limit(
            "backed_mw",
            "The part of it that the market's reserves back (Anexo 38 §3.1).",
            "potencia con respaldo",
            "MW",
        ),
        fraction("seller_takes_reserve", "%RES: its part of the buyer's reserve charge.", "reserva al vendedor"),
        fraction("seller_takes_services", "%SER: the like of the services' charge.", "servicios al vendedor"),
        optional(
            choice("in_tariffs", "Whether a distributor passes it to its tariffs (§2.13.2).", "en tarifa", **YES_OR_NO)
        ),
    ),
    key=("contract",),
    when_absent="contracts have no clauses, and their bills no amounts",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

CONTRACT_CALLS = Table(
    "contract_calls",
    "Spans in which a `reserve` contract is called (§4.5.1.6), or another is interrupted (§4.5.2.11).",
    (CONTRACT, *span("interval")),
    key=("contract",),
    when_absent="no contract is called or interrupted",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

TRADED_SHARES = Table(
    "traded_shares",
    "The part of a unit's generation, or of a large user's demand, that a trader answers for (§4.6.2, §4.6.4.1).",
    (
        Column("party", "text", "The unit or the large user.", ("parte",), refers_to=("units.unit", "agents.agent")),
        agent("trader", "The trader.", "comercializador"),
        *span("month"),
        replace(fraction("share", "Its part.", "porcentaje"), required=True),
    ),
    key=("party", "trader"),
    when_absent="no trader answers for another's energy",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

AGENT_FORECASTS = Table(
    "agent_forecasts",
    "A consumer's forecast demand (PREVDEM). Its peak in the paid hours is the least declared power. A large user's "
    "deposit needs the next three months' too.",
    (AGENT, *span("interval"), BAND, number("mw", "Its mean power.", "demanda", "MW")),
    key=("agent", "band"),
    when_absent="limits and cuts go by metered demand",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

AGENT_MONTHS = Table(
    "agent_months",
    "What is known of an agent in a month, past or coming. A rule that lacks its figure is not applied.",
    (
        AGENT,
        MONTH,
        limit(
            "declared_mw",
            "Potencia Declarada; a higher forecast peak replaces it (§2.5.1.1).",
            "potencia declarada",
            "MW",
        ),
        limit(
            "traded_mwh", "What it bought plus what it sold, in a month that is not on record (§2.9).", "volumen", "MWh"
        ),
        limit("deposit", "The guarantee that it holds (§4.4.2).", "depósito", "currency"),
        limit("unpaid", "The debt to be drawn from it.", "deuda", "currency"),
        signed(limit("billed", "Its net billing, with taxes and interest.", "facturado", "currency")),
        optional(choice("paid_late", "Whether it paid that late.", "mora", **YES_OR_NO)),
        limit(
            "forecast_billing", "For an entrant: its next three months' billing.", "facturación prevista", "currency"
        ),
    ),
    key=("agent", "month"),
    when_absent="no agent has a declared power or a deposit",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

FIRM_ENERGY = Table(
    "firm_energy",
    "What a hydro unit may sell by contract in a month (§4.6.4).",
    (
        UNIT,
        MONTH,
        number("mwh", "EFIRM: its energy at 70 % exceedance.", "energía firme", "MWh"),
        limit("mw", "For the later text: its power for five hours at 95 % exceedance.", "potencia firme", "MW"),
    ),
    key=("unit", "month"),
    when_absent="hydro units' firm energy is not known",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
