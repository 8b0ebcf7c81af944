# make test-growth T=typed   cost against the size of the input; only tests/growth/test_*typed*.py

MORE_TEST_TARGETS += test-growth

# The compiler counts each basic block, and leaves the C library's searches to be counted as calls.
FLAGS_counted := -O1 -g1 -fno-builtin -U_FORTIFY_SOURCE -fsanitize-coverage=trace-pc
build/counted/obj/tests/%.o: FLAGS_counted := -O2 -g1
COUNTED_CALLS := strlen strspn strcspn strchr strstr memchr memcpy memmove memset

$(OUT)/meter: $(OUT)/obj/tests/growth/meter.o $(FAULT_SUPPORT) $(ARCHIVES)
	@$(LINK) $(COUNTED_CALLS:%=-Wl,--wrap=%) $(API_LIBS)

.PHONY: test-growth
test-growth:
	+@$(SUBMAKE) VARIANT=counted build/counted/meter
	$(PYTEST) $(sort $(wildcard tests/growth/test_*$(T)*.py))
