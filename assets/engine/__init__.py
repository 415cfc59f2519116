"""Builds a month's or a season's tables from dbt's manifest: the graph, the fingerprints, the executors and checks."""
