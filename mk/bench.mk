# make bench                  measures the daemon beside its peers
# make bench PARTS=pictures   some of it; tests/bench/run.py lists the parts

BENCH_PACKAGES := libgd-dev libcairo2-dev python3 python3-pil python3-cairo python3-opencv python3-numpy \
	nginx-light wrk $(if $(shell command -v npm),,nodejs npm)
LINT_PACKAGES += libgd-dev libcairo2-dev

.PHONY: bench
bench:
	@$(NEED) $(BUILD_PACKAGES) $(BENCH_PACKAGES)
	+@$(SUBMAKE) all build/bench/peers.so build/bench/skia/node_modules build/icons/node_modules
	PYTHONPATH=tests/http $(PYTHON) -B tests/bench/run.py $(PARTS)

build/bench/peers.so: $(call objects_in,tests/bench) $(OUT)/libraster.a
	@mkdir -p $(@D)
	@$(LINK) -shared -lgd -lcairo $(API_LIBS)

build/bench/skia/node_modules: tests/bench/skia/package.json
	@mkdir -p $(@D)
	cp $< $(@D) && cd $(@D) && npm install --no-audit --no-fund && touch node_modules
