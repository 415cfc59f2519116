"""Reserves: what is needed, offered, assigned and called (Anexos 15, 21, 36, 37 and 39)."""

from dataclasses import replace

from assets.language import tr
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
    "secondary": ("secundaria", "RSF", "regulante", "regulación", "regulation"),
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
    tr(
        "The reserves that must be assigned. The dispatch holds back the primary, secondary and operating reserves "
        "(Anexo 5 §2). An area's requirement is added to the whole system's."
    ),
    (
        _service(
            tr("The reserve service that is required."),
            "primary",
            "secondary",
            *_SHORT_TERM,
            "contingent",
            "reliability",
        ),
        *span("interval"),
        limit("mw", tr("The fixed part of the requirement."), "potencia", "MW"),
        fraction("share", tr("The share of demand that is added to `mw` (RP% or RSEST%)."), "fracción"),
        optional(replace(AREA, meaning=tr("The area that needs the reserve. If empty, the whole system needs it."))),
        fraction(
            "obliged_share",
            tr("For `primary`: the obligatory share (OBL%). If empty, it is `share`."),
            "fracción obligada",
        ),
        fraction("optimal_share", tr("For `primary`: the optimal share. If empty, it is `share`."), "fracción óptima"),
    ),
    key=("service", "area"),
    when_absent=tr("no reserve is held back or auctioned"),
    read_by=EVERY_RUN,
)

RESERVE_ASSIGNMENTS = Table(
    "reserve_assignments",
    tr(
        "Reserves that are already assigned. If a service has a row with no `requester`, despacho does not assign "
        "that service itself."
    ),
    (
        UNIT,
        *span("interval"),
        _service(
            tr(
                "The reserve service. `medium_term`, `spinning` and `planned_cold` come from the annual predispatch "
                "(Anexo 37 §8, §9; Anexo 36 §6.3)."
            ),
            *_SPELLINGS,
        ),
        number("mw", tr("The power that is paid."), "potencia", "MW"),
        limit(
            "price",
            tr("The price at the Market. If empty, it is the price that the rule fixes."),
            "precio",
            PER_MW_HOUR,
        ),
        limit(
            "offered_mw",
            tr("For a hydro unit's `medium_term` reserve: the availability that it offered. If empty, it is `mw`."),
            "ofertada",
            "MW",
        ),
        limit("obliged_mw", tr("For `primary`: the reserve that the unit is obliged to give."), "obligada", "MW"),
        optional(
            replace(
                AREA,
                meaning=tr("For `primary` reserve that is exported: the area that receives it."),
                refers_to=("nodes.area", "nodes.node"),
            )
        ),
        optional(
            agent(
                "requester",
                tr("The agent that forced the reserve, and that pays for it (later Anexo 36 §5.2.1, §8)."),
                "solicitante",
            )
        ),
    ),
    key=("unit", "service", "area", "requester"),
    when_absent=tr("no medium-term reserve is paid"),
    read_by=ARGENTINA_MONTH,
)

