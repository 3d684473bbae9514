"""`shaftcheck check FILE`"""

from argparse import ArgumentParser, Namespace
from functools import partial

from shaftcheck.api.check import run_check
from shaftcheck.api.shaft import Shaft
from shaftcheck.cli.session import add_common_flags
from shaftcheck.cli.solid import add_solid_flags
from shaftcheck.cli.with_solid import run_with_solid
from shaftcheck.report.locale import Locale


def add_arguments(parser: ArgumentParser, say: Locale) -> None:
    parser.add_argument("file", metavar="FILE", help=say("the shaft file"))
    add_solid_flags(parser, say)
    add_common_flags(parser, say)


def run(args: Namespace, say: Locale) -> int:
    shaft = Shaft.load(args.file, decimal=args.decimal)
    return run_with_solid(partial(run_check, shaft), args, say)
