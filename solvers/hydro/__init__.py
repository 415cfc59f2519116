"""The weeks ahead: what water is worth, how the system would run, and the reserves that this assigns."""
