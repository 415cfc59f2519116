"""Writes one agent's own workspace from the operator's result, with nothing of the other agents."""
