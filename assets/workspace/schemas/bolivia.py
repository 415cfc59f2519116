"""The tables that only Bolivia's rules read. The ROME is its Reglamento de Operación del Mercado Eléctrico."""

from dataclasses import replace

from assets.language import tr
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
_TRANSMITTER = agent("transmitter", tr("The transmitter."), "transmisor")


def _positive(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return replace(number(name, meaning, spanish, unit), at_least=None, above=0)


def _fine_mw(name: str, meaning: str, spanish: str) -> Column:
    """A power kept to twelve places, because the Committee's own figures are not rounded."""
    return Column(name, "ratio", meaning, (spanish,), "MW", at_least=0)


def _share(name: str, meaning: str, spanish: str) -> Column:
    return replace(fraction(name, meaning, spanish), required=True)


def _table(
    name: str,
    meaning: str,
    key: str,
    when_absent: str,
    *columns: Column,
    read_by: Runs,
    is_after_the_fact: bool = False,
) -> Table:
    key_columns = tuple(key.split())
    return Table(
        name,
        meaning,
        columns,
        key_columns,
        when_absent,
        "bo-2001",
        is_after_the_fact=is_after_the_fact,
        read_by=read_by,
    )


_TABLES = (
    _table(
        "unit_declarations",
        tr("A thermal unit's half-yearly declaration (ROME art. 30)."),
        "unit",
        tr("no unit is thermal"),
        UNIT,
        *span("day"),
        number("fuel_price", tr("The declared price of the unit's fuel."), "precio del combustible", _PER_FUEL),
        number("maintenance_cost", tr("The variable cost of operation and maintenance."), "costo de O&M", PER_MWH),
        choice(
            "duty",
            tr("The unit's duty, which sets the ceiling on `maintenance_cost` (ROME art. 26)."),
            "régimen",
            base="de base",
            mid_merit="semibase",
            peak="punta",
            dual_fuel="motor dual",
            other="otro",
        ),
        _share(
            "own_use",
            tr("The share of output that goes to the plant's own use and to transformer losses (ROME art. 25)."),
            "consumo propio",
        ),
        _share("forced_outage_rate", tr("The forced outage rate, INDO (ROME art. 58)."), "INDO"),
        limit(
            "maintenance_ceiling",
            tr("The regulator's ceiling on `maintenance_cost`. It replaces the ceiling for the unit's duty."),
            "tope de O&M",
            PER_MWH,
        ),
        optional(
            choice("sets_price", tr("Whether the unit may set the price. If empty, it may."), "margina", **YES_OR_NO)
        ),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "unit_ratings",
        tr(
            "A thermal unit's capacity and heat rates at each temperature. They are interpolated between temperatures "
            "(ROME arts. 24, 28)."
        ),
        "unit celsius",
        tr("no unit is thermal"),
        UNIT,
        signed(number("celsius", tr("The air temperature at which the rating holds."), "temperatura", "°C")),
        _positive("capacity_mw", tr("The unit's effective capacity."), "capacidad efectiva", "MW"),
        *(
            _positive(
                f"heat_rate_{n}", tr("The heat rate at {percent} % load.", percent=n), f"rendimiento {n}", "MMBtu/MWh"
            )
            for n in (50, 75, 100)
        ),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "temperatures",
        tr("The air temperature at each plant whose units have several ratings."),
        "plant",
        tr("each unit has one rating"),
        PLANT,
        *span("hour"),
        replace(
            signed(number("celsius", tr("The mean temperature in the span."), "temperatura", "°C")),
            at_least=-60,
            at_most=60,
        ),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "fuel_references",
        tr("The highest and the lowest fuel price that a plant may declare (ROME arts. 23, 30)."),
        "plant",
        tr("no unit is thermal"),
        PLANT,
        *span("day"),
        number(
            "price",
            tr("The reference price, which is the highest that is recognised."),
            "precio de referencia",
            _PER_FUEL,
        ),
        number(
            "transport_tariff",
            tr("The transport tariff, which is the lowest price that is recognised."),
            "tarifa de transporte",
            _PER_FUEL,
        ),
        read_by=BOLIVIA_MONTH | BOLIVIA_SEASON,
    ),
    _table(
        "responsible_consumers",
        tr("The consumers that are responsible for each restriction that forces generation (ROME art. 72)."),
        "unit agent",
        tr("the consumers of a forced unit's area answer for it"),
        replace(UNIT, meaning=tr("The unit that is forced, or that generates as cold reserve.")),
        AGENT,
        *span("hour"),
        read_by=BOLIVIA_MONTH,
        is_after_the_fact=True,
    ),
    _table(
        "peak_demand",
        tr(
            "Each consumer's demand at the system's yearly peak (ROME arts. 1, 60). Capacity is settled only if this "
            "table is given."
        ),
        "agent node",
        tr("capacity is not settled"),
        AGENT,
        *span("month"),
        _fine_mw("mw", tr("The forecast demand at the peak, which is billed."), "potencia de punta"),
        limit(
            "interruptible_mw", tr("The part of `mw` that needs no cold reserve (ROME art. 62)."), "interrumpible", "MW"
        ),
        optional(
            _fine_mw(
                "final_mw",
                tr(
                    "In November's inputs: the actual demand at the peak. It replaces the metered demand (ROME art. "
                    "61)."
                ),
                "potencia real",
            )
        ),
        optional(
            replace(
                NODE,
                meaning=tr(
                    "For a consumer with several nodes: the node that takes this part of its demand (ROME art. 73). "
                    "If none of the consumer's rows has a node, its peak is shared among its nodes as they were "
                    "metered in the month's highest hour."
                ),
            )
        ),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "firm_capacity",
        tr(
            "The firm capacity and cold reserve that the Committee assigned. They replace those that despacho works "
            "out. A unit that is not listed has neither (ROME arts. 55–62)."
        ),
        "unit",
        tr("firm capacity is worked out"),
        UNIT,
        *span("month"),
        _fine_mw("mw", tr("The unit's firm capacity (PF)."), "potencia firme"),
        optional(
            _fine_mw(
                "cold_reserve_mw", tr("The cold reserve (PRF) of a unit that has no firm capacity."), "reserva fría"
            )
        ),
        optional(
            _fine_mw(
                "final_mw", tr("In November's inputs: the final firm capacity. If empty, it is `mw`."), "potencia final"
            )
        ),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "hydro_energy",
        tr("Each hydro unit's energy from May to October, in every year of inflows (ROME arts. 56, 57)."),
        "unit year",
        tr("no hydro unit has firm energy"),
        UNIT,
        Column("year", "integer", tr("The year of inflows."), ("año",), at_least=1800, at_most=2200),
        number("regulable_mwh", tr("The energy whose timing the unit can choose."), "energía regulable", "MWh"),
        number(
            "non_regulable_mwh", tr("The energy whose timing the unit cannot choose."), "energía no regulable", "MWh"
        ),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "load_curve",
        tr("The load-duration curve of all 4,416 hours from May to October. It is scaled to the peak (ROME art. 57)."),
        "mw",
        tr("no hydro unit's energy is placed"),
        _positive("mw", tr("A level of demand."), "demanda", "MW"),
        _positive("hours", tr("The number of hours with that demand."), "horas", "h"),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "capacity_prices",
        tr(
            "Each node's price of capacity (PNP). It replaces the basic price times the node's `adaptation_factor`, "
            "which stands for FPP (ROME arts. 63, 65)."
        ),
        "node",
        tr("every node's price follows the basic one"),
        NODE,
        *span("month"),
        number("price", tr("The node's price of capacity (PNP)."), "precio de nodo", _A_MONTH),
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "tolls",
        tr("Transmission tolls, as the Prices and Tariffs Regulation gives them (ROME art. 80)."),
        "transmitter payer segment party",
        tr("no toll is billed"),
        _TRANSMITTER,
        *span("month"),
        choice(
            "payer",
            tr("Whether generators or consumers pay the toll."),
            "paga",
            generators="generadores",
            consumers="consumos",
        ),
        number(
            "price",
            tr("The toll for each MWh of a unit's net injection, or for each MW of a consumer's peak demand."),
            "peaje",
            "currency",
        ),
        Column(
            "segment",
            "text",
            tr("The segment of the grid. The owners of one segment share its toll."),
            ("tramo",),
            required=False,
        ),
        optional(_positive("capacity_mw", tr("This transmitter's capacity in that segment."), "capacidad", "MW")),
        Column(
            "party",
            "text",
            tr("A unit or consumer that has tolls of its own. It then pays no other tolls."),
            ("parte",),
            required=False,
            refers_to=("units.unit", "agents.agent"),
        ),
        read_by=BOLIVIA_MONTH,
        is_after_the_fact=True,
    ),
    _table(
        "grid_owners",
        tr("The transmitter whose grid each node is in, if there are several transmitters (ROME art. 80)."),
        "node",
        tr("one transmitter has all the tariff income"),
        NODE,
        _TRANSMITTER,
        read_by=BOLIVIA_MONTH,
    ),
    _table(
        "boundary_flows",
        tr("The power that passes from one transmitter's grid to another's (ROME art. 80)."),
        "node transmitter receiver",
        tr("one transmitter owns every node"),
        NODE,
        replace(_TRANSMITTER, meaning=tr("The transmitter that delivers the power.")),
        agent("receiver", tr("The transmitter that receives the power."), "receptor"),
        *span("hour"),
        signed(number("mw", tr("The metered flow."), "potencia", "MW")),
        signed(
            limit(
                "peak_mw",
                tr("The flow in the load flow at the peak. A month takes the mean of its rows."),
                "potencia de punta",
                "MW",
            )
        ),
        read_by=BOLIVIA_MONTH,
        is_after_the_fact=True,
    ),
)
