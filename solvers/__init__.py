"""Optimisation and price rules: typed data in, typed data out, no files or databases."""
