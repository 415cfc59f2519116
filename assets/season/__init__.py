"""The seasonal programming: its run, and the way between its tables and the solvers."""
