"""A document as one HTML file that needs no network and runs no script."""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from shaftcheck.report.document import Block, Document
from shaftcheck.report.locale import Locale
from shaftcheck.report.pages import page

_MEDIA = {"svg": "image/svg+xml", "png": "image/png", "text": "text/plain;charset=utf-8"}


def _data_url(data: bytes | str, format: str) -> str:
    return (
        f"data:{_MEDIA[format]};base64,{b64encode(data.encode() if isinstance(data, str) else data).decode()}"
    )


@cache
def _templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("shaftcheck.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["data_url"] = _data_url
    return environment


def html_page(document: Document, say: Locale) -> str:
    return _templates().get_template("report.html").render(page(document.title, document.blocks, say))


def html_fragment(blocks: Sequence[Block], say: Locale) -> str:
    """The blocks with a style that reaches nothing else on the host's page."""
    return _templates().get_template("fragment.html").render(page("", blocks, say))
