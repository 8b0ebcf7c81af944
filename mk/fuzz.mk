# make fuzz                 runs each libFuzzer target for ten minutes, under the sanitizers
# make fuzz FUZZ_SECONDS=30 FUZZ_TARGETS='request csv'
# A find is saved under build/fuzz/finds. Once fixed it goes in tests/fuzz/finds, for `make test`.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= request query number table csv path hand-in
FUZZ_PACKAGES := clang libclang-rt-dev llvm

# Clang 14 does not define the macro by which the allocators know of AddressSanitizer.
FLAGS_fuzz := -O1 -g1 -fno-omit-frame-pointer -D__SANITIZE_ADDRESS__ -fno-sanitize-recover=all \
	-fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow
# Tracing each comparison helps with text, and only slows a pixel loop.
build/fuzz/obj/lib/%.o build/fuzz/obj/api/figure/kit/%.o: \
	FLAGS_fuzz += -fno-sanitize-coverage=trace-cmp
build/fuzz/obj/tests/%.o: FLAGS_fuzz += -fno-sanitize=fuzzer-no-link

FAULT_SUPPORT := $(call objects_in,tests/fuzz/support) $(OUT)/obj/server/json_memory.o
FUZZ_OBJECTS := $(call objects_in,tests/fuzz/targets) $(FAULT_SUPPORT)

$(OUT)/tests/unit/test_faults_finds: $(FUZZ_OBJECTS)
$(OUT)/tests/unit/test_faults_memory $(OUT)/tests/unit/test_faults_budget: $(FAULT_SUPPORT)
$(OUT)/tests/unit/test_faults_budget: private LDFLAGS += -Wl,--wrap=rs_work
$(OUT)/tests/unit/test_marking_search: $(FAULT_SUPPORT)

$(OUT)/fuzzer: $(call objects_in,tests/fuzz/driver) $(FUZZ_OBJECTS) $(ARCHIVES)
	@$(LINK) -fsanitize=fuzzer $(API_LIBS)

.PHONY: fuzz
fuzz:
	@$(NEED) $(BUILD_PACKAGES) $(FUZZ_PACKAGES)
	+@$(SUBMAKE) VARIANT=fuzz CC=clang build/fuzz/fuzzer
	@set -e; for target in $(FUZZ_TARGETS); do tests/fuzz/run $$target $(FUZZ_SECONDS); done
