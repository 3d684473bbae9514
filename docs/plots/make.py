"""Remakes the plots of how-good.md: python docs/plots/make.py"""

import io
from pathlib import Path

from PIL import Image

from shaftcheck import Shaft, study
from shaftcheck.report.images import saved


def keep(result, figure: str, name: str) -> None:
    """In few colours, so that the files stay small."""
    picture = Image.open(io.BytesIO(saved(result.plot(figure), "png", 120))).convert("RGB")
    picture.quantize(64, Image.Quantize.MAXCOVERAGE).save(Path(__file__).with_name(name), optimize=True)


def bar(length: str) -> Shaft:
    return Shaft().material(E="210 GPa").segment(length, "40 mm").support(0, type="fixed")


if __name__ == "__main__":
    slenderness = study.slenderness()
    keep(slenderness, "shortfall", "shortfall.png")
    keep(slenderness, "ends", "ends.png")
    keep(study.convergence(bar("1 m").force("1 m", y="1 kN")), "errors-by-size", "beam.png")
    twisted = bar("120 mm").torque("120 mm", value="1 kN*m")
    keep(study.convergence(twisted, solid=True), "errors-by-unknowns", "solid.png")
