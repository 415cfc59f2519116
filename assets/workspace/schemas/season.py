"""What the seasonal programming alone reads (Capítulo 2), and which of a month's tables it reads too."""

from dataclasses import replace
from decimal import Decimal

from assets.workspace.schemas.common import (
    AGENT,
    BAND,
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
from assets.workspace.schemas.model import ARGENTINA_SEASON, BOLIVIA_SEASON, Column, Table
from assets.workspace.schemas.operation import PAID_HOURS


def _factor(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "number", meaning, (spanish,), required=False, default=Decimal(1), at_least=0, at_most=100)


def _ratio(name: str, meaning: str, spanish: str) -> Column:
    return Column(name, "ratio", meaning, (spanish,), "share", at_least=0, at_most=1)


OWN = (
    Table(
        "demand_outlook",
        "A consumer's expected demand (§2.1).",
        (AGENT, MONTH, number("mwh", "In the month.", "energía", "MWh")),
        key=("agent", "month"),
        when_absent="demand is last year's, with `demand_growth`",
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON,
    ),
    Table(
        "demand_shapes",
        "A consumer's typical days, of any size (§2.5.2.2.2). `export typical_demand` gives them in this form.",
        (
            AGENT,
            optional(replace(MONTH, meaning="For that month of any year; if empty, for those that are not on record.")),
            *PAID_HOURS.columns[:2],
            number("mw", "Its demand.", "demanda", "MW"),
        ),
        key=("agent", "month", "day_type", "hour"),
        when_absent="typical days are those on record",
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON,
    ),
    Table(
        "delivery_points",
        "The nodes of a distributor that has several, which weigh its seasonal node factor (§2.4.2).",
        (AGENT, NODE, replace(number("mwh", "What it takes there.", "energía", "MWh"), at_least=None, above=0)),
        key=("agent", "node"),
        when_absent="a distributor takes all at its node, or at its host's",
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "unit_outlook",
        "Expected output that is taken as it comes: of a unit with no fuel and no reservoir, or a thermal unit's "
        "forced generation (§2.2).",
        (UNIT, *span("day"), BAND, number("mw", "Its mean power.", "potencia", "MW")),
        key=("unit", "band"),
        when_absent="such units repeat last year, and none is forced",
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON,
    ),
    Table(
        "availability_offers",
        "What a unit commits for medium-term reserve, net of maintenance. With no offer it has none (Anexo 37 §4).",
        (UNIT, *span("day"), number("mw", "Its availability.", "disponibilidad", "MW")),
        key=("unit",),
        when_absent="no reserve is assigned, and no price of power is set",
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "fuel_futures",
        "New York prices by month: the last elapsed month's of all three, then futures of crude and gas oil (Anexo 13 "
        "§5.2.2).",
        (
            MONTH,
            choice("product", "Fuel oil has no futures.", "producto", crude="crudo", gas_oil="GO", fuel_oil="FO"),
            Column("price", "number", "Fuel oil by the tonne, gas oil by the m³.", ("precio",), "US$", above=0),
        ),
        key=("month", "product"),
        when_absent="liquid fuels keep their given or latest prices",
        read_by=ARGENTINA_SEASON,
    ),
    replace(
        INFLOWS,
        name="inflow_history",
        meaning="Past years' inflows of each reservoir's own, by day, week or month (§2.3).",
        columns=(RESERVOIR, *span("day"), INFLOWS.columns[-1]),
        when_absent="inflows are the forecast ones alone",
        is_for_dispatch=False,
        read_by=ARGENTINA_SEASON | BOLIVIA_SEASON,
    ),
    Table(
        "hydro_plants",
        "What bears on the class of a reservoir's plant (Anexo 22 §1).",
        (
            RESERVOIR,
            fraction("peaking_share", "The part of its energy that can follow peaks; if empty, all.", "empuntable"),
            optional(choice("is_restricted", "By a daily or hourly limit downstream.", "restringida", **YES_OR_NO)),
            optional(
                choice(
                    "class",
                    "The operator's, in place of the one worked out.",
                    "clase",
                    seasonal="estacional",
                    monthly="mensual",
                    weekly="semanal",
                    run_of_river="de pasada",
                )
            ),
            limit("typical_hm3", "Its normal volume as the quarter starts (Anexo 37 §5.2).", "volumen típico", "hm³"),
        ),
        key=("reservoir",),
        when_absent="no plant is restricted",
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "season_scenarios",
        "Cases that are each simulated with every year of inflows (§2.4.3.2).",
        (
            Column("scenario", "text", "Its name.", ("escenario",)),
            replace(_factor("weight", "How likely it is, against the others.", "peso"), at_least=None, above=0),
            _factor("demand_factor", "On demand.", "demanda"),
            _factor("availability_factor", "On thermal units' power.", "disponibilidad"),
            _factor("fuel_factor", "On thermal units' costs.", "combustible"),
            _factor("trade_factor", "On the power of spot imports and exports.", "intercambios"),
        ),
        key=("scenario",),
        when_absent="only inflows vary",
        read_by=ARGENTINA_SEASON,
    ),
    Table(
        "tariff_ratios",
        "A distributor's ratios for this quarter, in place of those on record (§2.13.3).",
        (
            AGENT,
            replace(BAND, meaning="The time band.", required=True),
            _ratio("paid_hours_ratio", "REL1, which is the same in every band.", "REL1"),
            _ratio("band_ratio", "REL2.", "REL2"),
            _ratio("working_ratio", "REL3.", "REL3"),
        ),
        key=("agent", "band"),
        when_absent="the ratios are last year's",
        read_by=ARGENTINA_SEASON,
    ),
)
