"""The dispatch's variables and constraints, for one interval. `docs/dispatch.md` has the equations."""
