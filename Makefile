# `make` builds the example into output/. It needs only Python 3.11+ and make, and sets up .venv by itself.

ifeq ($(OS),Windows_NT)
PYTHON ?= python
PY := .venv/Scripts/python
else
PYTHON ?= python3
PY := .venv/bin/python
endif

TASK ?= bubble-fermenter
READY := .venv/ready
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)
TEX := texlive-xetex texlive-lang-cyrillic texlive-fonts-recommended lmodern latexmk \
       fonts-liberation2 fonts-texgyre-math fonts-osifont

.PHONY: example test sweep lint wheel tex bench gallery clean

example: $(READY)
	$(PY) -m zapiska build $(TASK)

$(READY): pyproject.toml requirements-dev.txt
	$(PYTHON) -m venv .venv
	$(PY) -m pip install --quiet -r requirements-dev.txt
	$(PY) -m pip install --quiet --no-deps --editable .
	$(PY) -c "open('$(READY)', 'w')"

test: $(READY)
	$(PY) -m pytest -n auto --dist loadfile

sweep: export ZAPISKA_SWEEP = full
sweep: $(READY)
	$(PY) -m pytest -n auto --dist worksteal tests/recipes/test_every_recipe.py tests/recipes/test_hostile_numbers.py

lint: $(READY)
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) tools/typecheck.py

wheel: $(READY)
	$(PY) -m build --wheel

tex:
	$(SUDO) apt-get update -qq
	$(SUDO) env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $(TEX)

bench: $(READY)
	$(PY) tools/bench.py

gallery: $(READY)
	$(PY) tools/gallery.py

clean:
	$(PYTHON) -c "import shutil; [shutil.rmtree(name, True) for name in ('.venv', 'build', 'dist', 'zapiska.egg-info')]"
