# make generated   rewrites the files that are made from the registry
# make pictures    redraws docs/images from the requests printed in the docs

LINT_PACKAGES += python3
LINT_TARGETS += lint-generated

.PHONY: generated lint-generated pictures
generated:
	+@$(SUBMAKE) all
	$(PYTHON) mk/generate_reference.py build/rasterd
	node clients/tools/generate_types.js

lint-generated:
	+@$(SUBMAKE) -s all
	@$(PYTHON) mk/generate_reference.py build/rasterd --check
	@node clients/tools/generate_types.js --check

pictures:
	+@$(SUBMAKE) all
	REDRAW=1 $(PYTEST) tests/http/test_docs.py
