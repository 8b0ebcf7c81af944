# The playground is built into the binary, with no Node. Tests, lint and types need Node 18.18.
# make test-browser T=practise   only tests/browser/*practise*.test.js
# make format-web                rewrites JavaScript, CSS and HTML in the project's format
# make screenshot                retakes playground.png and teach.png in docs/images
# CHROMIUM=/path, FIREFOX=/path  where the browser is not on PATH
# TEST_BROWSER=firefox           runs every test in Firefox, and not only the main paths

WEB_FILES := $(sort $(wildcard clients/js/*.js) \
	$(shell find clients/web -name '*.js' -o -name '*.css' -o -name '*.html' -o -name '*.svg' \
		2>/dev/null))

# The folders show that a file has gone.
build/web-files: $(WEB_FILES) $(sort $(dir $(WEB_FILES)))
	@mkdir -p $(@D)
	@for file in $(WEB_FILES:clients/%=%); do \
		printf '%s\0' $$file; cat clients/$$file; printf '\0'; done >$@

$(OUT)/obj/api/routes/web.o: build/web-files

first_on_path = $(firstword $(foreach name,$(1),$(shell command -v $(name))))
CHROMIUM ?= $(call first_on_path,chromium chromium-browser google-chrome)
FIREFOX ?= $(call first_on_path,firefox-esr firefox)
ON_UBUNTU = $(shell grep -s '^ID=ubuntu' /etc/os-release)
BROWSER_PACKAGES = $(strip $(if $(CHROMIUM),,$(if $(ON_UBUNTU),chromium-browser,chromium)) \
	$(if $(FIREFOX),,$(if $(ON_UBUNTU),firefox,firefox-esr)))
# Debian's npm would remove a Node from elsewhere.
NODE_PACKAGES = $(if $(shell command -v npm),,nodejs npm)
NODE_TOOLS := clients/node_modules/.package-lock.json
NODE_BIN := clients/node_modules/.bin
WEB_SOURCES := clients/js clients/web clients/tools clients/eslint.config.js tests/browser
PRETTIER := $(NODE_BIN)/prettier --log-level warn --config clients/package.json \
	--ignore-path clients/.prettierignore

MORE_TEST_PACKAGES += $(NODE_PACKAGES) $(BROWSER_PACKAGES)
MORE_TEST_TARGETS += test-browser
LINT_PACKAGES += $(NODE_PACKAGES)
LINT_TARGETS += lint-web

# Not --engine-strict: a tool asks for a later npm than Debian 12's, and works without it.
$(NODE_TOOLS): clients/package-lock.json
	@$(if $(NODE_PACKAGES),$(NEED) $(NODE_PACKAGES))
	@printf 'v18.18\n%s\n' "$$(node --version)" | sort -CV || \
		{ echo "This needs Node 18.18 or later; found $$(node --version)." >&2; exit 1; }
	npm ci --prefix clients --ignore-scripts --no-audit --no-fund
	@touch $@

.PHONY: browsers test-browser lint-web format-web screenshot
browsers:
	@$(if $(BROWSER_PACKAGES),$(NEED) $(BROWSER_PACKAGES))

test-browser: $(NODE_TOOLS) browsers
	+@$(SUBMAKE) VARIANT=asan all
	RASTERD=build/asan/rasterd CHROMIUM=$(CHROMIUM) FIREFOX=$(FIREFOX) \
		node --test $(sort $(wildcard tests/browser/*$(T)*.test.js))

lint-web: $(NODE_TOOLS)
	@$(PRETTIER) --check $(WEB_SOURCES)
	@$(NODE_BIN)/eslint --config clients/eslint.config.js --max-warnings 0 $(WEB_SOURCES)
	@$(NODE_BIN)/tsc --project clients
	@node clients/tools/validate_openapi.js

format: format-web
format-web: $(NODE_TOOLS)
	@$(PRETTIER) --write $(WEB_SOURCES)

generated lint-generated: $(NODE_TOOLS)

screenshot: $(NODE_TOOLS)
	+@$(SUBMAKE) all
	CHROMIUM=$(CHROMIUM) node tests/browser/screenshot.js
