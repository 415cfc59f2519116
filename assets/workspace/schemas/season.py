"""The tables that only the seasonal programming reads (Capítulo 2)."""

from dataclasses import replace
from decimal import Decimal

from assets.language import tr
from assets.workspace.schemas.common import (
    AGENT,
    BAND,
    FUEL,
    MONTH,
    NODE,
    UNIT,
    YES_OR_NO,
    choice,
    fraction,
    limit,
    number,
    optional,
    span,
)
from assets.workspace.schemas.hydro import INFLOWS, RESERVOIR
from assets.workspace.schemas.model import ARGENTINA_SEASON, BOLIVIA_SEASON, PROGRAMMES, Column, Table
from assets.workspace.schemas.operation import PAID_HOURS


def _factor(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "number", meaning, (spanish,), required=False, default=Decimal(1), at_least=0, at_most=100)


def _ratio(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "ratio", meaning, (spanish,), "share", at_least=0, at_most=1)


OWN = (
    Table(
        "demand_outlook",
        tr("A consumer's expected demand (§2.1)."),
        (
            AGENT,
            MONTH,
            number("mwh", tr("The energy that the consumer is expected to take in the month."), "energía", "MWh"),
        ),
        key=("agent", "month"),
        when_absent=tr("demand is last year's, with `demand_growth`"),
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON | PROGRAMMES,
    ),
    Table(
        "demand_shapes",
        tr(
            "The shape of a consumer's demand on each typical day, at any scale (§2.5.2.2.2). `export typical_demand` "
            "prints the shapes in this form."
        ),
        (
            AGENT,
            optional(
                replace(
                    MONTH,
                    meaning=tr(
                        "The shape holds for that calendar month of any year. If empty, it holds for the months that "
                        "have no result."
                    ),
                )
            ),
            *PAID_HOURS.columns[:2],
            number("mw", tr("The consumer's demand in that hour."), "demanda", "MW"),
        ),
        key=("agent", "month", "day_type", "hour"),
        when_absent=tr("typical days are those on record"),
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON | PROGRAMMES,
    ),
    Table(
        "delivery_points",
        tr(
            "The nodes of a distributor that has several. The energy at each weights the distributor's seasonal node "
            "factor (§2.4.2)."
        ),
        (
            AGENT,
            NODE,
            replace(
                number("mwh", tr("The energy that the distributor takes at that node."), "energía", "MWh"),
                at_least=None,
                above=0,
            ),
        ),
        key=("agent", "node"),
        when_absent=tr("a distributor takes all at its node, or at its host's"),
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "unit_outlook",
        tr(
            "Expected output that the simulation does not choose: that of a unit with no fuel and no reservoir, or a "
            "thermal unit's forced generation (§2.2)."
        ),
        (UNIT, *span("day"), BAND, number("mw", tr("The unit's mean output in the span."), "potencia", "MW")),
        key=("unit", "band"),
        when_absent=tr("such units repeat last year, and none is forced"),
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON | PROGRAMMES,
    ),
    Table(
        "availability_offers",
        tr(
            "The availability that a unit commits for medium-term reserve, net of maintenance. A unit with no offer "
            "gets no such reserve (Anexo 37 §4)."
        ),
        (
            UNIT,
            *span("day"),
            number("mw", tr("The power that the unit offers to have available."), "disponibilidad", "MW"),
        ),
        key=("unit",),
        when_absent=tr("no reserve is assigned, and no price of power is set"),
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "fuel_futures",
        tr(
            "New York prices by month. Give all three products for the last elapsed month, and then the futures of "
            "crude and gas oil (Anexo 13 §5.2.2)."
        ),
        (
            MONTH,
            choice(
                "product",
                tr("The product. Fuel oil has no futures."),
                "producto",
                crude="crudo",
                gas_oil=FUEL.choices["gas_oil"],
                fuel_oil=FUEL.choices["fuel_oil"],
            ),
            Column(
                "price",
                "number",
                tr("The price: by the tonne for fuel oil, and by the m³ for gas oil."),
                ("precio",),
                "US$",
                above=0,
            ),
        ),
        key=("month", "product"),
        when_absent=tr("liquid fuels keep their given or latest prices"),
        read_by=ARGENTINA_SEASON,
    ),
    replace(
        INFLOWS,
        name="inflow_history",
        meaning=tr(
            "Each reservoir's inflows in past years, by day, week or month, not counting releases from upstream (§2.3)."
        ),
        columns=(RESERVOIR, *span("day"), INFLOWS.columns[-1]),
        when_absent=tr("inflows are the forecast ones alone"),
        is_for_dispatch=False,
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON,
    ),
    Table(
        "hydro_plants",
        tr("The facts that decide the class of a reservoir's plant (Anexo 22 §1)."),
        (
            RESERVOIR,
            fraction(
                "peaking_share",
                tr("The share of the plant's energy that can be moved to the peak. If empty, all of it can."),
                "empuntable",
            ),
            optional(
                choice(
                    "is_restricted",
                    tr("Whether a daily or hourly limit downstream restricts the plant."),
                    "restringida",
                    **YES_OR_NO,
                )
            ),
            optional(
                choice(
                    "class",
                    tr("The class that the operator gave the plant. It replaces the class that is worked out."),
                    "clase",
                    seasonal="estacional",
                    monthly="mensual",
                    weekly="semanal",
                    run_of_river="de pasada",
                )
            ),
            limit(
                "typical_hm3",
                tr("The reservoir's normal volume as the quarter starts (Anexo 37 §5.2)."),
                "volumen típico",
                "hm³",
            ),
        ),
        key=("reservoir",),
        when_absent=tr("no plant is restricted"),
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "season_scenarios",
        tr("The season's scenarios. Each is simulated with every year of inflows (§2.4.3.2)."),
        (
            Column("scenario", "text", tr("The scenario's name."), ("escenario",)),
            replace(
                _factor("weight", tr("How likely the scenario is, relative to the others."), "peso"),
                at_least=None,
                above=0,
            ),
            _factor("demand_factor", tr("The factor that multiplies demand."), "demanda"),
            _factor(
                "availability_factor",
                tr("The factor that multiplies thermal units' available power."),
                "disponibilidad",
            ),
            _factor("fuel_factor", tr("The factor that multiplies thermal units' costs."), "combustible"),
            _factor(
                "trade_factor", tr("The factor that multiplies the power of spot imports and exports."), "intercambios"
            ),
        ),
        key=("scenario",),
        when_absent=tr("only inflows vary"),
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "tariff_ratios",
        tr(
            "A distributor's ratios for this quarter. They replace the ratios worked out from earlier results "
            "(§2.13.3)."
        ),
        (
            AGENT,
            replace(BAND, meaning=tr("The time band."), required=True),
            _ratio(
                "paid_hours_ratio",
                tr(
                    "The distributor's mean demand in the paid hours divided by its highest (REL1). It is the same in "
                    "every band."
                ),
                "REL1",
            ),
            _ratio("band_ratio", tr("The share of the quarter's energy that falls in this band (REL2)."), "REL2"),
            _ratio("working_ratio", tr("The share of this band's energy that falls on working days (REL3)."), "REL3"),
        ),
        key=("agent", "band"),
        when_absent=tr("the ratios are last year's"),
        read_by=ARGENTINA_SEASON,
    ),
)
