QGIS ?= 3.44
RUN = QGIS=$(QGIS) tools/run

.PHONY: demo images test lint bench zip translations reference

demo:
	$(RUN) python -m aep.tools.demo build/demo

images: demo
	$(RUN) python -m aep.tools.make_images build/demo docs/images

test:
	$(RUN) python -P -m pytest -n 2 --dist loadfile --no-loadscope-reorder $(ARGS)

lint:
	$(RUN) ruff check .
	$(RUN) ruff format --check .
	$(RUN) sh -c 'cd "$$QGIS_PLUGINPATH" && mypy --config-file aep/pyproject.toml -p aep'

bench:
	$(RUN) python -m aep.tests.benchmarks $(ARGS)

zip:
	$(RUN) python tools/make_zip.py dist/aep.zip
	$(RUN) bandit --quiet --recursive __init__.py aep_plugin processing

translations:
	$(RUN) python tools/translations.py update

reference:
	$(RUN) python -m aep.tools.make_reference
