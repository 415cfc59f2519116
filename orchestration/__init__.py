"""Dagster's definitions and the command line."""

import warnings

# Dagster marks these features as not yet stable. The project pins its minor version, and tests each of them.
for _feature in ("backfill_policy", "BackfillPolicy", "AssetCheckSpec", "allow_nonexistent", "with_reconstruction"):
    warnings.filterwarnings("ignore", message=f".*{_feature}.* is currently in (beta|preview)")
