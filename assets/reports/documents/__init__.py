"""The documents that people read: the monthly document, each agent's statement, and a month's or season's report.

Tables and charts that only one country's rules produce are in the packages `argentina` and `bolivia`.
"""
