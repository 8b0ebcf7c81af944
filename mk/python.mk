# make wheel   builds the Python client's wheel in build/, offline
# Its tests are tests/http/test_python*.py: make test-http T=python

WHEEL_PACKAGES := python3 python3-pip python3-setuptools python3-wheel
MORE_TEST_PACKAGES += $(WHEEL_PACKAGES) python3-venv mypy
LINT_TARGETS += lint-python-client
WHEEL_DIR ?= build

.PHONY: wheel lint-python-client
# From a copy, since setuptools leaves its work beside the source.
wheel:
	@$(NEED) $(WHEEL_PACKAGES)
	@copy=$$(mktemp -d) && trap 'rm -rf "$$copy"' EXIT && cp -R clients/python/. "$$copy" && \
		$(PYTHON) -m pip wheel --quiet --no-index --no-deps --no-build-isolation --no-cache-dir \
		--disable-pip-version-check --wheel-dir "$(WHEEL_DIR)" "$$copy"
	@ls "$(WHEEL_DIR)"/rasterd-*.whl

lint-python-client:
	@$(MYPY) --python-version 3.9 clients/python/rasterd
