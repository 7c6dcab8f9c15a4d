"""`calctrace run`."""

from __future__ import annotations

from calctrace.api import run
from calctrace.cli import options
from calctrace.report.formats import FORMATS


def register(commands: options.Commands) -> None:
    parser = options.command(commands, "run", "evaluate a case and report every step", _run)
    options.add_case(parser)
    options.add_output(parser, FORMATS)


def _run(arguments: options.Arguments) -> int:
    options.chosen_format(arguments)
    return options.emit_trace(arguments, run(arguments.case, options.settings(arguments)))
