"""The tables from which generators' pay under Res. SE 31/2020 is worked out."""

from dataclasses import replace
from functools import partial

from assets.language import tr
from assets.workspace.schemas.common import FUEL, UNIT, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, Column, Table

_table = partial(Table, rule_set="ar-2020")
_MONTH = Column("month", "month", tr("The month."), ("mes",))
_AVAILABLE = Column(
    "available_mw", "number", tr("The power that is still available."), ("disponible",), "MW", at_least=0
)


def _for_true_up(name: str, meaning: str, spanish: str, unit: str) -> Column:
    meaning += " " + tr("Only the quarterly true-up reads it.")
    return Column(name, "ratio", meaning, (spanish,), unit, required=False, at_least=0)


GUARANTEED_POWER = _table(
    "guaranteed_power",
    tr("The power that a thermal unit guarantees (DIGO; Res. 31/2020, Anexo I §1)."),
    (
        UNIT,
        *span("month"),
        Column("mw", "number", tr("The guaranteed power (DIGO)."), ("DIGO", "potencia"), "MW", above=0),
        Column(
            "control",
            "choice",
            tr("Whether the guarantee is checked by month or by quarter."),
            (),
            choices={"monthly": ("mensual",), "quarterly": ("trimestral",)},
        ),
    ),
    key=("unit",),
    when_absent=tr("all power is paid at the base price"),
    read_by=ARGENTINA_MONTH,
)

FUEL_USE = Table(
    "fuel_use",
    tr(
        "The fuels that a unit burned. They set the price of its forced energy (Anexo 14 §7), and of its energy under "
        "Res. 31/2020 (Anexo II §6.1). A unit with one fuel needs no row."
    ),
    (
        UNIT,
        FUEL,
        *span("hour"),
        Column(
            "share",
            "ratio",
            tr("The share of the unit's metered energy that came from this fuel."),
            ("participación",),
            at_least=0,
            at_most=1,
        ),
    ),
    key=("unit", "fuel"),
    when_absent=tr("each unit burned its one fuel, or, when forced, the cheapest that it had"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

UNIT_HISTORY = _table(
    "unit_history",
    tr(
        "Each unit's figures for the months before the workspace's first, from which its use factor is worked out "
        "(Res. 31/2020, Anexo II §4)."
    ),
    (
        UNIT,
        _MONTH,
        Column(
            "operated_mwh",
            "number",
            tr("The unit's operated energy in the month."),
            ("energía operada",),
            "MWh",
            at_least=0,
        ),
        replace(
            _AVAILABLE,
            kind="ratio",
            meaning=tr("The unit's mean available power outside agreed maintenance (DRP)."),
            spanish=("DRP",),
        ),
        Column(
            "maintenance_factor",
            "ratio",
            tr("The share of the month that was outside agreed maintenance (kFM)."),
            ("kFM",),
            at_least=0,
            at_most=1,
        ),
        _for_true_up("guaranteed_mw", tr("The guaranteed power (DIGO)."), "potencia garantizada", "MW"),
        _for_true_up("base_price", tr("The base price of power (PrecBasePot)."), "precio base", "currency/MW"),
        _for_true_up(
            "guaranteed_price", tr("The price of guaranteed power (PrecPotDIGO)."), "precio garantizado", "currency/MW"
        ),
        replace(
            _for_true_up(
                "use_multiplier",
                tr("The multiplier that the use factor applied to the unit's pay."),
                "multiplicador de uso",
                "",
            ),
            at_most=1,
        ),
    ),
    key=("unit", "month"),
    when_absent=tr("use factors come from issued months alone"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)

OPERATED_POWER = Table(
    "operated_power",
    tr("Each unit's spinning power, as the operator recorded it (Anexo 23 §3.1; Res. 31/2020, Anexo II §6.2)."),
    (UNIT, *span("hour"), Column("mw", "number", tr("The spinning power."), ("potencia",), "MW", at_least=0)),
    key=("unit",),
    when_absent=tr("a unit operates all its available power in each hour that it generates"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

OUT_OF_MERIT = _table(
    "out_of_merit",
    tr(
        "Hours in which a thermal unit ran outside the optimal dispatch for its own reasons (Res. 31/2020, Anexo II "
        "§6)."
    ),
    (UNIT, *span("hour")),
    key=("unit",),
    when_absent=tr("no unit ran out of merit"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)

PUMP_AVAILABILITY = _table(
    "pump_availability",
    tr("Spans in which a pumped-storage unit can pump less than it can generate (Res. 31/2020, Anexo III §3.1)."),
    (
        UNIT,
        *span("hour"),
        replace(
            _AVAILABLE,
            meaning=tr("The pumping power that is still available, on the scale of the unit's `capacity_mw`."),
        ),
    ),
    key=("unit",),
    when_absent=tr("pumps are as available as their turbines"),
    read_by=ARGENTINA_MONTH,
)

CONDENSER_OPERATION = _table(
    "condenser_operation",
    tr("Hours in which a pumped-storage unit was required as a synchronous condenser (Res. 31/2020, Anexo III §4.3)."),
    (
        UNIT,
        *span("hour"),
        Column(
            "mvar",
            "number",
            tr("The reactive power exchanged in each hour, in either direction."),
            ("potencia reactiva",),
            "MVAr",
            at_least=0,
        ),
    ),
    key=("unit",),
    when_absent=tr("no unit worked as a condenser"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)

PEAK_HOURS = _table(
    "peak_hours",
    tr("The published hours of highest thermal generation (HMRT; Res. 31/2020, Anexo I §3)."),
    (
        Column("start", "time", tr("The hour's start."), ("inicio", "hora"), step="hour"),
        Column("tier", "integer", tr("1 for HMRT-1, 2 for HMRT-2."), ("grupo", "HMRT"), at_least=1, at_most=2),
    ),
    key=("start",),
    when_absent=tr("peak hours come from the meters"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)

LOANS = _table(
    "loans",
    tr(
        "What a unit owes on loans for major maintenance. Later months carry the balance forward (Res. 31/2020, Anexo "
        "V)."
    ),
    (
        UNIT,
        _MONTH,
        Column("balance", "number", tr("The balance as that month begins."), ("saldo",), "currency", at_least=0),
    ),
    key=("unit", "month"),
    when_absent=tr("no loans but those carried from the month before"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)

PRICE_INDICES = _table(
    "price_indices",
    tr(
        "The price indices of INDEC, the statistics office. They are used only if the parameter `indexation` is 1 "
        "(Res. 31/2020, Anexo VI)."
    ),
    (
        _MONTH,
        Column("ipc", "number", tr("The consumer price index."), (), above=0),
        Column("ipim", "number", tr("The wholesale price index."), (), above=0),
    ),
    key=("month",),
    when_absent=tr("no indexation"),
    read_by=ARGENTINA_MONTH,
    is_after_the_fact=True,
)
