"""The Timoshenko beam elements of a first course, which have an error that refinement reduces."""

from fem.classroom.element import ELEMENTS, Element
from fem.classroom.model import Model, nodes

__all__ = ["ELEMENTS", "Element", "Model", "nodes"]
