"""The seasonal programming: reads a season's tables, runs the solvers, and stores their results."""
