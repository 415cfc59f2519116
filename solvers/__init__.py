"""The optimisation models and the price rules. They take and return typed data, and use no files or databases."""
