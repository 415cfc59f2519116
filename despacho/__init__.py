"""The Python API of despacho."""
