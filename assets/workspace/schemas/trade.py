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
    "Spot imports and exports (Anexo 30 §4.2). The dispatch decides them anew; the border's meters settle them.",
    (
        Column("offer", "text", "The offer's code.", ("oferta",)),
        replace(AGENT, meaning="Who imports or exports."),
        choice("direction", "Which way.", "sentido", **{"import": "importación", "export": "exportación"}),
        *span("interval"),
        number("mw", "Up to this power.", "potencia", "MW"),
        replace(
            number(
                "price",
                "At the border: an import's price, or the most that an export pays. An export may have none.",
                "precio",
                PER_MWH,
            ),
            may_be_empty=True,
        ),
        optional(
            agent("border", "The `foreign` agent that has the border's meters; if empty, `agent` has them.", "frontera")
        ),
        limit(
            "programmed_mw",
            "What the operator programmed; if empty, what the meters show, up to `mw`.",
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
        agent("transmitter", "Who is paid the canon.", "transportista"),
        *span("month"),
        replace(number("capacity_mw", "INTMAX.", "capacidad", "MW"), at_least=None, above=0),
        number("yearly_canon", "CANAN.", "canon anual", "currency"),
        choice("period", "Whether it is paid off.", "período", amortisation="amortización", operation="explotación"),
        signed(
            limit("quality_bonus", "A month's premiums less its penalties.", "premios menos penalidades", "currency")
        ),
        fraction(
            "contract_use",
            "The use that contracts foresaw; if empty, 40 % of the initiators' power.",
            "uso por contratos",
        ),
        fraction("actual_use", "The use found at the last four-yearly review.", "uso real"),
        limit("toll", "Where the regulator sets it (§8.3.5).", "peaje", PER_MWH),
    ),
    key=("node",),
    when_absent="no canon or toll is charged",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

FIRM_TRANSPORT = Table(
    "firm_transport",
    "Who holds an interconnection's capacity (Anexo 30 §8.3.3).",
    (
        replace(_BORDER, refers_to=("interconnections.node",)),
        AGENT,
        *span("month"),
        number("import_mw", "TFIRIMP.", "importación", "MW"),
        number("export_mw", "TFIREXP.", "exportación", "MW"),
        limit(
            "initial_mw", "For an initiator: what it first asked for, both ways added up.", "capacidad inicial", "MW"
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
        agent("holder", "Who is paid.", "titular"),
        replace(AGENT, meaning="Who pays."),
        *span("interval"),
        number("price", "The toll.", "precio", PER_MWH),
    ),
    key=("node", "holder", "agent"),
    when_absent="every toll is the regulated one",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

NON_AGENT_SUPPLY = Table(
    "non_agent_supply",
    "What supplies a company that is not an agent, which sets its price (§3.9).",
    (
        AGENT,
        *span("interval"),
        choice(
            "source",
            "At the Market's price; at `price`; or at CENS.",
            "origen",
            surplus_hydro="excedente hidráulico",
            thermal="térmica",
            stored_hydro="hidráulica embalsada",
        ),
        limit("price", "For `thermal`: the cost that its demand adds.", "precio", PER_MWH),
    ),
    key=("agent",),
    when_absent="only agents buy",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

DAY_AHEAD_BIDS = Table(
    "day_ahead_bids",
    "Offers and bids in the day-ahead market (§3.2.4.9). Several rows make an agent's blocks.",
    (
        AGENT,
        choice("side", "Whether it sells or buys.", "operación", sell="venta", buy="compra"),
        *span("interval"),
        number("mw", "Up to this power.", "potencia", "MW"),
        limit("price", "At its node. A bid may have none.", "precio", PER_MWH),
    ),
    key=("agent", "side", "price"),
    when_absent="nothing is traded for the day ahead",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
