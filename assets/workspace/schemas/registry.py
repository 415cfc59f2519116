"""The register of the market: its agents, nodes and units, with its calendar and parameters."""

from dataclasses import replace
from decimal import Decimal

from assets.language import tr
from assets.workspace.schemas.common import AGENT, AREA, NODE, PLANT, UNIT, agent, choice, limit, optional
from assets.workspace.schemas.model import EVERY_RUN, Column, Table


def _zero_if_absent(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return Column(name, "number", meaning, (spanish,), unit, required=False, default=Decimal(0), at_least=0)


AGENTS = Table(
    "agents",
    tr("The companies that buy and sell in the market."),
    (
        replace(AGENT, refers_to=()),
        Column("name", "text", tr("The name that the agent's statements show."), ("nombre", "razón social")),
        Column(
            "kind",
            "choice",
            tr(
                "The kind of agent. Distributors buy at the seasonal price. A `foreign` agent stands at a border "
                "node, and has that border's meters."
            ),
            ("tipo", "clase"),
            choices={
                "generator": ("generador",),
                "distributor": ("distribuidor",),
                "large_user": ("gran usuario", "GUMA", "consumidor no regulado"),
                "self_generator": ("autogenerador",),
                "cogenerator": ("cogenerador",),
                "trader": ("comercializador",),
                "transmitter": ("transportista", "transmisor"),
                "foreign": ("extranjero", "empresa extranjera"),
                "non_agent": ("no agente",),
            },
        ),
        NODE,
        optional(
            choice(
                "category",
                tr("The category of a large user. If empty, it is `guma` (§4.4.1)."),
                "categoría",
                guma="mayor",
                gume="menor",
                gupa="particular",
            )
        ),
        optional(
            agent(
                "behind",
                tr(
                    "The distributor whose meters include this agent's energy. That energy is subtracted from the "
                    "distributor's."
                ),
                "distribuidor",
            )
        ),
    ),
    key=("agent",),
    read_by=EVERY_RUN,
)

NODES = Table(
    "nodes",
    tr("The points of the grid at which energy is priced (§2.4.2)."),
    (
        Column("node", "text", tr("The node's code."), ("nodo",)),
        replace(AREA, meaning=tr("The area in which the node lies."), refers_to=()),
        Column(
            "node_factor",
            "number",
            tr(
                "The node factor (FN): the node's energy price divided by its area's. A month that is dispatched with "
                "`lines` derives its own factors."
            ),
            ("factor de nodo", "FN"),
            above=0,
            at_most=10,
        ),
        Column(
            "adaptation_factor",
            "number",
            tr("The adaptation factor (FA): the factor that takes the Market's price of power to this node."),
            ("factor de adaptación", "FA"),
            above=0,
            at_most=10,
        ),
    ),
    key=("node",),
    read_by=EVERY_RUN,
)

UNITS = Table(
    "units",
    tr("The generating units. The technologies `TG`, `TV`, `CC`, `DI` and `NU` are thermal."),
    (
        replace(UNIT, refers_to=()),
        replace(AGENT, meaning=tr("The agent that owns the unit.")),
        replace(PLANT, refers_to=()),
        NODE,
        Column(
            "technology",
            "choice",
            tr(
                "`TG` gas turbine, `TV` steam, `CC` combined cycle, `DI` engine, `NU` nuclear, `HI` hydro, `HB` "
                "pumped storage, `EO` wind, `FV` solar, `BG` biogas or `BM` biomass."
            ),
            ("tecnología",),
            choices={
                "TG": ("turbina de gas", "turbogás"),
                "TV": ("turbina de vapor", "turbovapor"),
                "CC": ("ciclo combinado",),
                "DI": ("motor diésel", "diésel"),
                "NU": ("nuclear",),
                "HI": ("hidráulica",),
                "HB": ("bombeo",),
                "EO": ("eólica",),
                "FV": ("fotovoltaica", "solar"),
                "BG": ("biogás",),
                "BM": ("biomasa",),
            },
        ),
        Column("capacity_mw", "number", tr("The unit's net capacity."), ("potencia",), "MW", above=0),
        _zero_if_absent(
            "minimum_mw", tr("The technical minimum: the least output while the unit is on."), "mínimo técnico", "MW"
        ),
        _zero_if_absent(
            "start_minutes", tr("The time that the unit needs to start and take load."), "tiempo de arranque", "min"
        ),
        _zero_if_absent(
            "min_up_hours",
            tr("The minimum up time: how long the unit must stay on after a start."),
            "tiempo mínimo en marcha",
            "h",
        ),
        _zero_if_absent(
            "min_down_hours",
            tr("The minimum down time: how long the unit must stay off after a stop."),
            "tiempo mínimo parada",
            "h",
        ),
        Column(
            "ramp_mw_per_hour",
            "number",
            tr("The largest change of output from one hour to the next. If empty, there is no limit."),
            ("rampa",),
            "MW/h",
            required=False,
            above=0,
        ),
        _zero_if_absent("start_cost", tr("The cost of one start."), "costo de arranque", "currency"),
        Column(
            "flags",
            "choices",
            tr("Special cases of the unit, separated by spaces. They matter only under Res. SE 31/2020."),
            ("marcas",),
            required=False,
            choices={  # a space would part two flags
                "small_plant": ("central_pequeña",),
                "control_structures": ("obras_de_control",),
                "pre_commercial": ("precomercial",),
                "yacyreta": ("Yacyretá",),
                "salto_grande": ("Salto_Grande",),
                "contracted": ("contratada",),
            },
        ),
        limit(
            "start_ramp_mw",
            tr(
                "The highest output in the unit's first interval after a start. If empty, its ramp or its minimum "
                "sets the limit."
            ),
            "rampa de arranque",
            "MW",
        ),
        limit(
            "stop_ramp_mw",
            tr(
                "The highest output in the unit's last interval before a stop. If empty, its ramp or its minimum sets "
                "the limit."
            ),
            "rampa de parada",
            "MW",
        ),
        limit(
            "regulation_mw",
            tr("The most power that the unit can hold for secondary regulation. If empty, there is no limit."),
            "reserva regulante",
            "MW",
        ),
        limit(
            "operating_reserve_mw",
            tr("The power that the unit can add in five minutes. If empty, it follows from the unit's ramp."),
            "reserva operativa",
            "MW",
        ),
        limit(
            "pump_mw",
            tr("The power that the unit's pumps take. Give it if the dispatch is to run the pumps."),
            "potencia de bombeo",
            "MW",
        ),
    ),
    key=("unit",),
    when_absent=tr("no generating units"),
    read_by=EVERY_RUN,
)

CALENDAR = Table(
    "calendar",
    tr("The days whose type differs from the usual one for their date (§2.5.2.2.2)."),
    (
        Column("date", "date", tr("The day."), ("fecha",)),
        Column(
            "day_type",
            "choice",
            tr("The type of that day."),
            ("tipo de día",),
            choices={
                "working": ("hábil", "laborable"),
                "half_day": ("semilaborable",),
                "holiday": ("feriado", "no laborable"),
            },
        ),
    ),
    key=("date",),
    when_absent=tr("Saturdays are half days; Sundays and national holidays are holidays"),
    read_by=EVERY_RUN,
)

PARAMETERS = Table(
    "parameters",
    tr("Values of parameters that replace the built-in ones, from a given month on."),
    (
        Column("parameter", "text", tr("The parameter's name, as the page of parameters lists it."), ("parámetro",)),
        Column("valid_from", "month", tr("The first month in which the value holds."), ("vigente desde", "vigencia")),
        Column("value", "ratio", tr("The value, in the parameter's own unit."), ("valor",)),
        Column("source", "text", tr("Where the value comes from."), ("fuente",), required=False),
    ),
    key=("parameter", "valid_from"),
    when_absent=tr("the built-in values apply"),
    read_by=EVERY_RUN,
)
