"""What the operator ordered: forced generation (Anexo 14), starts (§3.7) and cuts (Anexo 38)."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import (
    AGENT,
    AREA,
    PER_MWH,
    UNIT,
    YES_OR_NO,
    choice,
    fraction,
    limit,
    number,
    optional,
    span,
)
from assets.workspace.schemas.model import ARGENTINA_MONTH, ARGENTINA_SEASON, BOLIVIA_MONTH, Column, Table

_RESTRICTION = Column(
    "restriction", "text", tr("The restriction's code."), ("restricción",), refers_to=("restrictions.restriction",)
)

FORCED_GENERATION = Table(
    "forced_generation",
    tr(
        "Spans of time in which a unit must run, whatever its cost (Anexo 14). A row with no `restriction` and no "
        "`cause` is a need of the unit itself."
    ),
    (
        UNIT,
        *span("interval"),
        limit(
            "mw",
            tr(
                "The power that is forced. If empty, it is the unit's technical minimum, or all its output for the "
                "causes `dispatch` and `unplanned`."
            ),
            "potencia",
            "MW",
        ),
        optional(replace(_RESTRICTION, meaning=tr("The restriction that forces the unit to run."))),
        optional(
            choice(
                "cause",
                tr(
                    "A special cause, in place of a restriction: `regulation` is primary regulation, `dispatch` is "
                    "dispatch at a cost above the price (§7), and `unplanned` is running that was not planned "
                    "(§3.3.3). The last two do not constrain despacho's own dispatch."
                ),
                "causa",
                regulation="regulación",
                dispatch="despacho",
                unplanned="no prevista",
            )
        ),
        limit(
            "cost",
            tr(
                "The unit's operating cost, with any fuel overcost. If empty, it is the unit's capped declared cost "
                "(CVPD) on the fuel that it burned."
            ),
            "costo",
            PER_MWH,
        ),
    ),
    key=("unit",),
    when_absent=tr("no unit must run"),
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

RESTRICTIONS = Table(
    "restrictions",
    tr(
        "The agents that asked for the generation that a quality restriction forces, and that therefore pay for it "
        "(Anexo 14 §2.2, §2.8)."
    ),
    (
        replace(_RESTRICTION, refers_to=()),
        choice(
            "kind",
            tr("Whether the restriction is one of distribution, of transmission or of voltage."),
            "tipo",
            distribution="distribución",
            transmission="transporte",
            voltage="tensión",
        ),
        replace(
            AGENT,
            meaning=tr(
                "An agent that asked for the generation. For `voltage`, an agent that is responsible for the "
                "restriction."
            ),
        ),
        *span("month"),
        fraction("share", tr("The agent's share of the cost, if the agents agreed on shares."), "porcentaje"),
    ),
    key=("restriction", "agent"),
    when_absent=tr("nobody asks for forced generation"),
    read_by=ARGENTINA_MONTH,
)

FORCED_AGREEMENTS = Table(
    "forced_agreements",
    tr(
        "Agreements on forced generation (Acuerdos de Generación Obligada, Anexo 14 §3). An empty price stands for "
        "the highest that §3.2 allows."
    ),
    (
        _RESTRICTION,
        UNIT,
        *span("month"),
        number("mw", tr("The power that the agreement requires."), "potencia", "MW"),
        limit(
            "energy_price",
            tr("The price of each forced MWh, paid on top of the sale of that energy."),
            "precio de energía",
            PER_MWH,
        ),
        limit(
            "power_price",
            tr("The price of each MW that is available in a paid hour."),
            "precio de potencia",
            "currency/MW·h",
        ),
        optional(
            choice("above_caps", tr("Whether the regulator allowed prices above the caps."), "sobre topes", **YES_OR_NO)
        ),
    ),
    key=("restriction", "unit"),
    when_absent=tr("forced generation has no agreement"),
    read_by=ARGENTINA_MONTH,
)

ORDERS = Table(
    "orders",
    tr("The power that the operator actually ordered a unit to generate (§3.4.2)."),
    (UNIT, *span("interval"), number("mw", tr("The mean ordered power in each interval."), "potencia", "MW")),
    key=("unit",),
    when_absent=tr("no generation is held against an order"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

ORDERED_STARTS = Table(
    "ordered_starts",
    tr(
        "The ordered starts of steam and nuclear units. Each span runs from the order to start until the order to "
        "stop (§3.7). A start is settled in the month in which its span ends or, under an agreement, in the month in "
        "which its span begins."
    ),
    (
        UNIT,
        *span("minute"),
        optional(replace(_RESTRICTION, meaning=tr("The restriction whose agreement pays for the start."))),
    ),
    key=("unit",),
    when_absent=tr("no start is compensated"),
    is_after_the_fact=True,
    read_by=ARGENTINA_MONTH,
)

SUPPLY_CUTS = Table(
    "supply_cuts",
    tr("Programmed deficits (Anexo 38 §4.2), and water that would be spilled but for imports (Anexo 30 §5.1.5)."),
    (
        choice(
            "cause",
            tr(
                "`generation` is a lack of generation (ENSGEN), `network` is a lack of transport (ENSTRANS), and "
                "`spill` is water that would be spilled."
            ),
            "causa",
            generation="generación",
            network="transporte",
            spill="vertimiento",
        ),
        *span("interval"),
        number("mw", tr("The power that is lacking or, for `spill`, the power to spare."), "potencia", "MW"),
        optional(
            replace(
                AREA,
                meaning=tr("For `generation`: the area that is short. If empty, the row is for all the other areas."),
            )
        ),
        optional(replace(AGENT, meaning=tr("For `network`: the agent that cannot be supplied."))),
    ),
    key=("cause", "area", "agent"),
    when_absent=tr("no cuts are programmed"),
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)

INTERRUPTIBLE_POWER = Table(
    "interruptible_power",
    tr("The power that an interruptible large user (GUI) gives up before other consumers are cut (Anexo 38 §2)."),
    (
        AGENT,
        *span("month"),
        number("mw", tr("The power that the user gives up at an hour's notice."), "potencia", "MW"),
        limit(
            "twenty_minute_mw",
            tr("The part of `mw` that counts as cold reserve (Anexo 36 §4.2)."),
            "veinte minutos",
            "MW",
        ),
        limit("ten_minute_mw", tr("The part of `mw` that counts as ten-minute reserve."), "diez minutos", "MW"),
    ),
    key=("agent",),
    when_absent=tr("no user is interruptible"),
    read_by=ARGENTINA_MONTH | ARGENTINA_SEASON,
)

OFFENCES = Table(
    "offences",
    tr(
        "Interruptible users' failures to respond (Anexo 38 §2.6), and breaches of flexible demand that no earlier "
        "result records."
    ),
    (
        AGENT,
        Column("date", "date", tr("The day."), ("fecha",)),
        choice(
            "kind",
            tr(
                "The response that the user failed to give. `short_notice` means that it gave too little notice of "
                "leaving the scheme."
            ),
            "tipo",
            one_hour="una hora",
            twenty_minutes="veinte minutos",
            ten_minutes="diez minutos",
            short_notice="sin preaviso",
            flexible_demand="demanda flexible",
        ),
        limit(
            "cost",
            tr(
                "The cost of the reserve that the user was spared. If empty, it is worked out at this month's prices. "
                "For `short_notice`, give the cost for the months of notice that are missing."
            ),
            "costo",
            "currency",
        ),
        optional(
            choice(
                "during_cuts",
                tr(
                    "For a day before this month: whether there were cuts that day. For this month's days, "
                    "`supply_cuts` tells."
                ),
                "con cortes",
                **YES_OR_NO,
            )
        ),
    ),
    key=("agent", "date", "kind"),
    when_absent=tr("no offence is known but those on record"),
    read_by=ARGENTINA_MONTH,
)
