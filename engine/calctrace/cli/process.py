"""Tunes a process that is calctrace's own, as most of a short run is spent on starting and ending."""

import atexit
import gc
import importlib.util
import os
import sys
from collections.abc import Callable

_NEVER_USED = ("numpy.f2py", "numpy.testing", "scipy.spatial")  # though scipy.optimize asks for them


def tuned(main: Callable[[], int]) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its threads are slow to start, and no matrix here is large
    gc.set_threshold(1_000_000, 50, 100)  # imports and one long report then set off no collection
    status: list[int] = []
    atexit.register(_leave, status)  # before any other, so that it is the last to run
    try:
        for name in _NEVER_USED:
            _postpone(name)
        status.append(main())
    except KeyboardInterrupt:
        status.append(130)
    return status[0]


def _postpone(name: str) -> None:
    """The module loads only if something is read from it."""
    try:
        spec = None if name in sys.modules else importlib.util.find_spec(name)
    except ModuleNotFoundError:  # the command that needs the package says so
        return
    if spec and spec.loader and name not in sys.modules:
        spec.loader = importlib.util.LazyLoader(spec.loader)
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        package, _, own = name.rpartition(".")
        setattr(sys.modules[package], own, module)


def _leave(status: list[int]) -> None:
    """Spares the time of taking every module and object apart."""
    if status:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(status[0])
