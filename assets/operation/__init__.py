"""Hands the month to the solvers, and stores their dispatch and prices."""
