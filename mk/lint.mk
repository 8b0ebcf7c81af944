# make format             rewrites C and Python in the project's format
# make tidy FILES='a.c'   clang-tidy on some files
# Other files of mk/ add to LINT_PACKAGES and LINT_TARGETS.

LINT_PACKAGES += clang-format clang-tidy black flake8 mypy shellcheck check python3-pytest
LINT_TARGETS += lint-format lint-layers lint-python lint-shell tidy

project_files = $(sort $(shell find lib api server clients tests mk docs .ci \
	-name node_modules -prune -o -name build -prune -o -type f \( $(1) \) -print 2>/dev/null))
C_FILES = $(call project_files,-name '*.[ch]' -o -name '*.cpp')
PYTHON_FILES = $(call project_files,-name '*.py')
TYPED_PYTHON_FILES = $(filter-out tests/%,$(PYTHON_FILES))
SHELL_FILES = $(shell grep -lE '^.!.*(/| )(ba)?sh$$' $(call project_files,-name '*.sh' -o ! -name '*.*'))
FILES ?= $(filter %.c,$(C_FILES))
MYPY = $(PYTHON) -m mypy --strict --ignore-missing-imports --cache-dir build/mypy

.PHONY: lint format tidy lint-format lint-layers lint-python lint-shell
lint:
	@$(NEED) $(BUILD_PACKAGES) $(LINT_PACKAGES)
	@set -e; for target in $(LINT_TARGETS); do echo "make $$target"; $(MAKE) $$target; done

format:
	@clang-format -i $(C_FILES)
	@$(PYTHON) -m black -q -l 100 $(PYTHON_FILES)

lint-format:
	@clang-format --dry-run -Werror $(C_FILES)
	@$(PYTHON) -m black -q -l 100 --check --diff $(PYTHON_FILES)

lint-layers:
	+@$(SUBMAKE) -s $(ARCHIVES)
	@$(PYTHON) mk/check_layers.py $(ARCHIVES)
	@$(PYTEST) tests/lint

lint-python:
	@$(PYTHON) -m flake8 $(PYTHON_FILES)
	@$(if $(TYPED_PYTHON_FILES),$(MYPY) $(TYPED_PYTHON_FILES))

lint-shell:
	@shellcheck $(SHELL_FILES)

# One file a run: clang-tidy 14 carries analyser state from file to file.
tidy:
	@printf '%s\n' $(FILES) | xargs -P $(JOBS) -I {} \
		clang-tidy --quiet {} -- $(SOURCE_FLAGS) -fno-caret-diagnostics
