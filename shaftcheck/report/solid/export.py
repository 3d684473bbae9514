"""Writing the solid for other programs."""

from os import PathLike
from pathlib import Path

from meshes.extras import require
from meshes.results import FORMATS, write_field
from shaftcheck.files import replacing, require_writable, write_atomically
from shaftcheck.report.solid.scene import Checked
from shaftmodel.errors import InputError

_DECK = ".inp"


def require_exportable(path: Path) -> None:
    if path.suffix.lower() not in (*FORMATS, _DECK):
        raise InputError(
            "Cannot export {path}: its name must end in one of {choices}.",
            path=path,
            choices=[*FORMATS, _DECK],
        )
    require_writable(path)
    if path.suffix.lower() != _DECK:
        require("meshio")


def export(check: Checked, path: str | PathLike[str]) -> None:
    """Write the results as .vtu, .xdmf or .msh, or the model as a CalculiX or Abaqus deck, .inp."""
    path = Path(path)
    require_exportable(path)
    if path.suffix.lower() == _DECK:
        write_atomically(path, check.deck())
    else:
        with replacing(path) as scratch:
            write_field(check.field, scratch)
