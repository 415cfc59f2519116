"""From the user's files to checked, typed tables. `ingest.ingest` is the way in."""
