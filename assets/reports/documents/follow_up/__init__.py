"""The follow-up sections of the month's report, and the quarter's report."""
