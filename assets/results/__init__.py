"""A month's run, from files to a draft, and what becomes of a draft: revisions, their checking, what-ifs."""
