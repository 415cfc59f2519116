"""A workspace on disk: its settings, table schemas, working databases and results."""
