"""Between the month's database and the solvers: the dispatch and its prices."""
