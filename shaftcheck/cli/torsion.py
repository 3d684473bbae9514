"""`shaftcheck torsion`"""

from argparse import ArgumentParser, Namespace
from functools import partial

from shaftcheck.api.torsion import read_bar, run_torsion
from shaftcheck.cli.session import add_common_flags
from shaftcheck.cli.solid import add_solid_flags
from shaftcheck.cli.with_solid import run_with_solid
from shaftcheck.report.locale import Locale
from shaftmodel.messages import Message

_FLAGS = {
    "diameter": Message("outer diameter; left out, it is found from the limits"),
    "bore": Message("inner diameter of a tube"),
    "bore_ratio": Message("inner over outer diameter"),
    "length": Message("length"),
    "G": Message("shear modulus; left out, it is found from a measured --twist"),
    "E": Message("Young's modulus, in place of G"),
    "nu": Message("Poisson's ratio (0.3)"),
    "torque": Message("torque; left out, it is found from power and speed, or from the limits"),
    "power": Message("power, such as 15kW, 20hp or 20CV"),
    "speed": Message("speed, such as 1450rpm or 25Hz"),
    "shear_stress": Message("allowed shear stress"),
    "twist": Message("allowed angle of twist, or the measured one if G is unknown"),
    "twist_rate": Message("allowed twist per length, such as 0.25deg/m"),
}


def add_arguments(parser: ArgumentParser, say: Locale) -> None:
    for name, words in _FLAGS.items():
        flags = dict.fromkeys(f"--{spelling.replace('_', '-')}" for spelling in (name, name.lower()))
        parser.add_argument(*flags, dest=name, metavar=say("VALUE"), help=say(words))
    add_solid_flags(parser, say)
    add_common_flags(parser, say)


def run(args: Namespace, say: Locale) -> int:
    values = {name: getattr(args, name) for name in _FLAGS}
    return run_with_solid(partial(run_torsion, read_bar(values, args.decimal)), args, say)
