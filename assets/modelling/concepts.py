"""The charges and payments: each is a model in a `concepts` folder, described beside it."""

from functools import cache
from typing import Any

import yaml

from assets.modelling.templates import PROJECT


@cache
def concepts() -> dict[str, dict[str, Any]]:
    """Each one's family, unit of quantity, title, formula and evidence. A result keeps its own copy."""
    return {
        model["name"]: model["config"]["meta"]
        for path in sorted(PROJECT.glob("models/**/concepts/*.yml"))
        for model in yaml.safe_load(path.read_text(encoding="utf-8"))["models"]
    }
