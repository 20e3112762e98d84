# SPDX-License-Identifier: GPL-2.0
# The programs behind the demo, the tests and the benchmarks. The top Makefile includes this.

TOOL_CFLAGS := -std=gnu11 -D_GNU_SOURCE -O2 -g -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-sign-compare -Wno-missing-field-initializers
# The emulated board's processor, by Debian's name and by its toolchain's.
GUEST := arm64
TRIPLET := aarch64-linux-gnu

MODULES := $(wildcard tools/modules/*.c tools/modules/common/*.[ch])
CHIPS := $(wildcard tools/sim/chips/*.[ch]) $(MODULES)
WIRING := $(wildcard tools/sim/pi/*-wiring.[ch] tools/sim/pi/dtb.[ch]) $(CHIPS)
IMAGE := $(addprefix tools/lcdctl/draw/,image.c image.h terminal.c)
PHOTO := tools/sim/pi/photo.c tools/sim/pi/photo.h tools/lcdctl/draw/save.c $(IMAGE)
LCDCTL := $(wildcard tools/lcdctl/*.[ch] tools/lcdctl/*/*.[ch] $(MODULES) \
	drivers/blit/c[eh]*.[ch]) drivers/uapi.h drivers/version.h
SCREEN := $(addprefix tools/tests/pi/guest/,surface.c surface.h card.c card.h) \
	kunit/reference.c kunit/reference.h
GUEST_PROGRAMS := $(addprefix build/$(GUEST)/guest/,glass scribble flip kms-rules odd-buffers \
	capture fbdev-rules animate colours last-write pace pester fuzz-ioctls charlcd-streams \
	spare-time gadget)

# $(call link,compiler and flags,libraries)
link = mkdir -p $(@D) && $(1) $(TOOL_CFLAGS) -o $@ $(filter %.c %.o,$^) $(2)

build/decode build/watch: build/%: tools/sim/pi/%.c $(wildcard tools/sim/pi/qemu-trace.[ch]) $(PHOTO) $(WIRING)
	$(call link,$(CC),-lfdt $$(pkg-config --cflags --libs gdk-pixbuf-2.0))
