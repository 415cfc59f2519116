"""The tables that say which of the workspace's own rules made a result, and from which values."""

from decimal import Decimal

from assets.reports.documents.edition import Edition
from assets.reports.documents.sheet import Column, Sheet, with_rows
from assets.reports.dollars import in_dollars


def rule_sheets(edition: Edition) -> list[Sheet]:
    """What each own rule does and leaves out, and its parameters. A result of the built-in rules has neither."""
    return with_rows(_effects(edition), _parameters(edition)) if edition.snapshot.own_rules else []


def lines_in_dollars(edition: Edition, lines: list[tuple[str, Decimal]], rate: Decimal) -> Sheet:
    """`lines` are an agent's concepts and amounts. Each is converted and rounded on its own."""
    say = edition.say
    columns = [
        Column(say("concept"), "text"),
        Column(say("amount"), "money", is_summed=True),
        Column(say("usd_rate", currency=edition.market["currency"]), "exact"),
        Column(say("usd_amount"), "money", is_summed=True),
    ]
    return Sheet(say("in_dollars"), columns, [(title, each, rate, in_dollars(each, rate)) for title, each in lines])


def _effects(edition: Edition) -> Sheet:
    say, rows = edition.say, []
    for rule in edition.snapshot.own_rules:
        effects = {
            "own_rule_adds": [edition.concept_title(name) for name in edition.snapshot.charges_added_by(rule)],
            "own_rule_replaces": [edition.concept_title(name) for name in rule["replaces"]],
            "own_rule_switches_off": [edition.concept_title(name) for name in rule["switches_off"]],
            "own_rule_lacks": [text[say.code] for text in rule["not_covered"]],
        }
        rows += [(rule["title"][say.code], say(word), "; ".join(listed)) for word, listed in effects.items() if listed]
    columns = [Column(say(word), "text") for word in ("own_rule", "own_rule_effect", "own_rule_charges")]
    return Sheet(say("own_rules"), columns, rows)


def _parameters(edition: Edition) -> Sheet:
    say = edition.say
    sql = """
        select parameter, value, unit, valid_from, source, grade from inputs.parameters_in_force
        where own_rule is not null order by own_rule, parameter
    """
    rows = [(*row, grade and f"{grade}: {say(f'grade_{grade}')}") for *row, grade in edition.query(sql)]
    words = ("parameter", "value", "quantity_unit", "valid_since", "parameter_source", "grade")
    columns = [Column(say(word), "exact" if word == "value" else "text") for word in words]
    return Sheet(say("own_parameters"), columns, rows)
