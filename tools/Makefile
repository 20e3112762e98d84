# SPDX-License-Identifier: GPL-2.0
# The programs behind the demo, the tests and the benchmarks. The top Makefile includes this.

TOOL_CFLAGS := -std=gnu11 -D_GNU_SOURCE -O2 -g -Wall -Wextra -Werror -Wno-unused-parameter \
	-Wno-sign-compare -Wno-missing-field-initializers
GUEST_CC := aarch64-linux-gnu-gcc

CHIPS := $(wildcard tools/sim/chips/*.[ch])
WIRING := $(addprefix tools/sim/,wiring.c wiring.h tree.c tree.h) $(CHIPS)
IMAGE_SOURCES := $(wildcard tools/lcdctl/image.[ch] tools/lcdctl/load*.c)
IMAGE_LIBS := -lpng -ljpeg -lnetpbm -lexif
SCREEN := $(addprefix tools/testing/guest/,screen.c screen.h) kunit/reference.c kunit/reference.h
GUEST_PROGRAMS := $(addprefix build/guest/,glass scribble)

# $(call link,compiler and flags,libraries)
link = mkdir -p $(@D) && $(1) $(TOOL_CFLAGS) -o $@ $(filter %.c %.o,$^) $(2)

build/decode: tools/sim/decode.c tools/sim/photo.c tools/sim/photo.h $(WIRING)
	$(call link,$(CC),-lfdt -lpng)
build/picture: tools/sim/picture.c $(WIRING) $(IMAGE_SOURCES)
	$(call link,$(CC),-lfdt $(IMAGE_LIBS) -lm)
build/merge: $(addprefix tools/sim/,merge.c overrides.c overrides.h tree.c tree.h)
	$(call link,$(CC),-lfdt)
build/replay: tools/sim/replay.c $(CHIPS)
	$(call link,$(CC))
build/guest/%: tools/testing/guest/%.c $(SCREEN)
	$(call link,$(GUEST_CC) -static -s)
build/emulated-pi.dtbo: tools/sim/emulated-pi-overlay.dts
	mkdir -p $(@D) && $(DTC) -o $@ $<

.PHONY: simulator
simulator: overlays $(GUEST_PROGRAMS) $(addprefix build/,decode picture merge replay emulated-pi.dtbo)
