"""Trade with other countries (Anexo 30), with those who are not agents (§3.9), and for the day ahead (§3.2.4.9)."""

from dataclasses import replace

from assets.workspace.schemas.common import (
    AGENT,
    NODE,
    PER_MWH,
    agent,
    choice,
    fraction,
    limit,
    number,
    optional,
    signed,
    span,
)
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, Column, Table

_BORDER = replace(NODE, meaning="The border node.")

BORDER_OFFERS = Table(
    "border_offers",
    "Offers of spot imports and exports (Anexo 30 §4.2). The dispatch decides afresh which to take, but the border's "
    "meters give the energy that is settled.",
    (
        Column("offer", "text", "The offer's code.", ("oferta",)),
        replace(AGENT, meaning="The agent that imports or exports."),
        choice(
            "direction",
            "Whether the offer is an import or an export.",
            "sentido",
            **{"import": "importación", "export": "exportación"},
        ),
        *span("interval"),
        number("mw", "The most power that is offered.", "potencia", "MW"),
        replace(
            number(
                "price",
                "The price at the border: what an import asks, or the most that an export will pay. It may be empty "
                "for an export.",
                "precio",
                PER_MWH,
            ),
            may_be_empty=True,
        ),
        optional(
            agent("border", "The `foreign` agent that has the border's meters. If empty, `agent` has them.", "frontera")
        ),
        limit(
            "programmed_mw",
            "The power that the operator programmed. If empty, it is what the meters show, up to `mw`.",
            "programado",
            "MW",
        ),
    ),
    key=("offer",),
    when_absent="no spot import or export is offered",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

INTERCONNECTIONS = Table(
    "interconnections",
    "Lines to other countries that are paid for by canon and toll (Anexo 30 §8.3).",
    (
        _BORDER,
        agent("transmitter", "The transmitter that is paid the canon.", "transportista"),
        *span("month"),
        replace(
            number("capacity_mw", "The interconnection's capacity (INTMAX).", "capacidad", "MW"), at_least=None, above=0
        ),
        number("yearly_canon", "The yearly canon (CANAN).", "canon anual", "currency"),
        choice(
            "period",
            "Whether the interconnection is still being paid off (`amortisation`), or has been paid off (`operation`).",
            "período",
            amortisation="amortización",
            operation="explotación",
        ),
        signed(
            limit(
                "quality_bonus",
                "One month's premiums for quality, less its penalties.",
                "premios menos penalidades",
                "currency",
            )
        ),
        fraction(
            "contract_use",
            "The use of the interconnection that contracts foresaw. If empty, it is 40 % of the initiators' power.",
            "uso por contratos",
        ),
        fraction("actual_use", "The use of the interconnection that the last four-yearly review found.", "uso real"),
        limit("toll", "The toll, if the regulator sets it (§8.3.5).", "peaje", PER_MWH),
    ),
    key=("node",),
    when_absent="no canon or toll is charged",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

FIRM_TRANSPORT = Table(
    "firm_transport",
    "The agents that hold an interconnection's capacity (Anexo 30 §8.3.3).",
    (
        replace(_BORDER, refers_to=("interconnections.node",)),
        AGENT,
        *span("month"),
        number("import_mw", "The firm transport that the agent holds for imports (TFIRIMP).", "importación", "MW"),
        number("export_mw", "The firm transport that the agent holds for exports (TFIREXP).", "exportación", "MW"),
        limit(
            "initial_mw",
            "For an initiator of the interconnection: the capacity that it first asked for, imports plus exports.",
            "capacidad inicial",
            "MW",
        ),
    ),
    key=("node", "agent"),
    when_absent="nobody holds an interconnection",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

TOLL_AGREEMENTS = Table(
    "toll_agreements",
    "Tolls agreed between a holder of capacity and another agent (Anexo 30 §8.3.7.1).",
    (
        replace(_BORDER, refers_to=("interconnections.node",)),
        agent("holder", "The holder of capacity, which is paid the toll.", "titular"),
        replace(AGENT, meaning="The agent that pays the toll."),
        *span("interval"),
        number("price", "The agreed toll.", "precio", PER_MWH),
    ),
    key=("node", "holder", "agent"),
    when_absent="every toll is the regulated one",
    is_detail=True,
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

NON_AGENT_SUPPLY = Table(
    "non_agent_supply",
    "The source that supplies a company that is not an agent. The source sets the company's price (§3.9).",
    (
        AGENT,
        *span("interval"),
        choice(
            "source",
            "`surplus_hydro` is charged at the Market's price, `thermal` at `price`, and `stored_hydro` at the cost "
            "of unserved energy (CENS).",
            "origen",
            surplus_hydro="excedente hidráulico",
            thermal="térmica",
            stored_hydro="hidráulica embalsada",
        ),
        limit("price", "For `thermal`: the cost that the company's demand adds.", "precio", PER_MWH),
    ),
    key=("agent",),
    when_absent="only agents buy",
    is_detail=True,
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

DAY_AHEAD_BIDS = Table(
    "day_ahead_bids",
    "Offers and bids in the day-ahead market (§3.2.4.9). Each row is one of an agent's blocks.",
    (
        AGENT,
        choice("side", "Whether the agent sells or buys.", "operación", sell="venta", buy="compra"),
        *span("interval"),
        number("mw", "The most power that the block sells or buys.", "potencia", "MW"),
        limit("price", "The price at the agent's node. It may be empty for a bid to buy.", "precio", PER_MWH),
    ),
    key=("agent", "side", "price"),
    when_absent="nothing is traded for the day ahead",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
