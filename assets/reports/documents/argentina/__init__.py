"""The tables and charts that only Argentina's rules produce. For another country they are empty."""
