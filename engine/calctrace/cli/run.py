"""`calctrace run`."""

from __future__ import annotations

from calctrace.api import run
from calctrace.cli import options
from calctrace.cli.watch import watch
from calctrace.report.formats import FORMATS


def register(commands: options.Commands) -> None:
    parser = options.command(commands, "run", "evaluate a case and report every step", _run)
    options.add_case(parser)
    options.add_output(parser, FORMATS)
    parser.add_argument("--watch", action="store_true", help="run again whenever the case or a spec is saved")


def _run(arguments: options.Arguments) -> int:
    options.chosen_format(arguments)
    if arguments.watch:
        watch(lambda: _run_once(arguments))
    return _run_once(arguments)


def _run_once(arguments: options.Arguments) -> int:
    return options.emit_trace(arguments, run(arguments.case, options.settings(arguments)))
