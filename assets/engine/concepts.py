"""The charges and payments: each is a model in a `concepts` folder, described beside it."""

from functools import cache
from typing import Any

import yaml

from assets.engine.cache import cached_json
from assets.engine.templates import PROJECT
from assets.workspace.rule_sets import ARGENTINA, Country


@cache
def concepts(country: Country = ARGENTINA) -> dict[str, dict[str, Any]]:
    """Each one's family, unit of quantity, title, formula and evidence. A result keeps its own copy."""
    return cached_json(f"concepts-{country.name}", lambda: _described(country))


def _described(country: Country) -> dict[str, dict[str, Any]]:
    return {
        model["name"]: model["config"]["meta"]
        for path in sorted(PROJECT.glob(f"models/{country.name}/marts/charges/*.yml"))
        for model in yaml.safe_load(path.read_text(encoding="utf-8"))["models"]
    }
