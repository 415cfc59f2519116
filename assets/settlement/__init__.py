"""Publishes a finished month."""
