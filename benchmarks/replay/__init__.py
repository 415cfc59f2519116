"""Dispatches 2023 from the published files, and sets it against what CAMMESA did."""

from assets.workspace.month import Month

MONTHS = Month(2023, 1).through(Month(2023, 12))
FITTING_MONTHS, TEST_MONTHS = MONTHS[0::2], MONTHS[1::2]
