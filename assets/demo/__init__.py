"""An invented, seeded market that uses every feature. The entry point is `workspace.write_demo`."""
