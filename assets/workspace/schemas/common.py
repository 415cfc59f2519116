"""Columns that several tables share."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.model import Column, Step

PER_MWH = "currency/MWh"
YES_OR_NO = {"yes": "sí", "no": "no"}
UNIT_HEADERS = ("máquina", "unidad")

AGENT = Column("agent", "text", tr("The agent's code."), ("agente",), refers_to=("agents.agent",))
UNIT = Column("unit", "text", tr("The unit's code."), UNIT_HEADERS, refers_to=("units.unit",))
NODE = Column(
    "node", "text", tr("The node at which it is connected to the grid."), ("nodo",), refers_to=("nodes.node",)
)
AREA = Column("area", "text", tr("The area's code."), ("área", "región"), refers_to=("nodes.area",))
PLANT = Column("plant", "text", tr("The plant's code."), ("central",), refers_to=("units.plant",))
FUEL = Column(
    "fuel",
    "choice",
    tr("The fuel."),
    ("combustible",),
    choices={
        "gas": ("gas natural", "GN"),
        "gas_oil": ("gasoil", "GO"),
        "fuel_oil": ("fueloil", "FO"),
        "coal": ("carbón", "carbón mineral", "CM"),
        "nuclear": ("uranio",),
        "biofuel": ("biocombustible", "biodiesel"),
    },
)
BAND = Column(
    "band",
    "choice",
    tr("The time band. An empty band stands for all three."),
    ("banda", "banda horaria"),
    required=False,
    choices={"valley": ("valle",), "rest": ("resto",), "peak": ("pico", "punta")},
)
CAUSE = Column(
    "cause",
    "choice",
    tr("Why the limit applies: a forced outage, or maintenance."),
    ("causa",),
    choices={"forced": ("forzada",), "maintenance": ("mantenimiento",)},
)
MONTH = Column("month", "month", tr("The month."), ("mes",))


def agent(name: str, meaning: str, spanish: str) -> Column:
    return replace(AGENT, name=name, meaning=meaning, spanish=(spanish,))


def number(name: str, meaning: str, spanish: str, unit: str) -> Column:
    return Column(name, "number", meaning, (spanish,), unit, at_least=0)


def choice(name: str, meaning: str, spanish: str, **choices: str | tuple[str, ...]) -> Column:
    """A column of choices. Each keyword is a value, and its argument is its Spanish spelling, or several."""
    spellings = {value: (words,) if isinstance(words, str) else words for value, words in choices.items()}
    return Column(name, "choice", meaning, (spanish,), choices=spellings)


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
        Column("from", "time", tr("The moment from which the row holds."), ("desde",), step=step),
        Column(
            "to",
            "time",
            tr("The moment at which the row stops holding. That moment is not included."),
            ("hasta",),
            step=step,
        ),
    )
