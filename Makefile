# make          builds build/rasterd, build/raster and libraster; installs nothing
# make run      installs missing packages, builds, and serves on port 8080; ARGS holds its flags
# make test     installs missing packages, and runs the unit and HTTP tests under the sanitizers
# make test-all the same, then the tests that need a browser, TeX, SciPy or a build of their own
# make lint     checks format, static analysis, types and generated files
# Each file in mk/ adds one area's targets.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-print-directory

JOBS ?= $(shell nproc 2>/dev/null || echo 2)
SUBMAKE = $(MAKE) $(if $(filter -j% --jobserver%,$(MAKEFLAGS)),,-j$(JOBS))
# Debian's Python packages belong to the system's interpreter.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
NEED := mk/need-packages
BUILD_PACKAGES := gcc libc6-dev pkg-config libmicrohttpd-dev libjansson-dev libpng-dev libisal-dev \
	nettle-dev

include mk/build.mk
include $(filter-out mk/build.mk,$(sort $(wildcard mk/*.mk)))

.PHONY: all run clean
all: $(OUT)/rasterd $(OUT)/libraster.a

run:
	@$(NEED) $(BUILD_PACKAGES)
	+@$(SUBMAKE) all
	exec build/rasterd $(ARGS)

clean:
	rm -rf build
