"""The work behind each Dagster asset, one folder for each stage. None of it imports Dagster."""
