"""The input tables that only a week or a day reads (Anexos 9 and 10; ROME arts. 39 and 43)."""

from assets.language import tr
from assets.workspace.schemas.common import BAND, UNIT, number, span
from assets.workspace.schemas.model import NO_RUN, PROGRAMMES, Column, Table

UNIT_FORECASTS = Table(
    "unit_forecasts",
    tr(
        "The forecast output of a unit that is not dispatched, such as a wind farm or a run-of-river plant (Anexo 10 "
        "c)."
    ),
    (UNIT, *span("interval"), BAND, number("mw", tr("The unit's mean output in the span."), "potencia", "MW")),
    key=("unit", "band"),
    when_absent=tr("such units follow `unit_outlook`, or else the latest month on record"),
    read_by=PROGRAMMES,
)

_RESERVOIR = Column("reservoir", "text", tr("The reservoir's code."), ("embalse",), refers_to=("reservoirs.reservoir",))

RESERVOIR_READINGS = Table(
    "reservoir_readings",
    tr(
        "A reservoir's volume as a day begins, measured or expected (Anexo 9 b, ROME art. 39). A week or a day that "
        "begins on that date opens with it."
    ),
    (
        _RESERVOIR,
        Column("date", "date", tr("The day at whose start the volume holds."), ("fecha",)),
        number("hm3", tr("The volume."), "volumen", "hm³"),
    ),
    key=("reservoir", "date"),
    when_absent=tr("a reservoir opens as the programme before left it"),
    read_by=PROGRAMMES,
)

RESERVOIR_CURVES = Table(
    "reservoir_curves",
    tr(
        "Points of a reservoir's level against its volume. A programme publishes levels by straight lines between them."
    ),
    (_RESERVOIR, number("hm3", tr("The volume."), "volumen", "hm³"), number("metres", tr("The level."), "cota", "m")),
    key=("reservoir", "hm3"),
    when_absent=tr("only volumes are published"),
    read_by=PROGRAMMES,
)

WEATHER_FORECAST = Table(
    "weather_forecast",
    tr(
        "The mean temperature that the demand forecast assumes. A programme publishes it, and works nothing out from "
        "it."
    ),
    (
        Column("date", "date", tr("The day."), ("fecha",)),
        Column(
            "celsius", "number", tr("The day's mean temperature."), ("temperatura",), "°C", at_least=-60, at_most=60
        ),
    ),
    key=("date",),
    when_absent=tr("no temperature is published"),
    read_by=PROGRAMMES,
)

ALTERNATIVE_SCHEDULE = Table(
    "alternative_schedule",
    tr(
        "The schedule that a generator proposes in an objection (§3.4.3, ROME art. 51). It is the file that `despacho "
        "objection` takes, and does not go under `inputs/`."
    ),
    (UNIT, *span("interval"), number("mw", tr("The output that the unit should have had."), "potencia", "MW")),
    key=("unit",),
    read_by=NO_RUN,
)
