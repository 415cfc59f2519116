"""Dagster's definitions and the command line."""

import warnings

# Dagster marks three features that the definitions use as not yet stable. The project pins its minor version.
warnings.filterwarnings(
    "ignore", message=r".*(backfill_policy|BackfillPolicy|partitions_def on an AssetCheckSpec|with_reconstruction)"
)