RESERVE_OFFERS = Table(
    "reserve_offers",
    tr(
        "Offers of reserve: from stopped units (Anexo 36 §5.1), of contingent reserve (Anexo 21 §3), and of "
        "reliability reserve. An offer of reliability reserve may have several modules. Leave out any day on which an "
        "offer is withdrawn."
    ),
    (
        UNIT,
        *span("day"),
        _service(tr("The reserve service that is offered."), *_SHORT_TERM, "contingent", "reliability"),
        number("mw", tr("The most power that is offered."), "potencia", "MW"),
        limit(
            "price",
            tr("The price asked. Under the later Anexo 36, `operating`, `ten_minute` and `cold` need no price."),
            "precio",
            PER_MW_HOUR,
        ),
        limit(
            "minutes",
            tr(
                "The time that the unit needs to start and reach that power. If empty, it is the unit's "
                "`start_minutes`."
            ),
            "tiempo",
            "min",
        ),
        limit(
            "last_year_mw",
            tr(
                "For `contingent`, after a breach: the unit's availability in the same week a year before, if no "
                "earlier result records it."
            ),
            "disponibilidad del año anterior",
            "MW",
        ),
        limit(
            "used_hours",
            tr("For `reliability`: the unit's hours of use in three years. They break a tie between offers."),
            "horas de uso",
            "h",
        ),
        replace(
            limit(
                "peaking_ratio",
                tr("For a hydro unit's `reliability` offer: its peaking ratio (REM)."),
                "relación de empuntamiento",
                "",
            ),
            at_least=None,
            above=0,
        ),
    ),
    key=("unit", "service", "price"),
    when_absent=tr("only spinning units and interruptible users give reserve"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

RESERVE_LIMITS = Table(
    "reserve_limits",
    tr("The most reserve that an area can give within the limits of transport (Anexo 21 §4.6, later Anexo 36 §5.2)."),
    (
        _service(tr("The reserve service that is limited."), "contingent", "reliability"),
        AREA,
        *span("day"),
        number("mw", tr("The most reserve that the area can give."), "potencia", "MW"),
    ),
    key=("service", "area"),
    when_absent=tr("an area may give any reserve"),
    read_by=ARGENTINA_MONTH,
)

RESERVE_TRANSFERS = Table(
    "reserve_transfers",
    tr("Reserve commitments that a cold-reserve contract passes to another generator's thermal unit (Anexo 39 §4)."),
    (
        replace(
            UNIT,
            meaning=tr(
                "The unit that was assigned the commitment. Its owner is paid for it, and pays any compensation."
            ),
        ),
        replace(
            UNIT,
            name="to_unit",
            meaning=tr("The unit that takes over the commitment, and must be available."),
            spanish=("máquina contratada",),
        ),
        *span("day"),
        _service(tr("The reserve service of the commitment."), "medium_term", "contingent"),
        number("mw", tr("The power that is passed on."), "potencia", "MW"),
    ),
    key=("unit", "to_unit", "service"),
    when_absent=tr("each unit keeps its own commitments"),
    read_by=ARGENTINA_MONTH,
)

RESERVE_CALLS = Table(
    "reserve_calls",
    tr(
        "Calls on a unit's reserve, and what the unit delivered (Anexo 36 §5.3; later §5.1.1, §5.2.2). A span begins "
        "when the power was due. For a failure of `reliability`, the span is that of the outage."
    ),
    (
        UNIT,
        *span("minute"),
        _service(tr("The reserve service that was called."), *_SHORT_TERM, "reliability"),
        replace(number("mw", tr("The power that was called."), "potencia", "MW"), at_least=None, above=0),
        number("delivered_mw", tr("The power that the unit delivered in time."), "entregada", "MW"),
        Column(
            "proven",
            "time",
            tr("For `reliability`: when the unit proved its capacity again. If empty, it is `to`."),
            ("demostrada",),
            required=False,
        ),
    ),
    key=("unit", "service"),
    when_absent=tr("no reserve is called"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

AVAILABILITY_FINDINGS = Table(
    "availability_findings",
    tr(
        "Outages that the operator found and that the generator had not declared (Anexo 39 §2). A span begins at the "
        "finding."
    ),
    (
        UNIT,
        *span("minute"),
        number("available_mw", tr("The power that the unit was found to have."), "disponible", "MW"),
        Column(
            "last_proven",
            "time",
            tr("When the unit last gave more than `available_mw`. If empty, the month's meters tell."),
            ("última demostración",),
            required=False,
        ),
    ),
    key=("unit",),
    when_absent=tr("availability is as declared"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

UNIT_OFFENCES = Table(
    "unit_offences",
    tr(
        "Units' breaches of frequency regulation (Anexo 23 §12), and their weekly breaches of reserve (Anexo 39 §5) "
        "from before the workspace's first result."
    ),
    (
        UNIT,
        Column("date", "date", tr("The day of the breach. For a weekly breach, any day of that week."), ("fecha",)),
        _service(tr("The service that the unit failed to give."), "primary", "secondary", "medium_term", "contingent"),
        optional(
            choice("during_cuts", tr("Whether the unit was short on a day of supply cuts."), "con cortes", **YES_OR_NO)
        ),
    ),
    key=("unit", "date", "service"),
    when_absent=tr("no unit's offence is known but those on record"),
    read_by=ARGENTINA_MONTH,
)
