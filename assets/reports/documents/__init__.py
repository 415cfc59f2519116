"""What people read: the monthly document, each agent's statement and the month's report."""
