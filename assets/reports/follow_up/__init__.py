"""Real against programmed: the figures that follow up a season, and the record of forced generation.

They come from stored results alone. `assets.reports.documents.follow_up` turns them into pages.
"""
