"""The seasonal models: the value of water, the simulation of the weeks ahead, and the reserves that follow from it."""
