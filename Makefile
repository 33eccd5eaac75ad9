PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test lint lint-cpp docs benchmark

run: .venv/installed
	$(BIN)/cosim run city

test: .venv/installed-test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist worksteal

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# Needs clang-format and ns-3.
lint-cpp: export CXXFLAGS += -Wall -Wextra -Werror
lint-cpp: .venv/installed
	clang-format --dry-run -Werror bridges/ns3/*.h bridges/ns3/*.cc bridges/ns3/examples/*.cc
	$(BIN)/cosim ns3 build
	for example in bridges/ns3/examples/*.cc; do $(BIN)/cosim ns3 build --script $$example || exit; done

docs: .venv/installed
	$(BIN)/python -c "from cosim.settings.describe import reference_page as page; print(page(), end='')" > docs/settings.md

benchmark: .venv/installed
	$(BIN)/cosim speed

$(BIN)/python:
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'Python 3.11 or later is needed: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

# The extras are large, and little of them is imported, so they are not compiled ahead.
.venv/installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check --editable ".[$*]"
	@touch $@ .venv/installed
