"""Builds an Argentine workspace from what CAMMESA and others publish."""
