PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
# pytest's own `auto` counts physical cores, which is one on a machine with two hyperthreads.
CORES := $(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

.PHONY: install demo test programs test-all lint lint-python lint-sql docs translations lock

install: $(INSTALLED)

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	$(BIN)/python -m compileall -q assets despacho orchestration solvers
	$(BIN)/python -m assets.engine.precompile
	touch $@

demo: install
	$(BIN)/despacho demo

test: install
	$(BIN)/pytest --quiet --numprocesses $(CORES) --dist loadgroup -m "not slow"

programs:
	sh .ci/install-programs git chromium postgresql redis-server

# Many slow tests wait for a server, so one worker more than there are cores keeps the cores busy.
test-all: programs test
	$(BIN)/pytest --quiet --numprocesses $$(($(CORES) + 1)) --dist loadgroup -m slow

lint: lint-python lint-sql

lint-python: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

lint-sql: install
	$(BIN)/sqlfluff lint --processes 0 dbt_project/models dbt_project/tests dbt_project/analyses

docs: install
	$(BIN)/python -m assets.engine.input_sources
	$(BIN)/python -m docs.reference

translations: install
	$(BIN)/python -m assets.language.update

# Needs uv. Unlike uv.lock, this file holds no addresses.
lock:
	uv pip compile pyproject.toml --extra dev --extra cluster --universal --python-version 3.11 --no-header --no-annotate --output-file requirements.lock
