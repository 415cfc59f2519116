"""Builds workspaces from published data."""
