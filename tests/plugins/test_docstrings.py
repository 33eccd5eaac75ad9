"""The docs send a plug-in's author to these classes' docstrings."""

import ast
import inspect
from dataclasses import fields

import pytest

from cosim import plugins

CLASSES = (
    "Protocol",
    "Context",
    "Attacker",
    "Detector",
    "Strategy",
    "Lifetime",
    "Certificates",
    "Calibration",
    "Results",
    "Vehicle",
)


@pytest.mark.parametrize("name", CLASSES)
def test_every_public_member_has_one(name):
    body = ast.parse(inspect.getsource(getattr(plugins, name))).body[0].body
    documented = {}
    for node, following in zip(body, [*body[1:], None], strict=True):
        if isinstance(node, ast.FunctionDef):
            documented[node.name] = bool(ast.get_docstring(node))
        elif isinstance(node, ast.AnnAssign):
            documented[node.target.id] = isinstance(following, ast.Expr)
    assert documented
    assert [member for member, is_so in documented.items() if not is_so and member[0] != "_"] == []


def test_help_explains_each_field_of_costs():
    assert [field.name for field in fields(plugins.Costs) if f" {field.name}: " not in plugins.Costs.__doc__] == []
