"""The errors that reach users. Each says the place, the cause and the remedy."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self

from shaftmodel.messages import Message


class ShaftError(Exception):
    """The base of every error that shaftcheck raises on purpose."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.message = Message(template, **values)

    def at(self, place: Message | str) -> Self:
        """Put the place (a file, an entry, a key, a flag) in front of the message."""
        self.message = Message("{place}: {cause}", place=place, cause=self.message)
        return self

    def __str__(self) -> str:
        return str(self.message)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class InputError(ShaftError, ValueError):
    """The input is unusable."""


class SolveError(ShaftError):
    """A solver could not reach an answer that it can vouch for."""


class SetupError(ShaftError):
    """An optional package or a system library is missing."""


@contextmanager
def naming(place: Message | str) -> Iterator[None]:
    """Put that place in front of any `InputError` that the block raises."""
    try:
        yield
    except InputError as error:
        raise error.at(place) from None
