"""`shaftcheck modes FILE`"""

from argparse import ArgumentParser, Namespace

from shaftcheck.api.modes import modes
from shaftcheck.api.shaft import Shaft
from shaftcheck.cli.session import add_common_flags, finish, prepare
from shaftcheck.report.locale import Locale


def add_arguments(parser: ArgumentParser, say: Locale) -> None:
    parser.add_argument("file", metavar="FILE", help=say("the shaft file"))
    add_common_flags(parser, say)


def run(args: Namespace, say: Locale) -> int:
    shaft = Shaft.load(args.file, decimal=args.decimal)
    prepare(args)
    return finish(modes(shaft), args, say)
