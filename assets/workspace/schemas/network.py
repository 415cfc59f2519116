"""The grid. It is given either as links between areas, with node factors, or as lines between nodes."""

from dataclasses import replace

from assets.language import tr
from assets.workspace.schemas.common import AREA, BAND, CAUSE, NODE, limit, span
from assets.workspace.schemas.model import ARGENTINA_MONTH, BOLIVIA_MONTH, EVERY_RUN, Column, Table

_FROM_AREA = replace(AREA, name="from_area", meaning=tr("The area at one end of the link."), spanish=("área origen",))
_TO_AREA = replace(
    AREA, name="to_area", meaning=tr("The area at the other end of the link."), spanish=("área destino",)
)
_LIMIT = replace(
    limit(
        "limit_mw", tr("The most power that can flow towards `to_area`. If empty, there is no limit."), "límite", "MW"
    ),
    required=True,
    may_be_empty=True,
)
_REVERSE_LIMIT = replace(
    _LIMIT,
    name="reverse_limit_mw",
    meaning=tr("The most power that can flow towards `from_area`. If empty, there is no limit."),
    spanish=("límite inverso",),
)
_LINE = Column("circuit", "text", tr("The code of the line or transformer."), ("line", "línea", "circuito"))

LINKS = Table(
    "links",
    tr("Transport limits between areas (Anexo 26 §1.1). An area with no link is an island."),
    (_FROM_AREA, _TO_AREA, _LIMIT, _REVERSE_LIMIT),
    key=("from_area", "to_area"),
    when_absent=tr("no transport limits between areas"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

LINK_LIMITS = Table(
    "link_limits",
    tr("Spans of time in which a link's limits differ from those in `links` (Anexo 26 §1)."),
    (_FROM_AREA, _TO_AREA, *span("interval"), _LIMIT, _REVERSE_LIMIT, CAUSE),
    key=("from_area", "to_area"),
    when_absent=tr("links keep their limits"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

NODE_FACTORS = Table(
    "node_factors",
    tr("Node factors by interval or by band. They replace the node's one factor in `nodes`."),
    (
        NODE,
        *span("interval"),
        BAND,
        Column(
            "factor",
            "number",
            tr("The node factor (FN): the node's energy price divided by its area's."),
            ("factor de nodo", "FN"),
            above=0,
            at_most=10,
        ),
    ),
    key=("node", "band"),
    when_absent=tr("each node keeps one factor"),
    read_by=EVERY_RUN,
)

LINES = Table(
    "lines",
    tr(
        "The network's lines and transformers. They replace `links` and any given node factors, and the dispatch then "
        "treats each node as an area."
    ),
    (
        _LINE,
        replace(NODE, name="from_node", meaning=tr("The node at one end of the line."), spanish=("nodo origen",)),
        replace(NODE, name="to_node", meaning=tr("The node at the other end of the line."), spanish=("nodo destino",)),
        Column(
            "reactance_pu",
            "ratio",
            tr("The reactance, on a base of 100 MVA. It is negative for a series capacitor."),
            ("reactancia",),
            "p.u.",
        ),
        Column(
            "resistance_pu",
            "ratio",
            tr("The resistance, on a base of 100 MVA. Give 0 for a line with no losses."),
            ("resistencia",),
            "p.u.",
            at_least=0,
        ),
        replace(_LIMIT, meaning=tr("The most power that can flow in either direction. If empty, there is no limit.")),
    ),
    key=("circuit",),
    when_absent=tr("node factors are given, not derived"),
    is_for_dispatch=True,
    read_by=EVERY_RUN,
)

LINE_LIMITS = Table(
    "line_limits",
    tr("Spans of time in which a line's limit differs from the one in `lines` (Anexo 26 §1)."),
    (
        replace(_LINE, refers_to=("lines.circuit",)),
        *span("interval"),
        replace(
            _LIMIT,
            meaning=tr("The most power that can flow in either direction. Give 0 while the line is out of service."),
            may_be_empty=False,
        ),
        CAUSE,
    ),
    key=("circuit",),
    when_absent=tr("lines keep their limits"),
    is_for_dispatch=True,
    read_by=ARGENTINA_MONTH | BOLIVIA_MONTH,
)
