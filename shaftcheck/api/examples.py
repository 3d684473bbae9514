"""The bundled shaft files."""

import tomllib
from pathlib import Path

from shaftcheck.api.shaft import Shaft
from shaftmodel.errors import InputError

_FOLDER = Path(__file__).parent.parent / "examples"


def example_titles() -> dict[str, str]:
    files = sorted(_FOLDER.glob("*.toml"), key=lambda path: path.stem)
    return {path.stem: tomllib.loads(path.read_text(encoding="utf-8"))["title"] for path in files}


def example_text(name: str) -> str:
    names = list(example_titles())
    if (stem := name.strip().lower().removesuffix(".toml")) not in names:
        raise InputError('There is no example "{name}". Use one of: {names}.', name=name, names=names)
    return (_FOLDER / f"{stem}.toml").read_text(encoding="utf-8")


def example(name: str) -> Shaft:
    """A bundled shaft, by the name that `shaftcheck example` lists."""
    return Shaft.from_toml(example_text(name))
