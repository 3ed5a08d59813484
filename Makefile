VENV ?= .venv
PYTHON = /usr/bin/python3
export VENV
export QT_QPA_PLATFORM = offscreen

.PHONY: demo test lint benchmark package generated setup setup-tests

demo: setup
	$(PYTHON) scripts/demo.py build/demo

test: setup-tests
	$(VENV)/bin/pytest -n 2 --dist loadfile $(TESTS)

lint: setup-tests
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	$(VENV)/bin/flake8
	bash scripts/typecheck.sh

benchmark: setup-tests
	PYTHONPATH="$(CURDIR)/scripts" $(VENV)/bin/python benchmark/run.py $(ARGS)

package:
	$(PYTHON) scripts/package.py dist

# The files that derive from the declarations: translations, QML styles, the Processing model and reference pages.
generated: setup-tests
	$(PYTHON) scripts/translations.py
	$(PYTHON) scripts/write_styles.py
	$(PYTHON) scripts/write_delivery_model.py
	$(PYTHON) scripts/write_reference.py

setup:
	@bash scripts/setup.sh

setup-tests:
	@bash scripts/setup.sh tests
