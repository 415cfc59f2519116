"""A draft's identifier, by which an analyst tells `issue` which draft was reviewed."""

from assets.results.carrying import carried_by
from assets.workspace.digests import digest
from assets.workspace.layout import Workspace
from assets.workspace.snapshots import Snapshot

_LENGTH = 12


def draft_identifier(workspace: Workspace, draft: Snapshot) -> str:
    """A checksum of everything that issuing the draft would freeze.

    That is the draft's provenance, the revision that its adjustments are against, and the corrections that it carries.
    A second run on the same inputs, with the same options and version, gives the same identifier.
    """
    return digest(draft.id, draft.follows, carried_by(workspace, draft))[:_LENGTH]
