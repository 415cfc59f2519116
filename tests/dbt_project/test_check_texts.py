"""The text of every built-in check can be translated, and its translation is valid SQL."""

import json
import re
from string import Formatter

import pytest

from assets.engine.own_rules.templates import render
from assets.engine.project import project
from assets.language.catalogues import FOLDER
from assets.language.sql import CONTEXT, in_all_languages, sql_text, unmarked
from assets.language.update import read_catalogue
from assets.workspace.database import connect, create_tables, scalar
from assets.workspace.period import Kind
from assets.workspace.rule_sets import ARGENTINA, COUNTRIES
from assets.workspace.schemas import tables_of

TOKEN = re.compile(r"--[^\n]*|error\('[^']*'\)|'((?:[^']|'')*)'|\$\$(.+?)\$\$", re.DOTALL)
# These strings are compared with the values of models, or are patterns. No user reads them.
NOT_MESSAGES = {"at most", "pump ", "reservoir ", r"m ?\^?[3³]|metros? c[uú]bicos?|cubic met(re|er)s?"}
OF_OWN_CHARGES = {
    "unsound_terms": "{{ unsound_terms('spot_energy_sale', 'rules/fee/fee.sql') }}",
    "no_terms": "{{ no_terms('spot_energy_sale') }}",
    "spot_market_moved": "{{ spot_market_moved() }}",
}


def queries_of(country):
    compiled = project(country)
    built_in = {check.path: check.sql for check in (*compiled.input_checks.values(), *compiled.result_checks.values())}
    return built_in | {name: render(text, macros=[name]).sql for name, text in OF_OWN_CHARGES.items()}


def texts_of(sql):
    return {sql_text(text) for _, text in TOKEN.findall(sql) if text}


def untranslatable(sql):
    """The quoted strings that have a word and a space, or a word and a placeholder."""
    strings = {string for string, _ in TOKEN.findall(sql) if not string.startswith("^")} - texts_of(sql) - NOT_MESSAGES
    return {string for string in strings if re.search("[A-Za-z]{2}", string) and re.search("[ {]", string)}


def format_calls(tree):
    if isinstance(tree, dict) and tree.get("function_name") == "format":
        yield [each["expression"] for each in tree["arguments"]]
    for part in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from format_calls(part)


def constants(expression):
    """The texts that an expression may give, if it is a text or a choice among texts."""
    if expression["class"] == "CONSTANT":
        return [expression["literal"].get("text", "")]
    branches = []
    if expression["class"] == "CASE":
        branches = [*(each["then_expr"] for each in expression["case_checks"]), expression["else_expr"]]
    elif expression.get("function_name") == "if":
        branches = [each["expression"] for each in expression["arguments"][1:]]
    return [text for branch in branches for text in constants(branch)]


def test_a_sentence_in_plain_quotes_is_noticed():
    sql = "select format('{} is wrong.', unit), $$Correct it.$$, strftime(start, '%Y-%m-%d %H:%M') -- it's so"
    assert untranslatable(sql) == {"{} is wrong."}


@pytest.mark.parametrize("country", COUNTRIES, ids=lambda each: each.name)
def test_no_check_has_text_that_cannot_be_translated(country):
    in_catalogue = {texts[0] for context, texts in read_catalogue(FOLDER / "es" / "checks.po") if context == CONTEXT}
    found = {path: untranslatable(sql) | (texts_of(sql) - in_catalogue) for path, sql in queries_of(country).items()}
    assert not {path: texts for path, texts in found.items() if texts}, "Write each whole text between $$ and $$."


@pytest.mark.slow
@pytest.mark.parametrize("country", COUNTRIES, ids=lambda each: each.name)
def test_every_check_binds_in_all_languages_and_has_a_value_for_each_placeholder(country):
    tables = {name: table.types for name, table in project(country).tables.items()}
    formats = 0
    with connect() as database:
        database.execute("create schema inputs")
        create_tables(database, tables | {"built_in_ledger": tables["ledger"], "spot_energy_sale": term_types()})
        for path, sql in queries_of(country).items():
            database.execute(f"describe {in_all_languages(sql)}")
            tree = json.loads(scalar(database, "select json_serialize_sql(?)", [in_all_languages(sql)]))
            for first, *values in format_calls(tree):
                places = {int(place) for text in constants(first) for place in re.findall(r"\{(\d+)", text)}
                assert not places or places == set(range(len(values))), (path, constants(first))
                formats += bool(places)
    assert formats > 100


def term_types():
    return project(ARGENTINA).tables["spot_energy_sale"].types


def test_duckdb_fills_each_text_as_python_does():
    catalogue = read_catalogue(FOLDER / "es" / "checks.po")
    with connect() as database:
        for (context, (english,)), (spanish,) in catalogue.items():
            if context != CONTEXT:
                continue
            fields = [(name, spec) for _, name, spec, _ in Formatter().parse(english) if name is not None]
            values = [f"value{place}" for place in range(12)]
            for place, (name, spec) in enumerate(fields):
                values[int(name or place)] = (
                    1234 if spec == "," else 1234.25 + place / 8 + 0.01 if spec else f"v{place}"
                )
            sql = in_all_languages(f"select format($${english}$$, {', '.join(map(as_sql, values))})")
            found = unmarked(scalar(database, sql)).texts
            assert found["en"] == english.format(*values)
            assert found["es"] == spanish.format(*map(InSpanish, values))


def as_sql(value):
    return f"{value!r}::double" if isinstance(value, float) else repr(value)


class InSpanish:
    def __init__(self, value):
        self.value = value

    def __format__(self, spec):
        return format(self.value, spec).replace(",", "_").replace(".", ",").replace("_", ".")


def test_the_codes_and_texts_that_models_give_to_checks_have_their_words():
    queries = [sql for country in COUNTRIES for sql in queries_of(country).values()]
    models = [model for country in COUNTRIES for model in project(country).models.values()]
    sources = {model.name: model.source_sql for model in models}
    inputs = tables_of(ARGENTINA.name, Kind.MONTH)
    given = {
        *(name for model in models for name in re.findall(r"requirement\(\s*'(\w+)'", model.source_sql)),
        *re.findall(r"then '(\w+ [\w ]+)'", sources["listed_offers"]),
        *re.findall(r"'(\w+ (?:gives|lacks|does) [^']+)'", sources["la_plata_prices"] + sources["plant_fuel_prices"]),
        *(code for column in inputs["agents"].columns if column.name == "kind" for code in column.choices),
        *(
            code
            for column in inputs["reserve_assignments"].columns
            if column.name == "service"
            for code in column.choices
        ),
    }
    assert {"cover", "it is too slow", "freights gives none for {}", "trader", "cold"} <= given
    assert given <= {text for sql in queries for text in texts_of(sql)}
