"""Presents a draft or revision to people: summaries, documents, exports, explanations and comparisons."""
