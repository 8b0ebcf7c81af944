# make install     the daemon, the CLI, libraster, its headers and the man pages; PREFIX, DESTDIR
# make uninstall   removes them
# make deb         the same as a Debian package in build/, with a systemd unit
# make symbols     adds libraster's new functions to lib/symbols.txt

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man

RELEASE = $(shell sed -n 's/^.define RS_VERSION "\(.*\)"/\1/p' lib/include/raster/context.h)
SONAME := libraster.so.1
PUBLIC_HEADERS := $(sort $(wildcard lib/include/raster/*.h))
# Only under /usr is the loader sure to find the library by itself.
RUN_PATH := -Wl,-rpath,$${libdir}

ifeq ($(VARIANT),)
all: $(OUT)/$(SONAME)
endif

$(OUT)/$(SONAME): $(LIB_OBJECTS)
	@echo "LINK $@"
	@$(LINK) -shared -Wl,-soname,$(SONAME) -Wl,--no-undefined $(LIB_LIBS)

.PHONY: symbols install uninstall deb check-prefix refresh-loader
symbols: $(OUT)/$(SONAME)
	nm -D --defined-only --format=just-symbols $< | LC_ALL=C sort -u - lib/symbols.txt -o lib/symbols.txt

# raster.pc holds it, and `$(pkg-config ...)` cannot pass on a space.
check-prefix:
	@case "$(PREFIX)" in [!/]* | *" "*) \
		echo "PREFIX must start with / and hold no space; found: $(PREFIX)" >&2; exit 1;; esac

install: check-prefix
	+@$(SUBMAKE) all $(OUT)/$(SONAME)
	install -d "$(DESTDIR)$(BINDIR)" "$(DESTDIR)$(LIBDIR)/pkgconfig" \
		"$(DESTDIR)$(INCLUDEDIR)/raster" "$(DESTDIR)$(MANDIR)/man1" "$(DESTDIR)$(MANDIR)/man8"
	install -m 755 $(OUT)/rasterd $(OUT)/raster "$(DESTDIR)$(BINDIR)"
	install -m 644 $(OUT)/libraster.a "$(DESTDIR)$(LIBDIR)"
	install -m 644 $(OUT)/$(SONAME) "$(DESTDIR)$(LIBDIR)/libraster.so.$(RELEASE)"
	ln -sf libraster.so.$(RELEASE) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libraster.so"
	@install -m 644 $(PUBLIC_HEADERS) "$(DESTDIR)$(INCLUDEDIR)/raster"
	install -m 644 clients/cli/raster.1 "$(DESTDIR)$(MANDIR)/man1"
	@server/deploy/write-man-page $(OUT)/rasterd >"$(DESTDIR)$(MANDIR)/man8/rasterd.8"
	@sed -e 's|@prefix@|$(PREFIX)|' -e 's|@version@|$(RELEASE)|' \
		-e 's|@libdir@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(LIBDIR))|' \
		-e 's|@includedir@|$(patsubst $(PREFIX)/%,$${prefix}/%,$(INCLUDEDIR))|' \
		-e 's|@run_path@|$(if $(filter /usr /usr/,$(PREFIX)),,$(RUN_PATH))|' \
		-e 's|@private@|$(LIB_LIBS)|' \
		lib/raster.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/raster.pc"
	@chmod 644 "$(DESTDIR)$(MANDIR)/man8/rasterd.8" "$(DESTDIR)$(LIBDIR)/pkgconfig/raster.pc"
	+@$(MAKE) refresh-loader

uninstall: check-prefix
	rm -f $(foreach name,rasterd raster,"$(DESTDIR)$(BINDIR)/$(name)") \
		$(foreach name,man1/raster.1 man8/rasterd.8,"$(DESTDIR)$(MANDIR)/$(name)") \
		$(foreach name,libraster.a libraster.so $(SONAME) libraster.so.$(RELEASE) \
			pkgconfig/raster.pc,"$(DESTDIR)$(LIBDIR)/$(name)")
	@rm -f $(PUBLIC_HEADERS:lib/include/%="$(DESTDIR)$(INCLUDEDIR)/%")
	@rmdir "$(DESTDIR)$(INCLUDEDIR)/raster" 2>/dev/null || true
	+@$(MAKE) refresh-loader

LDCONFIG ?= /sbin/ldconfig
refresh-loader:
	@if [ -z "$(DESTDIR)" ] && [ "$$(id -u)" -eq 0 ]; then $(LDCONFIG); fi

DEB_MAINTAINER ?= rasterd maintainers <maintainers@rasterd.invalid>
# Built into the daemon, so their notices travel with it.
EMBEDDED_PACKAGES := fonts-dejavu-core libstb-dev

deb:
	@$(NEED) $(BUILD_PACKAGES) build-essential debhelper
	rm -rf build/package build/rasterd_*.deb
	mkdir -p build/package && cp -R server/deploy/debian build/package
	@sed -i 's|@maintainer@|$(DEB_MAINTAINER)|' build/package/debian/control
	@printf 'rasterd (%s) unstable; urgency=medium\n\n  * Release %s.\n\n -- %s  %s\n' \
		$(RELEASE) $(RELEASE) '$(DEB_MAINTAINER)' \
		"$$(date -Ru -d @$${SOURCE_DATE_EPOCH:-$$(date +%s)})" >build/package/debian/changelog
	@cat $(EMBEDDED_PACKAGES:%=/usr/share/doc/%/copyright) >>build/package/debian/copyright
	cd build/package && MAKEFLAGS= dpkg-buildpackage --build=binary --no-sign --jobs=$(JOBS)
