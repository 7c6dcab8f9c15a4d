"""Engineering calculations written as YAML, with a report that can be checked line by line.

The names in `__all__` are the public interface. Everything else may change between releases.
"""

from calctrace.api import check, run
from calctrace.errors import CalctraceError, CalculationError, InputError
from calctrace.report.formats import render
from calctrace.studies import Results, run_many
from calctrace.trace import Trace
from calctrace.version import __version__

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
