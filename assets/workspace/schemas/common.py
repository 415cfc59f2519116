"""Columns that several tables share."""

from dataclasses import replace

from assets.workspace.schemas.model import Column, Step

PER_MWH = "currency/MWh"
YES_OR_NO = {"yes": "sí", "no": "no"}
UNIT_HEADERS = ("unidad", "maquina")

AGENT = Column("agent", "text", "The agent's code.", ("agente",), refers_to=("agents.agent",))
UNIT = Column("unit", "text", "The unit's code.", UNIT_HEADERS, refers_to=("units.unit",))
NODE = Column("node", "text", "The node at which it is connected to the grid.", ("nodo",), refers_to=("nodes.node",))
AREA = Column("area", "text", "The area's code.", ("region",), refers_to=("nodes.area",))
PLANT = Column("plant", "text", "The plant's code.", ("central",), refers_to=("units.plant",))
FUEL = Column(
    "fuel",
    "choice",
    "The fuel.",
    ("combustible",),
    choices={
        "gas": ("gas natural", "GN"),
        "gas_oil": ("GO",),
        "fuel_oil": ("FO",),
        "coal": ("carbón", "carbón mineral", "CM"),
        "nuclear": ("uranio",),
        "biofuel": ("biocombustible", "biodiesel"),
    },
)
BAND = Column(
    "band",
    "choice",
    "The time band. An empty band stands for all three.",
    ("banda", "banda horaria"),
    required=False,
    choices={"valley": ("valle",), "rest": ("resto",), "peak": ("pico", "punta")},
)
CAUSE = Column(
    "cause",
    "choice",
    "Why the limit applies: a forced outage, or maintenance.",
    ("causa",),
    choices={"forced": ("forzada",), "maintenance": ("mantenimiento",)},
)
MONTH = Column("month", "month", "The month.", ("mes",))


def agent(name: str, meaning: str, spanish: str) -> Column:
    return replace(AGENT, name=name, meaning=meaning, spanish=(spanish,))


def number(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return Column(name, "number", meaning, (spanish,), unit, at_least=0)


def choice(name: str, meaning: str, spanish: str, **choices: str) -> Column:
    """A column of choices. Each keyword is a value, and its argument is that value's Spanish spelling."""
    return Column(name, "choice", meaning, (spanish,), choices={value: (word,) for value, word in choices.items()})


def optional(column: Column) -> Column:
    return replace(column, required=False)


def signed(column: Column) -> Column:
    return replace(column, at_least=None)


def fraction(name: str, meaning: str, spanish: str) -> Column:
    """An optional share from 0 to 1."""
    return replace(limit(name, meaning, spanish, "share"), at_most=1)


def limit(name: str, meaning: str, spanish: str, unit: str) -> Column:
    """An optional number that cannot be negative."""
    return Column(name, "number", meaning, (spanish,), unit, required=False, at_least=0)


def span(step: Step) -> tuple[Column, Column]:
    """The columns `from` and `to`. Both must fall on a whole `step`."""
    return (
        Column("from", "time", "The moment from which the row holds.", ("desde",), step=step),
        Column(
            "to",
            "time",
            "The moment at which the row stops holding. That moment is not included.",
            ("hasta",),
            step=step,
        ),
    )
