"""Checks an explanation's arithmetic from its JSON alone, with none of the code that made it."""

import json
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from math import prod

from assets.language import Message
from assets.reports.explain.amounts import explain_amount, explain_line
from assets.reports.lines import statement_lines

OPERATIONS = {
    "sum": sum,
    "negation": lambda values: -values[0],
    "product": prod,
    "quotient": lambda values: values[0] / values[1],
    "minimum": min,
    "maximum": max,
}
LEAVES = {"input", "parameter", "reading", "taken", "rest", "repeated"}
PARTY_COLUMNS = ("party", "agent", "unit", "seller", "buyer", "trader", "holder", "transmitter")
PUBLISHED = ("inputs.interconnections", "inputs.tolls")


def worked_out(operand, figures):
    """An operand's value. The figures that it uses are added to `figures`."""
    if isinstance(operand, str):
        figures.append(Fraction(operand))
        return Fraction(operand)
    if "constant" in operand:
        return Fraction(operand["constant"])
    return OPERATIONS[operand["operation"]]([worked_out(each, figures) for each in operand["operands"]])


def is_near(value, stored, places=6):
    return abs(value - Fraction(stored)) <= Fraction(3, 2 * 10**places) + abs(value) / 10**11


def assert_steps_lead_on(node):
    """Each step's operands give its result, and are the results of the branches right below it."""
    values, results = (
        node["values"],
        [child["values"]["result"] for child in node["children"] if "result" in child["values"]],
    )
    if "operation" in values:
        figures = []
        result = worked_out(values, figures)
        if node["kind"] == "term":
            for name, operand in zip(("quantity", "price", "factor"), values["operands"], strict=False):
                assert is_near(worked_out(operand, []), values[name]), node["text"]
            result = prod(Fraction(values[name]) for name in ("quantity", "price", "factor"))
        assert is_near(result, values["result"], values.get("places", 6)), node["text"]
        assert set(figures) == set(map(Fraction, results)), node["text"]
    else:
        assert node["kind"] in LEAVES, node["text"]
        assert node["kind"] != "input" or values["line"], node["text"]
    for child in (child for child in node["children"] if "result" in child["values"]):
        assert_steps_lead_on(child)


def assert_line_is_explained(stored, line, **options):
    """The line's figures give its amount, its terms add up to it, and each term that is shown is derived."""
    assert abs(line.quantity * line.price - line.amount) <= Decimal("0.00501")
    assert not line.parts or abs(sum(part.quantity for part in line.parts) - line.quantity) < Decimal("0.001")
    tree = explain_line(stored, line, **options)
    assert all(isinstance(branch.text, Message) for branch in tree.walk())
    (terms,) = (child for child in json.loads(tree.as_json())["children"] if child["kind"] == "terms")
    total = sum(Decimal(child["values"]["amount"]) for child in terms["children"])
    assert total.quantize(Decimal("0.01"), ROUND_HALF_UP) == line.amount
    for term in (child for child in terms["children"] if child["kind"] == "term"):
        assert_steps_lead_on(term)
    return tree


def assert_concepts_are_explained(stored, lines_of_a_kind=2):
    """Checks a few lines of each concept and rule, and returns the concepts that had any."""
    lines = [line for line in statement_lines(stored) if line.counterparty]
    kinds = {}
    for line in sorted(lines, key=lambda line: -abs(line.amount)):
        kinds.setdefault((line.concept, line.rule, bool(line.unit), line.amount > 0), []).append(line)
    for alike in kinds.values():
        for line in alike[:lines_of_a_kind]:
            assert_line_is_explained(stored, line, largest=2)
    for concept, party in {line.concept: line.party for line in lines}.items():
        tree = explain_amount(stored, party, concept, None, 0)
        listed = [line for branch in tree.children if branch.kind == "lines" for line in branch.children]
        own = sum(line.values["amount"] for line in listed if line.values.get("party") == party)
        assert own == sum(line.amount for line in lines if (line.party, line.concept) == (party, concept))
    return {line.concept for line in lines}


def assert_statements_are_private(stored):
    """No agent's explanation cites a row of another agent's readings, units, costs or contracts with third parties."""
    owners = {row["party"]: row["agent"] for row in stored.rows("parties")}
    meters = {row["meter"]: owners[row["party"]] for row in stored.rows("inputs.meters")}
    contracts = {row["contract"]: {row["seller"], row["buyer"]} for row in stored.rows("inputs.contracts")}
    readers = {}  # by file and line
    for table in (name for name in stored.snapshot.manifest["tables"] if name.startswith("inputs.")):
        if table != "inputs.readings" and stored.row_count(table) and "line" in stored.columns(table):
            for row in stored.rows(table):
                named = {owners.get(row.get(column)) for column in PARTY_COLUMNS} | contracts.get(
                    row.get("contract"), set()
                )
                readers[row["file"], row["line"]] = named - {None} if table not in PUBLISHED else set()
    kinds = {
        (line.party[:3], line.concept, line.rule): line for line in statement_lines(stored) if line.party in owners
    }
    for line in kinds.values():
        for branch in assert_line_is_explained(stored, line, largest=1, for_statement=True).walk():
            assert branch.kind != "marginal_unit"
            assert meters.get(branch.values.get("meter"), line.party) == line.party, branch.text
            allowed = readers.get((branch.values.get("file"), branch.values.get("line")))
            assert not allowed or line.party in allowed, (line.party, branch.text)
