"""Between the month's database and the solvers: who gives each reserve."""
