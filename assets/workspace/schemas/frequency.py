"""Frequency regulation (Anexo 23)."""

from dataclasses import replace

from assets.workspace.schemas.common import PLANT, UNIT, YES_OR_NO, agent, choice, fraction, limit, optional, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, Column, Table

REGULATING_UNITS = Table(
    "regulating_units",
    "The thermal and hydro units that are qualified for primary regulation (Anexo 23 §2.3).",
    (
        UNIT,
        *span("day"),
        fraction("maximum_share", "Of its output; if empty, that of §3.1 for its technology.", "reserva máxima"),
        limit("export_mw", "The output that it would give up to regulate for another area (§4.4).", "exportable", "MW"),
    ),
    key=("unit",),
    when_absent="no unit regulates",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

PRIMARY_AGREEMENTS = Table(
    "primary_agreements",
    "Another generator answers for a unit's obligation of primary regulation (Anexo 23 §9.1.2).",
    (replace(UNIT, meaning="The buyer's unit."), agent("seller", "Who answers for it.", "vendedor"), *span("day")),
    key=("unit",),
    when_absent="each unit bears its own obligation",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

SECONDARY_OFFERS = Table(
    "secondary_offers",
    "The plants that are qualified for secondary regulation, with their `regulating_units` (Anexo 23 §6.1).",
    (
        PLANT,
        *span("day"),
        limit("share", "Hydro's price, as a part of the Market's; if empty, the maximum.", "porcentaje", "share"),
        Column("joint_control", "text", "The code of its group of hydro plants (CCAG).", ("CCAG",), required=False),
        optional(
            choice("accepts_reduction", "Whether it would generate less (§6.3).", "acepta reducción", **YES_OR_NO)
        ),
    ),
    key=("plant",),
    when_absent="no plant gives secondary regulation",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

FREQUENCY = Table(
    "frequency",
    "The system's frequency, every ten seconds (Anexo 23 §8). Where only an interval's Df is known, one row at its "
    "start with the nominal frequency plus Df gives the same factor.",
    (
        Column("start", "time", "The moment, with its seconds.", ("fecha y hora", "hora"), step="second"),
        Column("hz", "number", "The frequency.", ("frecuencia",), "Hz", at_least=40, at_most=70),
    ),
    key=("start",),
    when_absent="secondary regulation cannot be paid",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
