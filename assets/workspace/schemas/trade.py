"""Trade with other countries (Anexo 30), with those who are not agents (§3.9), and for the day ahead (§3.2.4.9)."""

from dataclasses import replace

from assets.language import tr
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

_BORDER = replace(NODE, meaning=tr("The border node."))

BORDER_OFFERS = Table(
    "border_offers",
    tr(
        "Offers of spot imports and exports (Anexo 30 §4.2). The dispatch decides afresh which to take, but the "
        "border's meters give the energy that is settled."
    ),
    (
        Column("offer", "text", tr("The offer's code."), ("oferta",)),
        replace(AGENT, meaning=tr("The agent that imports or exports.")),
        choice(
            "direction",
            tr("Whether the offer is an import or an export."),
            "sentido",
            **{"import": "importación", "export": "exportación"},
        ),
        *span("interval"),
        number("mw", tr("The most power that is offered."), "potencia", "MW"),
        replace(
            number(
                "price",
                tr(
                    "The price at the border: what an import asks, or the most that an export will pay. It may be "
                    "empty for an export."
                ),
                "precio",
                PER_MWH,
            ),
            may_be_empty=True,
        ),
        optional(
            agent(
                "border",
                tr("The `foreign` agent that has the border's meters. If empty, `agent` has them."),
                "frontera",
            )
        ),
        limit(
            "programmed_mw",
            tr("The power that the operator programmed. If empty, it is what the meters show, up to `mw`."),
            "programado",
            "MW",
        ),
    ),
    key=("offer",),
    when_absent=tr("no spot import or export is offered"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

INTERCONNECTIONS = Table(
    "interconnections",
    tr("Lines to other countries that are paid for by canon and toll (Anexo 30 §8.3)."),
    (
        _BORDER,
        agent("transmitter", tr("The transmitter that is paid the canon."), "transportista"),
        *span("month"),
        replace(
            number("capacity_mw", tr("The interconnection's capacity (INTMAX)."), "capacidad", "MW"),
            at_least=None,
            above=0,
        ),
        number("yearly_canon", tr("The yearly canon (CANAN)."), "canon anual", "currency"),
        choice(
            "period",
            tr(
                "Whether the interconnection is still being paid off (`amortisation`), or has been paid off "
                "(`operation`)."
            ),
            "período",
            amortisation="amortización",
            operation="explotación",
        ),
        signed(
            limit(
                "quality_bonus",
                tr("One month's premiums for quality, less its penalties."),
                "premios menos penalidades",
                "currency",
            )
        ),
        fraction(
            "contract_use",
            tr("The use of the interconnection that contracts foresaw. If empty, it is 40 % of the initiators' power."),
            "uso por contratos",
        ),
        fraction(
            "actual_use", tr("The use of the interconnection that the last four-yearly review found."), "uso real"
        ),
        limit("toll", tr("The toll, if the regulator sets it (§8.3.5)."), "peaje", PER_MWH),
    ),
    key=("node",),
    when_absent=tr("no canon or toll is charged"),
    read_by=ARGENTINA_MONTH,
)

FIRM_TRANSPORT = Table(
    "firm_transport",
    tr("The agents that hold an interconnection's capacity (Anexo 30 §8.3.3)."),
    (
        replace(_BORDER, refers_to=("interconnections.node",)),
        AGENT,
        *span("month"),
        number("import_mw", tr("The firm transport that the agent holds for imports (TFIRIMP)."), "importación", "MW"),
        number("export_mw", tr("The firm transport that the agent holds for exports (TFIREXP)."), "exportación", "MW"),
        limit(
            "initial_mw",
            tr("For an initiator of the interconnection: the capacity that it first asked for, imports plus exports."),
            "capacidad inicial",
            "MW",
        ),
    ),
    key=("node", "agent"),
    when_absent=tr("nobody holds an interconnection"),
    read_by=ARGENTINA_MONTH,
)

TOLL_AGREEMENTS = Table(
    "toll_agreements",
    tr("Tolls agreed between a holder of capacity and another agent (Anexo 30 §8.3.7.1)."),
    (
        replace(_BORDER, refers_to=("interconnections.node",)),
        agent("holder", tr("The holder of capacity, which is paid the toll."), "titular"),
        replace(AGENT, meaning=tr("The agent that pays the toll.")),
        *span("interval"),
        number("price", tr("The agreed toll."), "precio", PER_MWH),
    ),
    key=("node", "holder", "agent"),
    when_absent=tr("every toll is the regulated one"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

NON_AGENT_SUPPLY = Table(
    "non_agent_supply",
    tr("The source that supplies a company that is not an agent. The source sets the company's price (§3.9)."),
    (
        AGENT,
        *span("interval"),
        choice(
            "source",
            tr(
                "`surplus_hydro` is charged at the Market's price, `thermal` at `price`, and `stored_hydro` at the "
                "cost of unserved energy (CENS)."
            ),
            "origen",
            surplus_hydro="excedente hidráulico",
            thermal="térmica",
            stored_hydro="hidráulica embalsada",
        ),
        limit("price", tr("For `thermal`: the cost that the company's demand adds."), "precio", PER_MWH),
    ),
    key=("agent",),
    when_absent=tr("only agents buy"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

DAY_AHEAD_BIDS = Table(
    "day_ahead_bids",
    tr("Offers and bids in the day-ahead market (§3.2.4.9). Each row is one of an agent's blocks."),
    (
        AGENT,
        choice("side", tr("Whether the agent sells or buys."), "operación", sell="venta", buy="compra"),
        *span("interval"),
        number("mw", tr("The most power that the block sells or buys."), "potencia", "MW"),
        limit("price", tr("The price at the agent's node. It may be empty for a bid to buy."), "precio", PER_MWH),
    ),
    key=("agent", "side", "price"),
    when_absent=tr("nothing is traded for the day ahead"),
    read_by=ARGENTINA_MONTH,
)
