"""Meter files in any layout, down to one reading for each channel and quarter hour."""
