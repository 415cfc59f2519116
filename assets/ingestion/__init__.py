"""Reads the user's files into checked, typed tables. The entry point is `ingest.ingest`."""
