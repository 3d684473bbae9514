"""Mode shapes and the Campbell diagram."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from fem.modal import Spectrum
from fem.modal.campbell import campbell
from fem.modal.solver import is_round
from shaftcheck.report.locale import Locale
from shaftcheck.report.style import BLUE, FONT_SIZE, GREY, INK, RED, new_figure, tidy
from shaftmodel.arrays import Floats
from shaftmodel.shaft import Shaft
from studies.modes.study import Modes

_DRAWN = 4  # modes
_SPEEDS = 61


def _shapes(
    shaft: Shaft,
    spectrum: Spectrum,
    names: Sequence[str],
    supports: set[float],
    discs: list[float],
    say: Locale,
) -> Figure:
    count = min(len(spectrum.frequencies), _DRAWN)
    figure = new_figure(0.6 + 0.85 * count)
    panels = figure.subplots(count, 1, sharex=True, squeeze=False)[:, 0]
    x = say.convert(spectrum.x, "length")
    for axes, name, frequency, shape in zip(
        panels, names, spectrum.frequencies, spectrum.shapes, strict=False
    ):
        shape = shape / (shape[np.abs(shape).argmax()] or 1.0)
        tidy(axes).axhline(0, color=GREY, linewidth=0.6)
        axes.plot(x, shape, color=BLUE, linewidth=1.3)
        held, heavy = say.convert(np.array(sorted(supports)), "length"), spectrum.x.searchsorted(discs)
        if supports:
            axes.plot(held, 0 * held, "^", color=INK, markerfacecolor="white", label=say("support"))
        if discs:
            axes.plot(x[heavy], shape[heavy], "o", color=INK, markersize=5, label=say("disc"))
        axes.set_ylim(-1.25, 1.25)
        axes.set_yticks([-1, 0, 1])
        title = f"{name}: {say.amount(frequency, 'frequency')}, {say.amount(frequency, 'speed')}"
        axes.set_title(title, loc="left", fontsize=FONT_SIZE, pad=2)
    tidy(panels[-1], say.heading("x", "length"))
    if supports or discs:
        handles = panels[0].get_legend_handles_labels()
        figure.legend(*handles, loc="outside upper right", ncols=2, fontsize=FONT_SIZE, frameon=False)
    return figure


def lateral_shapes(modes: Modes, say: Locale) -> Figure:
    shaft, planes = modes.shaft, modes.lateral.planes
    names = [
        say("Mode {n}", n=n) + ("" if plane == "yz" else f" ({plane})") for n, plane in enumerate(planes, 1)
    ]
    return _shapes(
        shaft, modes.lateral, names, shaft.held(1) | shaft.held(2), [m.x for m in shaft.masses], say
    )


def torsional_shapes(modes: Modes, say: Locale) -> Figure:
    shaft, names = modes.shaft, [say("Mode {n}", n=n + 1) for n in range(_DRAWN)]
    discs = [disc.x for disc in shaft.masses if disc.polar_inertia]
    return _shapes(shaft, modes.torsional, names, shaft.held(3), discs, say)


def _top_speed(modes: Modes) -> float:
    """Past the running speed and the first three modes, but for one that would squash the rest."""
    low = np.concatenate([speeds[:3] for speeds in (modes.lateral.frequencies, modes.lateral.backward)])
    return 1.4 * max(float(low[low < 15 * low.min()].max()), modes.shaft.speed or 0.0)


def _branches(
    axes: Axes, speeds: Floats, whirls: Sequence[Floats], top: float, say: Locale, **style: object
) -> None:
    """A curve for each mode that comes below `top`."""
    padded = np.full((len(speeds), max(int((whirl < top).sum()) for whirl in whirls)), np.nan)
    for row, whirl in zip(padded, whirls, strict=True):
        row[: len(whirl)] = whirl[: len(row)]
    for index, branch in enumerate(padded.T):
        look = style | ({"label": None} if index else {})
        axes.plot(say.convert(speeds, "speed"), say.convert(branch, "frequency"), **look)  # type: ignore[arg-type]


def campbell_diagram(modes: Modes, say: Locale) -> Figure:
    shaft, top = modes.shaft, _top_speed(modes)
    speeds = np.linspace(1e-3 * top, top, _SPEEDS)
    forward, backward = zip(*campbell(shaft, speeds, 3 * max(map(len, modes.lateral.results))), strict=True)
    figure = new_figure(4.0)
    axes = tidy(
        figure.add_subplot(),
        say.heading(say("shaft speed"), "speed"),
        say.heading(say("whirl frequency"), "frequency"),
    )
    # On supports that differ, a mode may change its sense of whirl, so the points are not joined.
    lines = {"linestyle": "-"}, {"linestyle": "--"}
    dots = ({"linestyle": "", "marker": marker, "markersize": size} for marker, size in ((".", 3), ("x", 3)))
    ahead, behind = lines if is_round(shaft) else dots
    _branches(axes, speeds, forward, top, say, color=BLUE, label=say("forward whirl"), **ahead)
    _branches(axes, speeds, backward, top, say, color=RED, label=say("backward whirl"), **behind)

    def synchronous(at: Floats) -> tuple[Floats, Floats]:
        return say.convert(at, "speed"), say.convert(at, "frequency")

    corner = synchronous(np.array([0.0, top]))
    axes.plot(*corner, color=GREY, linewidth=0.8, label=say("once a turn"))
    marks = {"color": INK, "linestyle": "", "markersize": 5}
    axes.plot(
        *synchronous(modes.lateral.backward), "s", mfc="white", label=say("backward critical speed"), **marks
    )
    axes.plot(*synchronous(modes.lateral.forward), "o", label=say("forward critical speed"), **marks)
    if shaft.speed:
        axes.axvline(
            float(say.convert(shaft.speed, "speed")), color=INK, linestyle=":", label=say("running speed")
        )
    axes.set(xlim=corner[0], ylim=corner[1])
    figure.legend(loc="outside lower center", ncols=3, fontsize=FONT_SIZE, frameon=False)
    return figure
