"""Tables, pictures and files of the 3D solid. pyvista is imported only when something is drawn."""

from shaftcheck.report.solid.bar import bar_blocks, bar_summary
from shaftcheck.report.solid.export import export
from shaftcheck.report.solid.shaft import shaft_blocks, shaft_summary
from shaftcheck.report.solid.views import view

__all__ = ["bar_blocks", "bar_summary", "export", "shaft_blocks", "shaft_summary", "view"]
