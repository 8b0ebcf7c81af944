# make test-vector           vector scenes against librsvg, with a seeded sample of npm's @mdi/js
# make test-vector EVERY=1   with every icon

VECTOR_PACKAGES = librsvg2-bin $(NODE_PACKAGES)
MORE_TEST_PACKAGES += $(VECTOR_PACKAGES)
MORE_TEST_TARGETS += test-vector

build/icons/node_modules: tests/vector/package.json
	@$(NEED) $(VECTOR_PACKAGES)
	mkdir -p $(@D) && cp $< $(@D)
	cd $(@D) && npm install --ignore-scripts --no-audit --no-fund && touch node_modules

.PHONY: test-vector
test-vector: build/icons/node_modules
	+@$(SUBMAKE) all
	RASTERD=build/rasterd $(PYTEST) -n $(JOBS) $(if $(EVERY),-rA) tests/vector
