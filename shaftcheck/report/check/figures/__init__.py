"""The figures of a shaft."""

from shaftcheck.report.check.figures.diagrams import diagrams_figure
from shaftcheck.report.check.figures.drawing import drawing_block
from shaftcheck.report.check.figures.free_body import free_body_figure
from shaftcheck.report.check.figures.mohr import mohr_figure

__all__ = ["diagrams_figure", "drawing_block", "free_body_figure", "mohr_figure"]
