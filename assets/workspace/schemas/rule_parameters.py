"""The layout of the parameters in the folder of one of the workspace's own rules."""

from assets.workspace.schemas.model import NO_RUN, Column, Table

GRADES = {
    "A": "it reproduces an amount that the operator billed, or is the operator's own figure",
    "B": "it is from a company's audited filing, or from two independent sources",
    "C": "it is from one third party, with no real amount to check it",
}
RULE_PARAMETERS = Table(
    "parameters",
    "The values that one of the workspace's own rules uses, each from a given month on.",
    (
        Column("parameter", "text", "A name of the rule's own, or that of a built-in parameter.", ("parámetro",)),
        Column("valid_from", "month", "The first month in which the value holds.", ("vigente desde", "vigencia")),
        Column("last_month", "month", "The last month in which it holds.", ("último mes",), required=False),
        Column("value", "ratio", "The value, in the parameter's unit.", ("valor",)),
        Column("unit", "text", "The unit, such as US$/MWh.", ("unidad",), required=False),
        Column("source", "text", "Where the value comes from.", ("fuente",)),
        Column(
            "grade",
            "choice",
            "How well the value is known.",
            ("grado",),
            required=False,
            choices=dict.fromkeys(GRADES, ()),
        ),
    ),
    key=("parameter", "valid_from"),
    read_by=NO_RUN,
)
