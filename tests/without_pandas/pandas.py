"""Hides pandas from the processes that the tests start. See `plain_install` in conftest.py."""

raise ModuleNotFoundError("No module named 'pandas'", name="pandas")
