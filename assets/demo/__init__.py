"""An invented, seeded market that uses every feature. `workspace.write_demo` is the way in."""
