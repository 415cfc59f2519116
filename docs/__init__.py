"""The manual. `reference.py` writes the pages that come from declarations."""
