"""Prices from a finished schedule, by the written rule and never from a dual."""
