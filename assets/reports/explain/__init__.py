"""Explains how an amount or a price came about. It reads what the run stored, and recomputes nothing."""
