"""Reserves: what is needed, offered, assigned and called (Anexos 15, 21, 36, 37 and 39)."""

from dataclasses import replace

from assets.workspace.schemas.common import (
    AREA,
    UNIT,
    YES_OR_NO,
    agent,
    choice,
    fraction,
    limit,
    number,
    optional,
    span,
)
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, EVERY_RUN, Column, Table

PER_MW_HOUR = "currency/MW·h"
_SPELLINGS = {
    "medium_term": ("mediano plazo",),
    "spinning": ("rotante",),
    "planned_cold": ("fría media hábil",),
    "contingent": ("contingente",),
    "reliability": ("confiabilidad",),
    "primary": ("primaria", "RPF"),
    "secondary": ("secundaria", "RSF", "regulation", "regulante", "regulación"),
    "operating": ("operativa",),
    "ten_minute": ("diez minutos",),
    "cold": ("fría",),
    "four_hour": ("cuatro horas",),
}
_SHORT_TERM = ("operating", "ten_minute", "cold", "four_hour")


def _service(meaning: str, *services: str) -> Column:
    return Column("service", "choice", meaning, ("servicio",), choices={each: _SPELLINGS[each] for each in services})


RESERVE_REQUIREMENTS = Table(
    "reserve_requirements",
    "The reserves to assign. The dispatch holds back the primary, secondary and operating ones (Anexo 5 §2). An "
    "area's rows add to the system's.",
    (
        _service("What it is for.", "primary", "secondary", *_SHORT_TERM, "contingent", "reliability"),
        *span("interval"),
        limit("mw", "A fixed amount.", "potencia", "MW"),
        fraction("share", "A part of demand, added to `mw`; RP% or RSEST%.", "fracción"),
        optional(replace(AREA, meaning="The area that needs it; empty for the whole system.")),
        fraction("obliged_share", "For `primary`: OBL%; if empty, `share`.", "fracción obligada"),
        fraction("optimal_share", "For `primary`: the optimal percentage; if empty, `share`.", "fracción óptima"),
    ),
    key=("service", "area"),
    when_absent="no reserve is held back or auctioned",
    is_detail=True,
    read_by=EVERY_RUN,
)

RESERVE_ASSIGNMENTS = Table(
    "reserve_assignments",
    "Reserves that are already assigned. A service that is listed with no `requester` is not assigned anew.",
    (
        UNIT,
        *span("interval"),
        _service("The first three are the annual predispatch's (Anexo 37 §8, §9; Anexo 36 §6.3).", *_SPELLINGS),
        number("mw", "The power that is paid.", "potencia", "MW"),
        limit("price", "At the Market; if empty, the one that the rule fixes.", "precio", PER_MW_HOUR),
        limit("offered_mw", "Hydro's `medium_term`: the availability offered; if empty, `mw`.", "ofertada", "MW"),
        limit("obliged_mw", "For `primary`: the unit's obligation.", "obligada", "MW"),
        optional(
            replace(
                AREA,
                meaning="For `primary` that is exported: where to.",
                refers_to=("nodes.area", "nodes.node"),
            )
        ),
        optional(agent("requester", "Who forced it, and pays for it (later Anexo 36 §5.2.1, §8).", "solicitante")),
    ),
    key=("unit", "service", "area", "requester"),
    when_absent="no medium-term reserve is paid",
    read_by=ARGENTINA_MONTH,
)

RESERVE_OFFERS = Table(
    "reserve_offers",
    "Offers of stopped units (Anexo 36 §5.1), of contingent reserve (Anexo 21 §3) and of reliability reserve, which "
    "may have several modules. Leave out a day on which one is withdrawn.",
    (
        UNIT,
        *span("day"),
        _service("What it is for.", *_SHORT_TERM, "contingent", "reliability"),
        number("mw", "Up to this power.", "potencia", "MW"),
        limit("price", "The later text needs none for the first three services.", "precio", PER_MW_HOUR),
        limit("minutes", "To start and reach that power; if empty, its `start_minutes`.", "tiempo", "min"),
        limit(
            "last_year_mw",
            "For `contingent`, after a breach: that week's availability a year before, if it is not on record.",
            "disponibilidad del año anterior",
            "MW",
        ),
        limit("used_hours", "For `reliability`: its use in three years, which breaks a tie.", "horas de uso", "h"),
        replace(
            limit("peaking_ratio", "For hydro's `reliability`: REM.", "relación de empuntamiento", ""),
            at_least=None,
            above=0,
        ),
    ),
    key=("unit", "service", "price"),
    when_absent="only spinning units and interruptible users give reserve",
    is_detail=True,
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

RESERVE_LIMITS = Table(
    "reserve_limits",
    "The most reserve that transport lets an area give (Anexo 21 §4.6, later Anexo 36 §5.2).",
    (
        _service("Of which.", "contingent", "reliability"),
        AREA,
        *span("day"),
        number("mw", "The most.", "potencia", "MW"),
    ),
    key=("service", "area"),
    when_absent="an area may give any reserve",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

RESERVE_TRANSFERS = Table(
    "reserve_transfers",
    "Commitments that a cold-reserve contract passes to another generator's thermal unit (Anexo 39 §4).",
    (
        replace(UNIT, meaning="The unit that was assigned it. Its owner is paid, and pays any compensation."),
        replace(UNIT, name="to_unit", meaning="The unit that must be available.", spanish=("máquina contratada",)),
        *span("day"),
        _service("Which commitment.", "medium_term", "contingent"),
        number("mw", "The power.", "potencia", "MW"),
    ),
    key=("unit", "to_unit", "service"),
    when_absent="each unit keeps its own commitments",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

RESERVE_CALLS = Table(
    "reserve_calls",
    "Calls on a unit's reserve, from the time that it was due, and what it gave (Anexo 36 §5.3; later §5.1.1, §5.2.2). "
    "For a failure of `reliability`, the span is that of the outage.",
    (
        UNIT,
        *span("minute"),
        _service("Which reserve.", *_SHORT_TERM, "reliability"),
        replace(number("mw", "What was called.", "potencia", "MW"), at_least=None, above=0),
        number("delivered_mw", "What it gave in time.", "entregada", "MW"),
        Column(
            "proven",
            "time",
            "For `reliability`: when it proved its capacity again; if empty, `to`.",
            ("demostrada",),
            required=False,
        ),
    ),
    key=("unit", "service"),
    when_absent="no reserve is called",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

AVAILABILITY_FINDINGS = Table(
    "availability_findings",
    "Outages that the operator found and the generator had not declared, from the finding on (Anexo 39 §2).",
    (
        UNIT,
        *span("minute"),
        number("available_mw", "What it was found to have.", "disponible", "MW"),
        Column(
            "last_proven",
            "time",
            "When it last gave more; if empty, as the month's meters show.",
            ("última demostración",),
            required=False,
        ),
    ),
    key=("unit",),
    when_absent="availability is as declared",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)

UNIT_OFFENCES = Table(
    "unit_offences",
    "Breaches of frequency regulation (Anexo 23 §12), and weekly ones (Anexo 39 §5) from before the months on record.",
    (
        UNIT,
        Column("date", "date", "The day, or any day of the week.", ("fecha",)),
        _service("Which it failed.", "primary", "secondary", "medium_term", "contingent"),
        optional(choice("during_cuts", "Whether it was short on a day of cuts.", "con cortes", **YES_OR_NO)),
    ),
    key=("unit", "date", "service"),
    when_absent="no unit's offence is known but those on record",
    is_detail=True,
    read_by=ARGENTINA_MONTH,
)
