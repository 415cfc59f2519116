"""Dagster's definitions and the command line."""

import warnings

# Dagster marks backfill policies and checks by partition as not yet stable. The project pins its minor version.
warnings.filterwarnings("ignore", message=r".*(backfill_policy|BackfillPolicy|partitions_def on an AssetCheckSpec)")
