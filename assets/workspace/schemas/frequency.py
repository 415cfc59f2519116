"""Frequency regulation (Anexo 23)."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import PLANT, UNIT, YES_OR_NO, agent, choice, fraction, limit, optional, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, Column, Table

REGULATING_UNITS = Table(
    "regulating_units",
    tr("The thermal and hydro units that are qualified for primary regulation (Anexo 23 §2.3)."),
    (
        UNIT,
        *span("day"),
        fraction(
            "maximum_share",
            tr(
                "The largest share of its output that the unit can hold as primary reserve. If empty, it is the share "
                "that §3.1 gives for its technology."
            ),
            "reserva máxima",
        ),
        limit(
            "export_mw",
            tr("The output that the unit would give up in order to regulate for another area (§4.4)."),
            "exportable",
            "MW",
        ),
    ),
    key=("unit",),
    when_absent=tr("no unit regulates"),
    read_by=ARGENTINA_MONTH,
)

PRIMARY_AGREEMENTS = Table(
    "primary_agreements",
    tr("Agreements by which another generator takes over a unit's obligation of primary regulation (Anexo 23 §9.1.2)."),
    (
        replace(UNIT, meaning=tr("The unit whose obligation is taken over.")),
        agent("seller", tr("The generator that takes over the obligation."), "vendedor"),
        *span("day"),
    ),
    key=("unit",),
    when_absent=tr("each unit bears its own obligation"),
    read_by=ARGENTINA_MONTH,
)

SECONDARY_OFFERS = Table(
    "secondary_offers",
    tr(
        "The plants that are qualified for secondary regulation. A plant regulates with its units in "
        "`regulating_units` (Anexo 23 §6.1)."
    ),
    (
        PLANT,
        *span("day"),
        limit(
            "share",
            tr("A hydro plant's price, as a share of the Market's price. If empty, it is the highest share allowed."),
            "porcentaje",
            "share",
        ),
        Column(
            "joint_control",
            "text",
            tr("The code of the group of hydro plants that are controlled together (CCAG)."),
            ("CCAG",),
            required=False,
        ),
        optional(
            choice(
                "accepts_reduction",
                tr("Whether the plant would generate less in order to regulate (§6.3)."),
                "acepta reducción",
                **YES_OR_NO,
            )
        ),
    ),
    key=("plant",),
    when_absent=tr("no plant gives secondary regulation"),
    read_by=ARGENTINA_MONTH,
)

FREQUENCY = Table(
    "frequency",
    tr(
        "The system's frequency, every ten seconds (Anexo 23 §8). If only an interval's deviation (Df) is known, give "
        "one row at the interval's start with the nominal frequency plus Df. That gives the same factor."
    ),
    (
        Column(
            "start",
            "time",
            tr("The moment of the measurement, to the second."),
            ("fecha y hora", "hora"),
            step="second",
        ),
        Column("hz", "number", tr("The measured frequency."), ("frecuencia",), "Hz", at_least=40, at_most=70),
    ),
    key=("start",),
    when_absent=tr("secondary regulation cannot be paid"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)
