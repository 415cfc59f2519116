"""Writes the own rule through which the given terms reach the agent's ledger."""

from collections.abc import Mapping
from pathlib import Path
from shutil import rmtree
from typing import Any

import yaml

from assets.engine.own_rules import offered
from assets.engine.project import project
from assets.extracts.dependence import Given
from assets.extracts.excerpt import Excerpt
from assets.extracts.files import as_toml, write_csv, write_text
from assets.extracts.given_terms import COLUMNS, KEY, TABLE
from assets.language import in_language

FOLDER = "rules/operator-figures"
_LONGEST_TEXT = 2000  # that a rule's settings take
_TITLE = {"en": "The operator's figures", "es": "Cifras del operador"}
_NOTE = {
    "en": "This workspace holds one agent. What depends on other agents is taken from the operator's result.",
    "es": "Este espacio de trabajo tiene un solo agente. Lo que depende de otros se toma del resultado del operador.",
}
_WHOLLY = {"en": "Given by the operator.", "es": "Dato del operador."}
_PARTLY = {
    "en": "Recomputed, with the terms that depend on other agents given by the operator.",
    "es": "Recalculado, con los términos que dependen de otros agentes como dato del operador.",
}
_GIVEN_TERMS = """\
select
    {{ term(
        party='party', unit='unit', node='node', start='start', detail='detail',
        quantity='quantity', price='price', factor='factor', is_price_exact=true,
        quality='quality', rule='rule', counterparty='counterparty'
    ) }}
from {{ source('inputs', 'given_terms') }}
"""


def write_operator_figures(
    excerpt: Excerpt, root: Path, given: Mapping[str, Given], terms: list[dict[str, Any]]
) -> None:
    """A given concept that has terms gets a model. A built-in one that has none is switched off."""
    result, folder = excerpt.result, root / FOLDER
    rmtree(folder, ignore_errors=True)
    with_terms = {term["concept"] for term in terms}
    # A rule that stands alone must have a charge, even for an agent with no lines.
    models = [name for name in given if name in with_terms or (result.stands_alone and not with_terms)]
    built_in = project(excerpt.rules.country).charges
    settings = {
        "title": _TITLE,
        "first_month": str(result.month),
        "last_month": str(result.month),
        "replaces": [name for name in models if name in built_in],
        "switches_off": [
            *(name for name in given if name in built_in and name not in models),
            *result.manifest.get("switched_off", ()),
        ],
        "note": _joined(_NOTE, *(rule["note"] for rule in result.own_rules if rule["note"])),
        **_kept_settings(excerpt, folder),
    }
    write_text(folder / "rule.toml", "".join(f"{name} = {as_toml(value)}\n" for name, value in settings.items()))
    if not models:
        return
    for name in models:
        write_text(folder / f"{name}.sql", _model_sql(name, given[name]))
    described = [_model_entry(name, given[name], result.manifest["concepts"][name]) for name in models]
    document = {"models": described, "sources": [{"name": "inputs", "tables": [_table_entry()]}]}
    write_text(folder / "given.yml", yaml.safe_dump(document, allow_unicode=True, sort_keys=False, width=120))
    write_csv(root / "inputs" / str(result.month) / f"{TABLE}.csv", list(COLUMNS), terms)


def _kept_settings(excerpt: Excerpt, folder: Path) -> dict[str, Any]:
    """The settings of the operator's own rules that a statement shows. The price of the dollar is written too."""
    rules = excerpt.result.own_rules
    settings = {
        "stands_alone": excerpt.result.stands_alone,
        "not_covered": [text for rule in rules for text in rule["not_covered"]],
        "accounts": {code: title for rule in rules for code, title in rule["accounts"].items()},
        "usd_rate": next(filter(None, (rule["usd_rate"] for rule in rules)), None),
    }
    rate = """
        select parameter, valid_from, value, unit, 'The operator''s result' as source
        from @inputs.parameters_in_force where parameter = ? and article is null
    """
    if rows := excerpt.rows(rate, settings["usd_rate"]):
        write_csv(folder / "parameters.csv", list(rows[0]), rows)
    return {name: value for name, value in settings.items() if value}


def _model_sql(concept: str, given: Given) -> str:
    """A concept's name is only letters, digits and underscores, because a result with any other does not open."""
    recomputed = f"select * from {{{{ ref('{concept}') }}}}\nunion all\n" if given.parts else ""
    what = "The built-in charge's terms, and those" if given.parts else "The terms"
    return f"-- {what} that the operator gave.\n{recomputed}{_GIVEN_TERMS}where concept = '{concept}'\n"


def _model_entry(concept: str, given: Given, about: Mapping[str, Any]) -> dict[str, Any]:
    # `explain` shows the evidence beneath every term, so given rows would seem to be the source of recomputed terms.
    readable = [name for name in about["evidence"] if name in offered.TABLES]
    meta = {
        "family": about["family"],
        "quantity_unit": about["quantity_unit"],
        "title": dict(about["title"]),
        "formula": _joined(_PARTLY if given.parts else _WHOLLY, about["formula"]),
        "evidence": readable if given.parts else [f"inputs.{TABLE}"],
    }
    # The rule's files are the same in every language, because their checksums are part of a result.
    return {"name": concept, "description": in_language(given.reason, "en"), "config": {"meta": meta}}


def _table_entry() -> dict[str, Any]:
    columns = [
        {"name": name, "data_type": data_type, "description": meaning, "config": {"meta": {"optional": is_optional}}}
        for name, (data_type, meaning, is_optional) in COLUMNS.items()
    ]
    return {
        "name": TABLE,
        "description": "The terms that depend on other agents, as the operator settled them.",
        # The rule holds for one month, and a monthly term has no `start`, so the rows are not selected by date.
        "config": {"meta": {"key": list(KEY), "optional": True, "all_months": True}},
        "columns": columns,
    }


def _joined(*texts: Mapping[str, str]) -> dict[str, str]:
    return {language: " ".join(text[language] for text in texts)[:_LONGEST_TEXT] for language in ("en", "es")}
