"""What Bolivia's rules alone read, and which of the other tables they read too. Brackets cite the ROME's articles."""

from dataclasses import replace

from assets.workspace.schemas.common import (
    AGENT,
    NODE,
    PER_MWH,
    PLANT,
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
from assets.workspace.schemas.model import BOLIVIA_MONTH, BOLIVIA_SEASON, Column, Runs, Table

ACCOUNTS = {"SPOT_MARKET": "Mercado Spot", "COMMITTEE": "Comité Nacional de Despacho de Carga"}
_PER_FUEL, _A_MONTH = "currency/MMBtu", "currency/MW a month"
_TRANSMITTER = agent("transmitter", "The transmitter.", "transmisor")


def _positive(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return replace(number(name, meaning, spanish, unit), at_least=None, above=0)


def _fine_mw(name: str, meaning: str, spanish: str) -> Column:
    """To twelve places, as the Committee's own figures are unrounded."""
    return Column(name, "ratio", meaning, (spanish,), "MW", at_least=0)


def _share(name: str, meaning: str, spanish: str) -> Column:
    return replace(fraction(name, meaning, spanish), required=True)


def _table(name: str, meaning: str, key: str, when_absent: str, *columns: Column, read_by: Runs) -> Table:
    return Table(name, meaning, columns, tuple(key.split()), when_absent, rule_set="bo-2001", read_by=read_by)


_TABLES = (
    _table(
        "unit_declarations",
        "A thermal unit's half-yearly declaration [30].",
        "unit",
        "no unit is thermal",
        UNIT,
        *span("day"),
        number("fuel_price", "Its fuel's price.", "precio del combustible", _PER_FUEL),
        number("maintenance_cost", "Variable operation and maintenance.", "costo de O&M", PER_MWH),
        choice(
            "duty",
            "Which ceiling that cost has [26].",
            "régimen",
            base="de base",
            mid_merit="semibase",
            peak="punta",
            dual_fuel="motor dual",
            other="otro",
        ),
        _share("own_use", "Own use and transformer losses [25].", "consumo propio"),
        _share("forced_outage_rate", "INDO [58].", "INDO"),
        limit("maintenance_ceiling", "The regulator's, in place of the duty's.", "tope de O&M", PER_MWH),
        optional(choice("sets_price", "Whether it may set the price; if empty, yes.", "margina", **YES_OR_NO)),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "unit_ratings",
        "A thermal unit's capacity and heat rates at each temperature; between them they are interpolated [24, 28].",
        "unit celsius",
        "no unit is thermal",
        UNIT,
        signed(number("celsius", "The temperature.", "temperatura", "°C")),
        _positive("capacity_mw", "Its effective capacity.", "capacidad efectiva", "MW"),
        *(_positive(f"heat_rate_{n}", f"At {n} % load.", f"rendimiento {n}", "MMBtu/MWh") for n in (50, 75, 100)),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "temperatures",
        "The air at each plant that has several ratings.",
        "plant",
        "each unit has one rating",
        PLANT,
        *span("hour"),
        replace(signed(number("celsius", "Its mean.", "temperatura", "°C")), at_least=-60, at_most=60),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "fuel_references",
        "The most and the least that a plant's fuel may be declared at [23, 30].",
        "plant",
        "no unit is thermal",
        PLANT,
        *span("day"),
        number("price", "The reference price.", "precio de referencia", _PER_FUEL),
        number("transport_tariff", "The floor.", "tarifa de transporte", _PER_FUEL),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "responsible_consumers",
        "Who answers for each restriction that forces generation [72].",
        "unit agent",
        "the consumers of a forced unit's area answer for it",
        replace(UNIT, meaning="The unit that is forced, or that generates as cold reserve."),
        AGENT,
        *span("hour"),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "peak_demand",
        "Each consumer's demand at the system's yearly peak [1, 60]. It turns the settlement of capacity on.",
        "agent node",
        "capacity is not settled",
        AGENT,
        *span("month"),
        _fine_mw("mw", "As foreseen, and billed.", "potencia de punta"),
        limit("interruptible_mw", "The part that needs no cold reserve [62].", "interrumpible", "MW"),
        optional(
            _fine_mw("final_mw", "In November's inputs: the real one, in place of the meters' [61].", "potencia real")
        ),
        optional(
            replace(
                NODE,
                meaning="For a consumer with several nodes: the node that takes this part [73]. If none of its rows "
                "has one, its peak is shared among its nodes as they were metered at the month's highest hour.",
            )
        ),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "firm_capacity",
        "The Committee's firm capacity and cold reserve, in place of ours. A unit that is not listed has none [55–62].",
        "unit",
        "firm capacity is worked out",
        UNIT,
        *span("month"),
        _fine_mw("mw", "PF.", "potencia firme"),
        optional(_fine_mw("cold_reserve_mw", "PRF, of a unit with no PF.", "reserva fría")),
        optional(_fine_mw("final_mw", "In November's inputs: the final PF; if empty, `mw`.", "potencia final")),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "hydro_energy",
        "Each hydro unit's energy from May to October, in every year of inflows [56, 57].",
        "unit year",
        "no hydro unit has firm energy",
        UNIT,
        Column("year", "integer", "The year of inflows.", ("año",), at_least=1800, at_most=2200),
        number("regulable_mwh", "What it can place.", "energía regulable", "MWh"),
        number("non_regulable_mwh", "What it cannot.", "energía no regulable", "MWh"),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "load_curve",
        "The load-duration curve of all 4,416 hours from May to October. It is scaled to the peak [57].",
        "mw",
        "no hydro unit's energy is placed",
        _positive("mw", "A level of demand.", "demanda", "MW"),
        _positive("hours", "How long it lasts.", "horas", "h"),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "capacity_prices",
        "PNP, in place of the basic price times the node's `adaptation_factor`, which is FPP [63, 65].",
        "node",
        "every node's price follows the basic one",
        NODE,
        *span("month"),
        number("price", "PNP.", "precio de nodo", _A_MONTH),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "tolls",
        "Transmission tolls, as the Prices and Tariffs Regulation gives them [80].",
        "transmitter payer segment party",
        "no toll is billed",
        _TRANSMITTER,
        *span("month"),
        choice("payer", "Who pays it.", "paga", generators="generadores", consumers="consumos"),
        number("price", "By MWh of a unit's net injection, or by MW of a consumer's peak.", "peaje", "currency"),
        Column("segment", "text", "Owners of one segment share its toll.", ("tramo",), required=False),
        optional(_positive("capacity_mw", "This owner's capacity in that segment.", "capacidad", "MW")),
        Column(
            "party",
            "text",
            "A unit or consumer with tolls of its own, which then pays no others.",
            ("parte",),
            required=False,
            refers_to=("units.unit", "agents.agent"),
        ),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "grid_owners",
        "Whose grid each node is in, where there are several transmitters [80].",
        "node",
        "one transmitter has all the tariff income",
        NODE,
        _TRANSMITTER,
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "boundary_flows",
        "What passes from one transmitter's grid to another's [80].",
        "node transmitter receiver",
        "one transmitter owns every node",
        NODE,
        replace(_TRANSMITTER, meaning="Who delivers."),
        agent("receiver", "Who receives.", "receptor"),
        *span("hour"),
        signed(number("mw", "As metered.", "potencia", "MW")),
        signed(limit("peak_mw", "In the load flow at the peak; a month takes the mean.", "potencia de punta", "MW")),
        read_by=BOLIVIA_MONTH,
    ),
)
