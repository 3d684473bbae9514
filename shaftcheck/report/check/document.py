"""The report on a shaft."""

from shaftcheck.report.check.summary import summary
from shaftcheck.report.document import Document, Listing
from shaftcheck.report.locale import Locale
from studies.check import Check


def document(check: Check, source: str, say: Locale) -> Document:
    """`source` is the text of the shaft file."""
    return Document(check.comparison.shaft.title, [*summary(check, say), Listing(source)])
