"""Who and what is in the market."""

from dataclasses import replace
from decimal import Decimal

from assets.workspace.schemas.common import AGENT, AREA, NODE, PLANT, UNIT, agent, choice, limit, optional
from assets.workspace.schemas.model import EVERY_RUN, Column, Table


def _zero_if_absent(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return Column(name, "number", meaning, (spanish,), unit, required=False, default=Decimal(0), at_least=0)


AGENTS = Table(
    "agents",
    "The companies that buy and sell.",
    (
        replace(AGENT, refers_to=()),
        Column("name", "text", "Its name on statements.", ("nombre", "razón social")),
        Column(
            "kind",
            "choice",
            "Distributors buy at the seasonal price. A `foreign` one stands at a border node, and has its meters.",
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
                "Of a large user; if empty, `guma` (§4.4.1).",
                "categoría",
                guma="mayor",
                gume="menor",
                gupa="particular",
            )
        ),
        optional(
            agent("behind", "The distributor whose meters include its energy, which is taken off them.", "distribuidor")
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
        replace(AREA, meaning="The area that it lies in.", refers_to=()),
        Column(
            "node_factor",
            "number",
            "FN: the node's price over its area's. A month that is dispatched with `lines` derives its own.",
            ("factor de nodo", "FN"),
            above=0,
            at_most=10,
        ),
        Column(
            "adaptation_factor",
            "number",
            "FA: the like factor for power.",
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
    "Generating units. `TG`, `TV`, `CC`, `DI` and `NU` are thermal.",
    (
        replace(UNIT, refers_to=()),
        replace(AGENT, meaning="Its owner."),
        replace(PLANT, refers_to=()),
        NODE,
        Column(
            "technology",
            "choice",
            "See the glossary.",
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
        Column("capacity_mw", "number", "Net capacity.", ("potencia",), "MW", above=0),
        _zero_if_absent("minimum_mw", "Technical minimum.", "mínimo técnico", "MW"),
        _zero_if_absent("start_minutes", "Time to start and take load.", "tiempo de arranque", "min"),
        _zero_if_absent("min_up_hours", "Least time on after a start.", "tiempo mínimo en marcha", "h"),
        _zero_if_absent("min_down_hours", "Least time off after a stop.", "tiempo mínimo parada", "h"),
        Column(
            "ramp_mw_per_hour",
            "number",
            "Largest change from hour to hour; empty for no limit.",
            ("rampa",),
            "MW/h",
            required=False,
            above=0,
        ),
        _zero_if_absent("start_cost", "Cost of one start.", "costo de arranque", "currency"),
        Column(
            "flags",
            "choices",
            "Separated by spaces. They bear on Res. SE 31/2020 alone.",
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
            "The most in its first interval on; if empty, its ramp or minimum.",
            "rampa de arranque",
            "MW",
        ),
        limit("stop_ramp_mw", "The like for its last.", "rampa de parada", "MW"),
        limit(
            "regulation_mw",
            "The most that it can hold for secondary regulation; empty for no limit.",
            "reserva regulante",
            "MW",
        ),
        limit(
            "operating_reserve_mw", "What it can add in five minutes; if empty, by its ramp.", "reserva operativa", "MW"
        ),
        limit("pump_mw", "What its pumps take, if the dispatch is to run them.", "potencia de bombeo", "MW"),
    ),
    key=("unit",),
    when_absent="no generating units",
    read_by=EVERY_RUN,
)

CALENDAR = Table(
    "calendar",
    "Days whose type is not the usual one (§2.5.2.2.2).",
    (
        Column("date", "date", "The day.", ("fecha",)),
        Column(
            "day_type",
            "choice",
            "Its type.",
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
    "Values that replace the built-in ones from their month on.",
    (
        Column("parameter", "text", "A name from the page of parameters.", ("parámetro",)),
        Column("valid_from", "month", "Its first month.", ("vigente desde", "vigencia")),
        Column("value", "ratio", "In the parameter's own unit.", ("valor",)),
        Column("source", "text", "Where the value comes from.", ("fuente",), required=False),
    ),
    key=("parameter", "valid_from"),
    when_absent="the built-in values apply",
    read_by=EVERY_RUN,
)
