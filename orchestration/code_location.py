"""The code location that `despacho ui` and `dagster dev` load. DESPACHO_WORKSPACE names the workspace."""

import os

import dagster as dg

from assets.language import tr
from assets.workspace.layout import Workspace
from assets.workspace.problems import UserError
from orchestration.dagster_internals import state_of_launching_location, with_state
from orchestration.definitions import definitions
from orchestration.outline import Outline

_DEFAULT_WORKSPACE = "demo"  # where `despacho demo` writes


def _load() -> dg.Definitions:
    try:
        workspace = Workspace.open(os.environ.get("DESPACHO_WORKSPACE", _DEFAULT_WORKSPACE))
    except UserError as error:
        remedy = tr("Set DESPACHO_WORKSPACE to a workspace's folder, or run `despacho demo` here first.")
        raise dg.DagsterInvalidDefinitionError(f"{error.problems[0].cause} {remedy}") from None
    # A run must have the assets that it was launched with, even if a file has been added since. It still settles that
    # file, because the draft always builds every table that has rows.
    launched_with = state_of_launching_location()
    outline = Outline.from_json(launched_with) if launched_with else Outline.of(workspace)
    return with_state(definitions(workspace, outline), outline.to_json())


defs = _load()
