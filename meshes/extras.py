"""The packages of the optional extra `solid`, imported when they are needed."""

from importlib import import_module
from typing import Any

from shaftmodel.errors import SetupError


def require(package: str) -> Any:
    """The package, or a `SetupError` that says how to install it."""
    try:
        return import_module(package)
    except ImportError:
        raise SetupError(
            "The 3D solid needs {package}. Install it with: {command}",
            package=package,
            command='pip install "shaftcheck[solid]"',
        ) from None
