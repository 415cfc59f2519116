"""The tables that only Bolivia's rules produce. For another country they are empty."""
