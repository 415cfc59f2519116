"""A month as a problem that PyPSA and the product can both state, and each one's answer to it."""
