"""An invented, seeded market that uses every feature."""
