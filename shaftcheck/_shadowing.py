"""The internal packages have everyday names, which a user's own fem.py could take."""

import sys
from importlib.util import find_spec
from pathlib import Path

INTERNAL = ("studies", "analytic", "fem", "meshes", "shaftmodel")


def require_own_packages() -> None:
    home = Path(__file__).resolve().parent.parent
    for name in INTERNAL:
        spec = sys.modules[name].__spec__ if name in sys.modules else find_spec(name)
        origin = spec and (spec.origin or next(iter(spec.submodule_search_locations or ()), None))
        if not origin or Path(origin).resolve().parent != home / name:
            raise ImportError(
                f'shaftcheck needs its own package "{name}", but {origin or "another module"} has that name '
                "and hides it. Rename that file or folder, or run Python from another folder."
            )
