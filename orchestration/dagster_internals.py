"""The private parts of Dagster that the definitions use. A test fails if a new version of Dagster changes them.

Other private parts are used in `daemon.py`, `event_log.py`, `instance.py`, `plain_failures.py`, `ui.py` and `cluster/`.
"""

import dagster as dg
from dagster._core.definitions.definitions_load_context import DefinitionsLoadContext, DefinitionsLoadType
from dagster._core.errors import DagsterExecutionInterruptedError

RunInterruptedError = DagsterExecutionInterruptedError
_STATE_KEY = "despacho/outline"


def with_state(definitions: dg.Definitions, state: str) -> dg.Definitions:
    """Has Dagster pass a text on to every run that is launched from these definitions."""
    return definitions.with_reconstruction_metadata({_STATE_KEY: state})


def state_of_launching_location() -> str | None:
    """In a run's process, the text given to `with_state` where the run was launched. Elsewhere, None."""
    context = DefinitionsLoadContext.get()
    if context.load_type != DefinitionsLoadType.RECONSTRUCTION:
        return None
    return context.reconstruction_metadata.get(_STATE_KEY)
