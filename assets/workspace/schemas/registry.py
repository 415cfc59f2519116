"""The register of the market: its agents, nodes and units, with its calendar and parameters."""

from dataclasses import replace
from decimal import Decimal

from assets.workspace.schemas.common import AGENT, AREA, NODE, PLANT, UNIT, agent, choice, limit, optional
from assets.workspace.schemas.model import EVERY_RUN, Column, Table


def _zero_if_absent(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return Column(name, "number", meaning, (spanish,), unit, required=False, default=Decimal(0), at_least=0)


AGENTS = Table(
    "agents",
    "The companies that buy and sell in the market.",
    (
        replace(AGENT, refers_to=()),
        Column("name", "text", "The name that the agent's statements show.", ("nombre", "razón social")),
        Column(
            "kind",
            "choice",
            "The kind of agent. Distributors buy at the seasonal price. A `foreign` agent stands at a border node, "
            "and has that border's meters.",
            ("tipo", "clase"),
            choices={
                "generator": ("generador",),
                "distributor": ("distribuidor",),
                "large_user": ("gran usuario", "GUMA"),
                "self_generator": ("autogenerador",),
                "cogenerator": ("cogenerador",),
                "trader": ("comercializador",),
                "transmitter": ("transportista",),
                "foreign": ("extranjero", "empresa extranjera"),
                "non_agent": ("no agente",),
            },
        ),
        NODE,
        optional(
            choice(
                "category",
                "The category of a large user. If empty, it is `guma` (§4.4.1).",
                "categoría",
                guma="mayor",
                gume="menor",
                gupa="particular",
            )
        ),
        optional(
            agent(
                "behind",
                "The distributor whose meters include this agent's energy. That energy is subtracted from the "
                "distributor's.",
                "distribuidor",
            )
        ),
    ),
    key=("agent",),
    read_by=EVERY_RUN,
)

NODES = Table(
    "nodes",
    "The points of the grid at which energy is priced (§2.4.2).",
    (
        Column("node", "text", "The node's code.", ("nodo",)),
        replace(AREA, meaning="The area in which the node lies.", refers_to=()),
        Column(
            "node_factor",
            "number",
            "The node factor (FN): the node's energy price divided by its area's. A month that is dispatched with "
            "`lines` derives its own factors.",
            ("factor de nodo", "FN"),
            above=0,
            at_most=10,
        ),
        Column(
            "adaptation_factor",
            "number",
            "The adaptation factor (FA): the factor that takes the Market's price of power to this node.",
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
    "The generating units. The technologies `TG`, `TV`, `CC`, `DI` and `NU` are thermal.",
    (
        replace(UNIT, refers_to=()),
        replace(AGENT, meaning="The agent that owns the unit."),
        replace(PLANT, refers_to=()),
        NODE,
        Column(
            "technology",
            "choice",
            "`TG` gas turbine, `TV` steam, `CC` combined cycle, `DI` engine, `NU` nuclear, `HI` hydro, `HB` pumped "
            "storage, `EO` wind, `FV` solar, `BG` biogas or `BM` biomass.",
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
        Column("capacity_mw", "number", "The unit's net capacity.", ("potencia",), "MW", above=0),
        _zero_if_absent(
            "minimum_mw", "The technical minimum: the least output while the unit is on.", "mínimo técnico", "MW"
        ),
        _zero_if_absent(
            "start_minutes", "The time that the unit needs to start and take load.", "tiempo de arranque", "min"
        ),
        _zero_if_absent(
            "min_up_hours",
            "The minimum up time: how long the unit must stay on after a start.",
            "tiempo mínimo en marcha",
            "h",
        ),
        _zero_if_absent(
            "min_down_hours",
            "The minimum down time: how long the unit must stay off after a stop.",
            "tiempo mínimo parada",
            "h",
        ),
        Column(
            "ramp_mw_per_hour",
            "number",
            "The largest change of output from one hour to the next. If empty, there is no limit.",
            ("rampa",),
            "MW/h",
            required=False,
            above=0,
        ),
        _zero_if_absent("start_cost", "The cost of one start.", "costo de arranque", "currency"),
        Column(
            "flags",
            "choices",
            "Special cases of the unit, separated by spaces. They matter only under Res. SE 31/2020.",
            ("marcas",),
            required=False,
            choices=dict.fromkeys(
                (
                    "small_plant",
                    "control_structures",
                    "pre_commercial",
                    "yacyreta",
                    "salto_grande",
                    "contracted",
                ),
                (),
            ),
        ),
        limit(
            "start_ramp_mw",
            "The highest output in the unit's first interval after a start. If empty, its ramp or its minimum sets "
            "the limit.",
            "rampa de arranque",
            "MW",
        ),
        limit(
            "stop_ramp_mw",
            "The highest output in the unit's last interval before a stop. If empty, its ramp or its minimum sets the "
            "limit.",
            "rampa de parada",
            "MW",
        ),
        limit(
            "regulation_mw",
            "The most power that the unit can hold for secondary regulation. If empty, there is no limit.",
            "reserva regulante",
            "MW",
        ),
        limit(
            "operating_reserve_mw",
            "The power that the unit can add in five minutes. If empty, it follows from the unit's ramp.",
            "reserva operativa",
            "MW",
        ),
        limit(
            "pump_mw",
            "The power that the unit's pumps take. Give it if the dispatch is to run the pumps.",
            "potencia de bombeo",
            "MW",
        ),
    ),
    key=("unit",),
    when_absent="no generating units",
    read_by=EVERY_RUN,
)

CALENDAR = Table(
    "calendar",
    "The days whose type differs from the usual one for their date (§2.5.2.2.2).",
    (
        Column("date", "date", "The day.", ("fecha",)),
        Column(
            "day_type",
            "choice",
            "The type of that day.",
            ("tipo de día",),
            choices={
                "working": ("hábil", "laborable"),
                "half_day": ("semilaborable",),
                "holiday": ("feriado", "no laborable"),
            },
        ),
    ),
    key=("date",),
    when_absent="Saturdays are half days; Sundays and national holidays are holidays",
    read_by=EVERY_RUN,
)

PARAMETERS = Table(
    "parameters",
    "Values of parameters that replace the built-in ones, from a given month on.",
    (
        Column("parameter", "text", "The parameter's name, as the page of parameters lists it.", ("parámetro",)),
        Column("valid_from", "month", "The first month in which the value holds.", ("vigente desde", "vigencia")),
        Column("value", "ratio", "The value, in the parameter's own unit.", ("valor",)),
        Column("source", "text", "Where the value comes from.", ("fuente",), required=False),
    ),
    key=("parameter", "valid_from"),
    when_absent="the built-in values apply",
    read_by=EVERY_RUN,
)
