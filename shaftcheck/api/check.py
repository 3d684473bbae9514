"""`check` and its result."""

from shaftcheck.api.shaft import Shaft, ShaftLike, as_shaft
from shaftcheck.report.document import Block, Document
from shaftcheck.report.locale import Locale
from shaftcheck.result import Result
from studies.check import Check, check_shaft


class CheckResult(Result[Check]):
    """A checked shaft."""

    _main_figure = "diagrams"

    def __init__(self, outcome: Check, shaft: Shaft) -> None:
        super().__init__(outcome)
        self._shaft = shaft

    def _summary(self, say: Locale) -> list[Block]:
        from shaftcheck.report.check.summary import summary

        return summary(self._outcome, say)

    def _document(self, say: Locale) -> Document:
        from shaftcheck.report.check.document import document

        return document(self._outcome, self._shaft.to_toml(), say)


def check(shaft: ShaftLike) -> CheckResult:
    described = as_shaft(shaft)
    model = described._model()
    with described._naming_file():
        return CheckResult(check_shaft(model), described)
