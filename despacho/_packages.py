"""Lets despacho and the user each have a module called `assets` or `solvers`.

Those are two of our top-level packages. A script's folder comes first on `sys.path`, so a user's `assets.py` would hide
ours. Where that is so, ours is in `sys.modules` only during a call of the API, and the user's at all other times.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path
from threading import Lock
from types import ModuleType

_PACKAGES = ("assets", "solvers")  # only a subprocess imports `orchestration`
_INSTALLATION = Path(__file__).resolve().parents[1]


def _our_file(package: str) -> Path:
    return _INSTALLATION / package / "__init__.py"


def _is_hidden(package: str) -> bool:
    """Whether `import package` would give anything other than our package."""
    if package in sys.modules:
        file = getattr(sys.modules[package], "__file__", None)
    else:
        file = spec.origin if (spec := find_spec(package)) else None
    return not file or Path(file).resolve() != _our_file(package).resolve()


def _load(package: str) -> ModuleType:
    spec = spec_from_file_location(package, _our_file(package))
    assert spec and spec.loader
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


class _Exchange:
    """Exchanges the user's modules for ours when the first call begins, and back when the last call ends."""

    def __init__(self) -> None:
        self._hidden = set(filter(_is_hidden, _PACKAGES))
        self._set_aside = {package: _load(package) for package in self._hidden}
        self._calls, self._lock = 0, Lock()
        for package in set(_PACKAGES) - self._hidden:
            __import__(package)  # now, since a notebook may move to a folder that hides it

    @contextmanager
    def __call__(self) -> Iterator[None]:
        self._count(+1)
        try:
            yield
        finally:
            self._count(-1)

    def _count(self, change: int) -> None:
        with self._lock:
            before, self._calls = self._calls, self._calls + change
            if self._hidden and 0 in (before, self._calls):
                names = [name for name in list(sys.modules) if name.partition(".")[0] in self._hidden]
                removed = {name: sys.modules.pop(name) for name in names}
                sys.modules.update(self._set_aside)
                self._set_aside = removed


our_packages = _Exchange()
