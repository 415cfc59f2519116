"""The module that the UI, the daemon and their runs load."""

import os

from assets.workspace.layout import Workspace
from orchestration.definitions import definitions

defs = definitions(Workspace.open(os.environ["DESPACHO_WORKSPACE"]), with_lineage=True)
