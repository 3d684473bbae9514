"""The 3D views of a solved bar or shaft."""

from typing import Any

from shaftcheck.report.locale import Locale
from shaftcheck.report.solid.graphics import has_screen, new_plotter, png, pyvista
from shaftcheck.report.solid.scene import Checked, scene_of
from shaftmodel.errors import InputError, SetupError


def view(
    check: Checked,
    quantity: str,
    say: Locale,
    *,
    cut: bool = False,
    section: bool = False,
    notch: str | None = None,
    off_screen: bool | None = None,
) -> Any:
    """A `pyvista.Plotter` of `von_mises`, `shear`, `principal` or the `deformed` shape.

    A stress is on the surface, on a `cut` along the axis, or on a cross-`section` beside the formula's.
    `notch` names a local model to show in place of the whole.
    """
    from shaftcheck.report.solid import drawing  # it needs matplotlib, which the terminal summary does not

    choices = [*drawing.STRESSES] if cut or section else [*drawing.STRESSES, "deformed"]
    if quantity not in choices:
        raise InputError('"{value}" is not one of {choices}.', value=quantity, choices=choices)
    scene = scene_of(check, notch)
    if section and scene.section is None:
        raise InputError("No section of this model is clear of loads, supports and notches.")
    plotter = new_plotter((1500, 640 if scene.shaft else 800), off_screen=off_screen, title="shaftcheck")
    if section:
        drawing.draw_section(plotter, scene, quantity, say)
    elif quantity == "deformed":
        drawing.draw_deformed(plotter, scene, say)
    else:
        drawing.draw_stress(plotter, scene, quantity, say, cut)
    return plotter


def picture(check: Checked, quantity: str, say: Locale, **how: Any) -> bytes:
    return png(view(check, quantity, say, off_screen=True, **how))


def show(check: Checked, say: Locale) -> None:
    pyvista()
    if not has_screen():
        raise SetupError("--show needs a screen, and there is none. Use --report or --export in its place.")
    view(check, "von_mises", say).show()
