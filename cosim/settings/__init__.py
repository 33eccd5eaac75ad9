"""The settings model and scenario files."""

from cosim.base import modules  # noqa: F401  It has to see the plug-ins being imported.
from cosim.settings.model import Settings

__all__ = ["Settings"]
