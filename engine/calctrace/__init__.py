"""Engineering calculations written as YAML, with a report that can be checked line by line.

The names in `__all__` are the public interface. Everything else may change between releases.
"""

import importlib
from typing import TYPE_CHECKING

from calctrace.errors import CalctraceError, CalculationError, InputError
from calctrace.version import __version__

if TYPE_CHECKING:
    from calctrace.api import check, run
    from calctrace.report.formats import render
    from calctrace.studies import Results, run_many
    from calctrace.trace import Trace

__all__ = [
    "CalctraceError",
    "CalculationError",
    "InputError",
    "Results",
    "Trace",
    "__version__",
    "check",
    "render",
    "run",
    "run_many",
]

# Loaded on first use, so that a command imports only what it needs.
_HOMES = {
    "check": "api",
    "run": "api",
    "render": "report.formats",
    "Results": "studies",
    "run_many": "studies",
    "Trace": "trace",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'calctrace' has no attribute '{name}'")
    return getattr(importlib.import_module(f"calctrace.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
