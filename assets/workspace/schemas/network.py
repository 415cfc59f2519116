"""The grid: links between areas with given node factors, or lines between nodes."""

from dataclasses import replace

from assets.workspace.schemas.common import AREA, BAND, CAUSE, NODE, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, EVERY_RUN, Column, Table

_FROM_AREA = replace(AREA, name="from_area", meaning="One end.", spanish=("área origen",))
_TO_AREA = replace(AREA, name="to_area", meaning="The other end.", spanish=("área destino",))
_LIMIT = replace(
    limit("limit_mw", "Towards `to_area`; empty for no limit.", "límite", "MW"), required=True, may_be_empty=True
)
_REVERSE_LIMIT = replace(
    _LIMIT, name="reverse_limit_mw", meaning="Towards `from_area`; empty for no limit.", spanish=("límite inverso",)
)
_LINE = Column("circuit", "text", "The code of the line or transformer.", ("line", "línea", "circuito"))

LINKS = Table(
    "links",
    "Transport limits between areas (Anexo 26 §1.1). An area with no link is an island.",
    (_FROM_AREA, _TO_AREA, _LIMIT, _REVERSE_LIMIT),
    key=("from_area", "to_area"),
    when_absent="no transport limits between areas",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

LINK_LIMITS = Table(
    "link_limits",
    "Spans in which a link has other limits (Anexo 26 §1).",
    (_FROM_AREA, _TO_AREA, *span("interval"), _LIMIT, _REVERSE_LIMIT, CAUSE),
    key=("from_area", "to_area"),
    when_absent="links keep their limits",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

NODE_FACTORS = Table(
    "node_factors",
    "Node factors by interval or by band, in place of the one in `nodes`.",
    (NODE, *span("interval"), BAND, Column("factor", "number", "FN.", ("factor de nodo", "FN"), above=0, at_most=10)),
    key=("node", "band"),
    when_absent="each node keeps one factor",
    read_by=EVERY_RUN,
)

LINES = Table(
    "lines",
    "The network, in place of `links` and of given node factors. The dispatch then has an area for each node.",
    (
        _LINE,
        replace(NODE, name="from_node", meaning="One end.", spanish=("nodo origen",)),
        replace(NODE, name="to_node", meaning="The other end.", spanish=("nodo destino",)),
        Column("reactance_pu", "ratio", "On 100 MVA; negative for a series capacitor.", ("reactancia",), "p.u."),
        Column("resistance_pu", "ratio", "On 100 MVA; 0 for no losses.", ("resistencia",), "p.u.", at_least=0),
        replace(_LIMIT, meaning="Either way; empty for no limit."),
    ),
    key=("circuit",),
    when_absent="node factors are given, not derived",
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

LINE_LIMITS = Table(
    "line_limits",
    "Spans in which a line has another limit (Anexo 26 §1).",
    (
        replace(_LINE, refers_to=("lines.circuit",)),
        *span("interval"),
        replace(_LIMIT, meaning="Either way; 0 while it is out of service.", may_be_empty=False),
        CAUSE,
    ),
    key=("circuit",),
    when_absent="lines keep their limits",
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)
