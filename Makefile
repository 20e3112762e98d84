# SPDX-License-Identifier: GPL-2.0
# Plain "make" builds the drivers and overlays for the running kernel; see "make help".

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build

# dtc does not know that a __dormant__ fragment is one.
DTC := dtc -@ -I dts -O dtb -W no-unit_address_vs_reg
OVERLAYS := $(patsubst %-overlay.dts,%.dtbo,$(wildcard overlays/*-overlay.dts))
# An overlay that uses SPI has a twin for mainline's device trees; overlays/spi0.dtsi says why.
OVERLAYS += $(patsubst %-overlay.dts,%-mainline.dtbo,$(shell grep -l 'include "spi' overlays/*.dts))

.PHONY: all modules overlays lcdctl install uninstall deb docs figures demo shell cross test \
	test-all kunit bench soak clean help
all: modules overlays

modules:
	@tools/scripts/install/check-host.sh '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

overlays: $(OVERLAYS)

overlays/%.dtbo: overlays/%-overlay.dts $(wildcard overlays/*.dts*)
	$(CC) -E -P -nostdinc -undef -x assembler-with-cpp $< | $(DTC) -o $@ -

overlays/%-mainline.dtbo: overlays/%-overlay.dts $(wildcard overlays/*.dts*)
	$(CC) -E -P -nostdinc -undef -DMAINLINE -x assembler-with-cpp $< | $(DTC) -o $@ -

lcdctl:
	$(MAKE) -C tools/lcdctl

install uninstall:
	@KVER='$(KVER)' tools/scripts/install/from-clone.sh $@

deb:
	@tools/scripts/install/build-debs.sh

docs:
	@tools/scripts/manual/build.sh

figures:
	@tools/scripts/manual/figures.sh

soak:
	@tools/tests/run.sh soak

# make passes PANEL, IMAGE and the like on in the environment, where no shell mangles them.
demo:
	@tools/sim/pi/demo.sh

shell:
	@tools/sim/pi/shell.sh

cross:
	@tools/sim/pi/cross.sh

test:
	@tools/tests/run.sh quick $(TESTS)

# After "test" in the same command, it runs only the rest.
test-all:
	@tools/tests/run.sh $(if $(filter test,$(MAKECMDGOALS)),all,quick+all) $(TESTS)

kunit:
	@tools/tests/run.sh all kunit

bench:
	@tools/tests/bench/bench.sh

clean:
	rm -rf build build.lock $(OVERLAYS) Module.symvers modules.order
	find . -path ./.git -prune -o \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' \) -type f -exec rm {} +

help:
	@echo 'On a Pi:      all (the default), modules, overlays, lcdctl, install, uninstall, deb'
	@echo 'With no Pi:   demo [PANEL=pg24064] [IMAGE=picture.png] [BOARD=pi3] [PI_KERNEL=6.12]'
	@echo '              shell [PANEL=pg12864] [FILES=folder] [BOARD=pi3] [PI_KERNEL=6.12]'
	@echo '                    [PACKAGES="python3-pil lcdproc"] [LOGIN=pi] [RESULTS=build/shell]'
	@echo '              cross SOURCE=program.c [BOARD=pi3]'
	@echo 'To develop:   test, test-all [TESTS=prefix] [BOARD=name] [PI_KERNEL=name or folder],'
	@echo '              kunit, soak, bench, docs, figures, clean'

-include tools/Makefile
