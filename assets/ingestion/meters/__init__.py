"""Reads meter files in any layout, and reduces them to one reading for each channel and quarter hour."""
