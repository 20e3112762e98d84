#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# build-for-kernels.sh VERSION: has DKMS build for each kernel with headers. By itself it takes
# the running one and the newest, and a Pi's card has a kernel for other boards too.
set -eu

# What DKMS returns for a kernel that dkms.conf excludes.
EXCLUDED=77

for headers in /lib/modules/*/build; do
	release=$(basename "$(dirname "$headers")")
	[ -e "$headers/Makefile" ] || continue
	! dkms status "monolcd/$1" -k "$release" | grep -q installed || continue

	# One odd kernel must not keep the drivers from the others.
	dkms install "monolcd/$1" -k "$release" || [ $? = $EXCLUDED ] ||
		echo "monolcd: the build for $release failed, so that kernel will show no picture" >&2
done

# installed_as PATTERN: the names of such packages, for this machine's architecture.
installed_as() {
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package}\n' "$1" 2>/dev/null |
		sed -n "s/^installed $(dpkg --print-architecture) //p"
}

# A package with no version in its name brings each new kernel, and its twin the headers.
for image in $(installed_as 'linux-image-[a-z]*'); do
	twin=linux-headers-${image#linux-image-}
	if [ -z "$(installed_as "$twin")" ] && apt-cache show "$twin" >/dev/null 2>&1; then
		echo "monolcd: the next kernel will lack the drivers, unless you run: sudo apt install $twin" >&2
	fi
done
