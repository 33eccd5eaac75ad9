"""Our radios against published delivery curves and against ns-3, and the model beside measurements on real roads."""

from cosim.study.validation.comparison import Check
from cosim.study.validation.field import Beside
from cosim.study.validation.procedure import validate

__all__ = ["Beside", "Check", "validate"]
