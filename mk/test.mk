# make test-unit T=line    only the C tests with "line" in their file's name, or their folder's
#                          under tests/ops
# make test-http T=line    the same for the Python tests and the .jsonl cases
# make test-extra T=line   those of them that are marked `extra`
# make test-samples        those marked `sample`
# Other files of mk/ add to MORE_TEST_PACKAGES and MORE_TEST_TARGETS, for `make test-all`.

TEST_PACKAGES := check pngcheck curl python3 python3-pytest python3-pytest-xdist python3-pil \
	python3-numpy python3-jsonschema
# Independent peers: lines and circles, clipping, splines; and pdflatex, for worksheets and tables.
MORE_TEST_PACKAGES += python3-skimage python3-shapely python3-scipy texlive-latex-base
MORE_TEST_TARGETS += test-extra test-samples

PYTEST = $(PYTHON) -B -m pytest -q
# Many of the tests mostly wait.
PYTEST_IN_PARALLEL = $(PYTEST) --dist loadfile -n $(shell expr $(JOBS) + 1)
# Files that match a pattern in which % stands for T, or for anything in a folder that T names.
chosen = $(wildcard $(subst %,*$(T)*,tests/$(1)/$(2) tests/ops/*/$(2)) \
	$(subst %,*,tests/ops/*$(T)*/$(2)))
NO_MATCH = $(error No test matches T=$(T))
UNIT_TESTS := $(patsubst %.c,$(OUT)/%,$(sort $(call chosen,unit,test_%.c)))
HTTP_TESTS = $(or $(sort $(call chosen,http,test_%.py) $(call chosen,http,%.jsonl)),$(NO_MATCH))

.PHONY: test test-all test-unit test-http test-extra test-samples run-unit-tests
test:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	@$(MAKE) test-unit
	@$(MAKE) test-http

test-all: test
	@$(NEED) $(MORE_TEST_PACKAGES)
	@set -e; for target in $(MORE_TEST_TARGETS); do $(MAKE) $$target; done

test-unit:
	$(if $(UNIT_TESTS),,$(NO_MATCH))
	+@$(SUBMAKE) VARIANT=asan run-unit-tests

test-http:
	+@$(SUBMAKE) VARIANT=asan all
	RASTERD=build/asan/rasterd $(PYTEST_IN_PARALLEL) -m 'not extra and not sample' $(HTTP_TESTS)

test-extra:
	+@$(SUBMAKE) VARIANT=asan all
	RASTERD=build/asan/rasterd $(PYTEST) -m extra $(HTTP_TESTS)

test-samples:
	+@$(SUBMAKE) all
	RASTERD=build/rasterd $(PYTEST) -n $(JOBS) -m sample $(HTTP_TESTS)

$(UNIT_TESTS): $(OUT)/%: $(OUT)/obj/%.o $(call objects_in,tests/unit/support) $(ARCHIVES)
	@mkdir -p $(@D)
	@$(LINK) $(API_LIBS) $(call package_flags,--libs,check)

# The slowest starts first, and runs while the others are built.
run-unit-tests: $(addsuffix .run,$(filter %faults_memory,$(UNIT_TESTS)) $(UNIT_TESTS))
$(OUT)/tests/%.run: $(OUT)/tests/%
	@$<
