# make build-packages   installs the packages that `make` needs
# make test-install     installs into a temporary folder, and uses what is there
# These are slow, and no part of `make test-all`:
# make test-container   builds the image, with Docker or else buildah, and renders through it
# make test-package     the Debian package, and an install from a fresh clone
# make test-manifests   the Compose file and the Kubernetes manifests against their schemas
# make test-portable    a build without ISA-L, and one for arm64 under qemu

MORE_TEST_PACKAGES += mandoc g++
MORE_TEST_TARGETS += test-install
LINT_PACKAGES += yamllint
LINT_TARGETS += lint-yaml

.PHONY: build-packages image-root lint-yaml proxy-packages choose-compressor
.PHONY: test-install test-container test-package test-manifests test-portable

# The Dockerfile's two steps.
IMAGE_ROOT ?= build/image
build-packages:
	@$(NEED) $(BUILD_PACKAGES)

image-root: $(OUT)/rasterd
	server/deploy/gather-image $< $(IMAGE_ROOT) $(EMBEDDED_PACKAGES)

lint-yaml:
	@yamllint --strict -d '{extends: default, rules: {line-length: {max: 100}}}' server/deploy

test-install:
	+@$(SUBMAKE) all
	$(PYTEST) tests/deploy/test_install.py

test-container:
	@$(NEED) python3-pytest python3-pil
	@docker info >/dev/null 2>&1 || $(NEED) buildah debootstrap
	$(PYTEST) -s tests/deploy/test_container.py

test-package: deb
	@$(NEED) python3-pytest python3-pil git lintian systemd strace
	$(PYTEST) -s tests/deploy/test_package.py

test-manifests:
	@$(NEED) python3-pytest python3-pil python3-yaml $(if $(shell command -v npm),,nodejs npm)
	@docker compose version >/dev/null 2>&1 || $(NEED) docker-compose
	mkdir -p build/manifests && cp tests/deploy/package.json build/manifests
	cd build/manifests && npm install --no-audit --no-fund
	$(PYTEST) tests/deploy/test_manifests.py

test-load: proxy-packages
proxy-packages:
	@$(NEED) haproxy openssl python3-yaml

# So that `make ISAL=` takes effect in a tree that is already built, and the other way round.
COMPRESSOR := $(OUT)/obj/compressor-$(or $(ISAL),zlib)
$(patsubst %.c,$(OUT)/obj/%.o,$(shell grep -rls --include="*.c" RS_HAVE_ISAL lib api server)): \
	$(COMPRESSOR)
$(COMPRESSOR): choose-compressor
	@test -e $@ || { mkdir -p $(@D); rm -f $(@D)/compressor-*; touch $@; }

ARM64_ROOT := $(CURDIR)/build/arm64/root
# The cross compiler would else mix its own C library's headers with these.
ARM64_CC := aarch64-linux-gnu-gcc --sysroot=$(ARM64_ROOT) \
	-isystem $(ARM64_ROOT)/usr/include/aarch64-linux-gnu -isystem $(ARM64_ROOT)/usr/include

test-portable:
	@$(NEED) $(BUILD_PACKAGES) python3-pytest python3-pil gcc-aarch64-linux-gnu \
		libc6-dev-arm64-cross qemu-user
	+@$(SUBMAKE) all
	+@$(SUBMAKE) VARIANT=zlib ISAL= all
	test -d $(ARM64_ROOT) || tests/deploy/unpack-arm64 $(ARM64_ROOT) $(filter %-dev,$(BUILD_PACKAGES))
	+@PKG_CONFIG_SYSROOT_DIR=$(ARM64_ROOT) \
		PKG_CONFIG_LIBDIR=$(ARM64_ROOT)/usr/lib/aarch64-linux-gnu/pkgconfig \
		$(SUBMAKE) VARIANT=arm64 CC='$(ARM64_CC)' AR=aarch64-linux-gnu-ar all
	$(PYTEST) -s tests/deploy/test_portable.py
