"""Writes a statement as a PDF, with ReportLab."""
