"""Reads, explains and settles the months of a workspace from Python. docs/python.md is the manual.

    import despacho

    month = despacho.open("demo").month("2001-06")
    ledger = month.table("ledger")  # a pandas DataFrame, with money as exact decimals

The names in `__all__` are public, and so are their attributes and methods that do not start with an underscore.
"""

from importlib import metadata as _metadata

from despacho._packages import our_packages as _our_packages

with _our_packages():
    from despacho._errors import Error, Problem, ResultWarning
    from despacho._explanation import Explanation
    from despacho._result import Result
    from despacho._workspace import Workspace, open

__all__ = ["Error", "Explanation", "Problem", "Result", "ResultWarning", "Workspace", "__version__", "open"]
__version__: str = _metadata.version("despacho")
