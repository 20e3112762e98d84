#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# make deb: the packages of the drivers, the tools and the Python library, in build/deb/.

# shellcheck source=tools/scripts/common.sh
. "$(dirname "$0")/../common.sh"

out=$BUILD/deb
need_lcdctl_packages build-essential fakeroot debhelper dh-dkms dh-python

[ "$(dpkg-parsechangelog -l "$TOP/debian/changelog" -S Version)" = "$("$TOP/tools/scripts/install/version.sh")" ] ||
	die "drivers/version.h and debian/changelog disagree"

rm -rf "$out"
copy_sources "$out/monolcd"
(cd "$out/monolcd" && quietly "$out/log" dpkg-buildpackage --no-sign)
rm -r "$out/monolcd"
say "Built:" "$out"/*.deb
