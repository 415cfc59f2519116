"""The layout of the parameters in the folder of one of the workspace's own rules."""

from assets.language import tr
from assets.workspace.schemas.model import NO_RUN, Column, Table

GRADES = {
    "A": tr("it reproduces an amount that the operator billed, or is the operator's own figure"),
    "B": tr("it is from a company's audited filing, or from two independent sources"),
    "C": tr("it is from one third party, with no real amount to check it"),
}
RULE_PARAMETERS = Table(
    "parameters",
    tr("The values that one of the workspace's own rules uses, each from a given month on."),
    (
        Column("parameter", "text", tr("A name of the rule's own, or that of a built-in parameter."), ("parámetro",)),
        Column("valid_from", "month", tr("The first month in which the value holds."), ("vigente desde", "vigencia")),
        Column("last_month", "month", tr("The last month in which it holds."), ("último mes",), required=False),
        Column("value", "ratio", tr("The value, in the parameter's unit."), ("valor",)),
        Column("unit", "text", tr("The unit, such as US$/MWh."), ("unidad",), required=False),
        Column("source", "text", tr("Where the value comes from."), ("fuente",)),
        Column(
            "grade",
            "choice",
            tr("How well the value is known."),
            ("grado",),
            required=False,
            choices=dict.fromkeys(GRADES, ()),
        ),
    ),
    key=("parameter", "valid_from"),
    read_by=NO_RUN,
)
