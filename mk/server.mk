# make test-threads           concurrent requests under ThreadSanitizer
# make test-microhttpd        the server against libmicrohttpd 1.0, from conda-forge by micromamba
# make test-metrics           the metrics page, as promtool judges it
# make test-load SCALE=0.02   the long tests of tests/load, at a fraction of their size
# make test-load T=limits     only tests/load/test_*limits*.py

MORE_TEST_TARGETS += test-threads test-metrics
SCALE ?= 1

$(OUT)/tests/unit/test_server_machine: $(OUT)/obj/server/machine.o
$(OUT)/tests/unit/test_server_json_memory: $(OUT)/obj/server/json_memory.o
$(OUT)/tests/unit/test_server_headers: \
	$(patsubst %,$(OUT)/obj/server/%.o,headers option exchange memory workspace)

.PHONY: test-threads test-metrics test-load test-microhttpd
test-threads:
	+@$(SUBMAKE) VARIANT=tsan all
	RASTERD=build/tsan/rasterd $(PYTEST) tests/http/test_server_threads.py

test-metrics: build/promtool
	+@$(SUBMAKE) VARIANT=asan all
	RASTERD=build/asan/rasterd $(PYTEST) tests/load/test_metrics.py

# Debian 13's, and the newest.
MICROHTTPD_VERSIONS ?= 1.0.1 1.0.10

test-microhttpd:
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	+@$(SUBMAKE) VARIANT=asan $(MICROHTTPD_VERSIONS:%=build/asan/microhttpd-%/rasterd)
	set -e; for version in $(MICROHTTPD_VERSIONS); do \
		MICROHTTPD=$$version RASTERD=build/asan/microhttpd-$$version/rasterd \
		$(PYTEST_IN_PARALLEL) tests/http/test_server_*.py; done

build/microhttpd/%/lib:
	micromamba create -q -y -p $(CURDIR)/$(@D) --override-channels -c conda-forge libmicrohttpd=$*

# Nettle comes from there too, since that GnuTLS needs its own.
$(OUT)/microhttpd-%/rasterd: $(wildcard server/*.[ch]) $(ARCHIVES) | build/microhttpd/%/lib
	@mkdir -p $(@D)
	@echo "LINK $@"
	@$(CC) -isystem $(dir $|)include $(SOURCE_FLAGS) $(WARNINGS) $(CODE_FLAGS) -o $@ \
		$(filter %.c %.a,$^) -L$| -Wl,-rpath,$(CURDIR)/$| $(SERVER_LIBS) $(API_LIBS)

test-load: build/promtool
	@$(NEED) $(BUILD_PACKAGES) $(TEST_PACKAGES)
	+@$(SUBMAKE) all build/tests/load/deadlines
	RASTERD=build/rasterd SCALE=$(SCALE) $(PYTEST) $(sort $(wildcard tests/load/test_*$(T)*.py))

build/promtool:
	@tests/load/get-promtool $@

$(OUT)/tests/load/deadlines: $(OUT)/obj/tests/load/deadlines.o $(FAULT_SUPPORT) $(ARCHIVES)
	@mkdir -p $(@D)
	@$(LINK) -Wl,--wrap=clock_gettime $(API_LIBS)
