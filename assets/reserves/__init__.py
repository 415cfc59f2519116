"""Reads the reserves' needs and offers from the month's tables, runs the solvers, and stores the assignments."""
