"""Words and numbers that the tables of several studies share."""

from shaftcheck.report.locale import Locale
from shaftmodel.messages import Message

BEHAVIOURS = {
    "monotone": Message("monotone"),
    "oscillatory": Message("oscillatory"),
    "divergent": Message("divergent"),
    "converged": Message("converged"),
    "scattered": Message("scattered"),
    "unsettled": Message("unsettled"),
    "singular": Message("singular"),
    "exact": Message("exact"),
}


def cell(value: float | None, say: Locale, kind: str = "number", digits: int = 4) -> str:
    return "-" if value is None else say.number(value, kind, digits)
