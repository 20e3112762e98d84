# SPDX-License-Identifier: GPL-2.0
# Needs the Build-Depends of debian/control.

OUT = ../../build/lcdctl
PREFIX ?= /usr/local
UDEV_RULES ?= /etc/udev/rules.d
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
VERSION := $(shell ../scripts/install/version.sh)

LIBRARIES := gdk-pixbuf-2.0 gio-2.0 libexif freetype2 fontconfig harfbuzz fribidi zlib libqrencode \
	libevdev
# A test links its own main() with the rest.
MAIN = main.c
SOURCES := $(MAIN) $(filter-out main.c,$(wildcard *.c */*.c ../modules/*.c ../modules/common/*.c))

$(OUT): $(SOURCES) $(wildcard *.h */*.h ../modules/common/*.h ../../drivers/blit/c[eh]*.[ch]) \
		../../drivers/uapi.h ../../drivers/version.h
	@$(PKG_CONFIG) --print-errors --short-errors --exists $(LIBRARIES) || { echo \
		'To install what lcdctl needs, run in the clone: sudo apt build-dep .' >&2; exit 1; }
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' \
		-Wall $(CPPFLAGS) $(CFLAGS) \
		$(patsubst -I%,-isystem%,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES))) \
		-o $@ $(SOURCES) $(LDFLAGS) $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) -lm

PROGRAM := $(DESTDIR)$(PREFIX)/bin/lcdctl
MANUAL := $(DESTDIR)$(PREFIX)/share/man/man1/lcdctl.1
COMPLETION := $(DESTDIR)$(PREFIX)/share/bash-completion/completions/lcdctl
RULES := $(wildcard data/*.rules)
SERVICES := $(wildcard data/*.service)
SYSTEMD := $(DESTDIR)$(PREFIX)/lib/systemd/system

.PHONY: install uninstall
install: $(OUT)
	install -D $(OUT) $(PROGRAM)
	install -D -m 644 data/lcdctl.1 $(MANUAL)
	install -D -m 644 data/lcdctl.bash $(COMPLETION)
	install -D -m 644 -t $(DESTDIR)$(UDEV_RULES) $(RULES)
	install -D -m 644 -t $(SYSTEMD) $(SERVICES)

uninstall:
	rm -f $(PROGRAM) $(MANUAL) $(COMPLETION) $(RULES:data/%=$(DESTDIR)$(UDEV_RULES)/%) \
		$(SERVICES:data/%=$(SYSTEMD)/%)