build/picture: tools/sim/pi/picture.c $(WIRING) $(IMAGE) $(wildcard tools/lcdctl/picture/*.[ch] \
		tools/lcdctl/escape.[ch])
	$(call link,$(CC),-lfdt $$(pkg-config --cflags --libs gdk-pixbuf-2.0 gio-2.0 libexif zlib) -lm)
build/merge: $(addprefix tools/sim/pi/,merge.c overrides.c overrides.h dtb.c dtb.h)
	$(call link,$(CC),-lfdt)
build/replay: tools/tests/host/replay.c $(CHIPS)
	$(call link,$(CC))
build/schematic: $(wildcard tools/schematic/*.[ch] $(MODULES)) \
		tools/lcdctl/system/files.c
	$(call link,$(CC))
build/describe: tools/modules/describe/main.c $(MODULES)
	$(call link,$(CC))
build/$(GUEST)/guest/%: tools/tests/pi/guest/%.c $(SCREEN)
	$(call link,$(TRIPLET)-gcc -static -s)
$(addprefix build/$(GUEST)/,keyboard panel-console press tap turn): build/$(GUEST)/%: \
		$(addprefix tools/sim/pi/guest/,%.c events.c events.h)
	$(call link,$(TRIPLET)-gcc -static -s)

# Against Debian's libraries, which the caller has unpacked in SYSROOT.
ARM_CC = $(TRIPLET)-gcc --sysroot=$(SYSROOT) -Wl,-rpath-link=$(SYSROOT)/lib/$(TRIPLET) \
	-Wl,-rpath-link=$(SYSROOT)/usr/lib/$(TRIPLET) -L$(SYSROOT)/usr/lib/$(TRIPLET)
ARM_INCLUDES = $(addprefix -isystem$(SYSROOT)/usr/include,/libdrm /$(TRIPLET) /)
ARM_PKG_CONFIG = $(SYSROOT)/usr/lib/$(TRIPLET)/pkgconfig:$(SYSROOT)/usr/share/pkgconfig

build/$(GUEST)/lcdctl: $(LCDCTL)
	PKG_CONFIG_SYSROOT_DIR=$(SYSROOT) PKG_CONFIG_LIBDIR=$(ARM_PKG_CONFIG) $(MAKE) -C tools/lcdctl \
		OUT=$(CURDIR)/$@ CC='$(ARM_CC)' CFLAGS='$(TOOL_CFLAGS) $(ARM_INCLUDES)'
build/$(GUEST)/example: Documentation/examples/bounce.c
	$(call link,$(ARM_CC) $(ARM_INCLUDES),-ldrm)
# "make cross": the user's own, so without our warnings.
.PHONY: users-program
users-program:
	$(ARM_CC) $(ARM_INCLUDES) -O2 -Wall $(CFLAGS) -o '$(PROGRAM)' $(SOURCE) -ldrm -lm $(LDLIBS)
build/$(GUEST)/sdl-card: tools/tests/pi/guest/sdl-card.c
	$(call link,$(ARM_CC) $(ARM_INCLUDES) -isystem$(SDL)/usr/include,\
		$(SDL)/usr/lib/$(TRIPLET)/libSDL-1.2.so.0 -Xlinker --allow-shlib-undefined)

.PHONY: simulator guest-programs
guest-programs: $(GUEST_PROGRAMS)
simulator: overlays guest-programs $(addprefix build/,decode watch picture merge replay describe)

# The drivers below DRM, and their rig, as a plain program; see tools/tests/host/stand-ins/kernel.h.
HOSTED_SOURCES := $(filter-out %/neon.c %/clock.c %/shared.c,$(wildcard drivers/blit/*.c drivers/bus/*.c)) \
	$(wildcard drivers/core/*.c drivers/controllers/*.c) drivers/charlcd/codes.c drivers/charlcd/utf8-text.c \
	$(filter %.c,$(CHIPS)) \
	$(filter-out %_test.c,$(wildcard kunit/*.c)) \
	$(addprefix tools/tests/host/stand-ins/,fake-font.c gpio-block.c kunit.c platform.c)
HOSTED_SUITES := $(wildcard kunit/*_test.c tools/tests/host/*_test.c) tools/tests/host/suites.c
HOSTED_CFLAGS := -include tools/tests/host/stand-ins/kernel.h -Idrivers -Ikunit -Itools/tests/host/stand-ins \
	-idirafter build/empty-headers
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all

build/empty-headers: $(wildcard drivers/*.h drivers/*/*.[ch] kunit/*.[ch])
	sed -n 's|^#include <\(linux/.*\)>|$@/\1|p; s|^#include <\(trace/.*\)>|$@/\1|p' $^ | sort -u | \
		while read -r header; do mkdir -p $${header%/*} && touch $$header; done; touch $@

build/checked/%.o: %.c | build/empty-headers
	mkdir -p $(@D) && $(CC) $(TOOL_CFLAGS) $(HOSTED_CFLAGS) $(SANITIZERS) -MMD -MP -c -o $@ $<
build/suites: $(patsubst %.c,build/checked/%.o,$(HOSTED_SOURCES) $(HOSTED_SUITES))
	$(call link,$(CC) $(SANITIZERS))

# As the kernel builds for x86: with no vector registers.
build/bench-convert: tools/tests/bench/convert-cost.c tools/tests/bench/mainline.c \
		$(filter drivers/blit/%,$(HOSTED_SOURCES)) | build/empty-headers
	$(call link,$(CC) $(HOSTED_CFLAGS) -Ibuild/bench/convert -mgeneral-regs-only \
		-fno-strict-aliasing -fno-strict-overflow -Wno-unused-variable)
build/bench-bus: tools/tests/bench/bus-cost.c $(HOSTED_SOURCES) | build/empty-headers
	$(call link,$(CC) $(HOSTED_CFLAGS))

-include $(shell find build/checked -name '*.d' 2>/dev/null)

build/checked/lcdctl: $(LCDCTL)
	$(MAKE) -C tools/lcdctl OUT=$(CURDIR)/$@ CFLAGS='$(TOOL_CFLAGS) -O1 $(SANITIZERS)'
build/warp.so: tools/tests/lcdctl/warp.c
	$(call link,$(CC) -shared -fPIC)
build/lcdctl-shaped: tools/tests/lcdctl/shaped.c $(LCDCTL)
	$(MAKE) -C tools/lcdctl OUT=$(CURDIR)/$@ MAIN=$(CURDIR)/$< CFLAGS='$(TOOL_CFLAGS) -O0'
build/lcdctl-parts: tools/tests/lcdctl/parts.c $(IMAGE) $(wildcard tools/lcdctl/picture/*.[ch])
	$(call link,$(CC) $(SANITIZERS),$$(pkg-config --cflags --libs gdk-pixbuf-2.0 gio-2.0 libexif zlib) -lm)
