"""Reads the dispatch problem from the month's tables, runs the solvers, and stores the schedule and its prices."""
