"""What a record file holds."""

from collections.abc import Mapping
from dataclasses import dataclass

from calctrace.trace.comparison import Reading

VERDICTS = ("passed", "failed", "warning")


@dataclass(frozen=True)
class Record:
    case: str  # a path from the record's folder
    versions: Mapping[str, str]
    settings: Mapping[str, str]  # what --set gave, as typed
    files: Mapping[str, str]  # as in a trace
    inputs: Mapping[str, Reading]  # with pins
    results: Mapping[str, Reading]
    checks: Mapping[str, Reading]
