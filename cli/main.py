"""The command line's arguments, and its exit status: 0 a full plan, 1 short or broken, 2 refused."""

import argparse
import io
import math
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from lotwise import __version__
from lotwise.cli import commands
from lotwise.cli.text import say
from lotwise.cli.tune import tune
from lotwise.io.errors import InputError, SaveError
from lotwise.io.mappings import choices_from
from lotwise.io.tidy.choices import DATE_ORDERS, DECIMAL_MARKS, Choices
from lotwise.resources.catalogue import EXAMPLES
from lotwise.solvers.methods import DEFAULT_TIME_LIMIT, METHODS, WHEEL_METHODS, NotCovered, Options
from lotwise.solvers.tuning.experiment import DEFAULT_SECONDS, TUNABLE
from lotwise.solvers.tuning.surface import Design

REFUSED, INTERRUPTED = 2, 130
_FILE_HELP = "a workbook, or a folder of CSV files named after its sheets"

# Opens the window on a file and returns the exit status, or says why there can be no window.
WindowOpener = Callable[[Path | None], int | str]


def main(arguments: Sequence[str], open_window: WindowOpener) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an item's name must not fail on a console's code page
    try:
        return _run(arguments, open_window)
    except (InputError, NotCovered, SaveError) as refusal:
        print(refusal, file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED


def _run(arguments: Sequence[str], open_window: WindowOpener) -> int:
    if arguments and arguments[0] == "solve":
        parser = _solve_parser()
        given = parser.parse_args(arguments[1:])
        options = Options(given.method, seed=given.seed, parameters=dict(given.set), work_limit=given.work_limit)
        try:
            (METHODS | WHEEL_METHODS)[options.method].require_valid(options.parameters)
        except ValueError as error:
            parser.error(str(error))
        book = commands.open_book(given.file, _choices(given), given.published_form)
        book = commands.lock_changes(book) if given.lock_changes else book
        options = commands.from_plan(book, options) if given.from_plan or given.lock_changes else options
        return commands.solve(book, options, given.time_limit, given.out, given.json)
    if arguments and arguments[0] == "tune":
        given = _tune_parser().parse_args(arguments[1:])
        book = commands.open_book(given.file, _choices(given))
        return tune(book, Options(given.method, given.time_limit, given.seed), Design(given.design), given.json)
    if arguments and arguments[0] == "check":
        given = _plan_parser("check", "Price and check the plan that stands in FILE.").parse_args(arguments[1:])
        return commands.check(commands.open_book(given.file, _choices(given), given.published_form), given.json)

    path = _window_parser().parse_args(arguments).file
    outcome = open_window(path)
    if isinstance(outcome, int):
        return outcome
    subject = path or f'the example "{EXAMPLES[0].title}"'
    say(f"{outcome}\nSolving {subject} in the terminal instead.\n")
    return commands.solve(commands.open_book(path or EXAMPLES[0].path), Options(), None, None, None)


def _window_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lotwise",
        usage="%(prog)s [FILE]\n       %(prog)s {solve,check,tune} FILE [options]",
        description="Plan what to make, how much, when and on which machine. Without a command, open the window.",
        epilog='"lotwise solve --help" lists that command\'s options, and likewise for check and tune.',
        allow_abbrev=False,
    )
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help=_FILE_HELP)
    parser.add_argument("--version", action="version", version=f"Lotwise {__version__}")
    return parser


def _file_parser(command: str, description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=f"lotwise {command}",
        description=description,
        epilog="Exit status: 0 a full plan, 1 a plan that is short or breaks a rule, 2 refused.",
        allow_abbrev=False,  # an abbreviation that works today would break when a flag is added
    )
    parser.add_argument("file", type=Path, metavar="FILE", help=_FILE_HELP)
    parser.add_argument("--json", type=Path, metavar="RESULT.json", help="write the result as JSON")
    reading = parser.add_argument_group("what the file leaves open")
    reading.add_argument("--decimal", choices=DECIMAL_MARKS, help="the decimal mark in text such as 1,250")
    reading.add_argument("--dates", choices=DATE_ORDERS, help="the order in text such as 03/04/2027")
    reading.add_argument(
        "--encoding", type=_encoding, metavar="NAME", help="of CSV files that are not Unicode, such as cp1250"
    )
    reading.add_argument("--mapping", metavar="NAME", help="a mapping that the window's import remembered, or its file")
    return parser


def _choices(given: argparse.Namespace) -> Choices:
    return choices_from(given.mapping, given.decimal, given.dates, given.encoding)


def _plan_parser(command: str, description: str) -> argparse.ArgumentParser:
    parser = _file_parser(command, description)
    parser.add_argument(
        "--published-form",
        action="store_true",
        help="time a product wheel by Ocampo and Salazar's model, in which stock jumps between runs",
    )
    return parser


def _solve_parser() -> argparse.ArgumentParser:
    parser = _plan_parser("solve", "Make a plan for FILE. Ctrl+C stops early and keeps the best plan so far.")
    parser.add_argument(
        "--method", choices=METHODS | WHEEL_METHODS, default=Options.method, help="default: %(default)s"
    )
    limits = parser.add_mutually_exclusive_group()
    limits.add_argument(
        "--work-limit",
        type=_seconds,
        metavar="W",
        help="about W seconds of work on each core, counted so that a seed repeats",
    )
    parser.add_argument("--from-plan", action="store_true", help="start from the plan in FILE, and return none worse")
    parser.add_argument(
        "--lock-changes", action="store_true", help="keep the runs that were changed in Excel, and solve the rest"
    )
    limits.add_argument(
        "--time-limit",
        type=_seconds,
        metavar="S",
        help=f"the most seconds to spend; default: the workbook's Time limit, or {DEFAULT_TIME_LIMIT:g}",
    )
    parser.add_argument("--seed", type=_seed, default=Options.seed, metavar="N", help="default: %(default)s")
    parser.add_argument("--out", type=Path, metavar="PLAN.xlsx", help="save a workbook with the data and the plan")
    parser.add_argument(
        "--set", type=_setting, action="append", default=[], metavar="NAME=VALUE", help="a parameter of the method"
    )
    return parser


def _tune_parser() -> argparse.ArgumentParser:
    parser = _file_parser("tune", "Find the parameters with which a method does best on FILE.")
    parser.epilog = None
    parser.add_argument("--method", choices=TUNABLE, default="gmop", help="default: %(default)s")
    parser.add_argument(
        "--design", choices=[design.value for design in Design], default=Design.COMPOSITE, help="default: %(default)s"
    )
    parser.add_argument(
        "--time-limit", type=_seconds, default=DEFAULT_SECONDS, metavar="S", help="for each run; default: %(default)g"
    )
    parser.add_argument("--seed", type=_seed, default=Options.seed, metavar="N", help="default: %(default)s")
    return parser


def _encoding(name: str) -> str:
    try:
        choices_from(encoding=name)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
    return name


def _setting(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name, float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f'"{text}" is not a name, =, and a number') from None


def _seconds(text: str) -> float:
    try:
        if 0 < float(text) < math.inf:
            return float(text)
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f'"{text}" is not a number of seconds above 0')


def _seed(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f'"{text}" is not a whole number, 0 or more')
    return int(text)
