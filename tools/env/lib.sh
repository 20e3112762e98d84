# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Paths and small helpers for every script. Source it; do not run it.

set -euo pipefail
shopt -s inherit_errexit

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
BUILD=$TOP/build
# Downloads and kernels outlive a checkout.
CACHE=${MONOLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/monolcd}
JOBS=$(nproc)
export TOP BUILD CACHE JOBS
# Debian keeps depmod and modprobe off an ordinary user's path.
PATH=$PATH:/usr/sbin:/sbin
# Inner makes are builds of their own.
unset MAKEFLAGS MAKELEVEL MFLAGS

say() {
	printf '==> %s\n' "$*" >&2
}

die() {
	printf 'error: %s\n' "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# quietly LOG COMMAND...: shows the output only if the command fails.
quietly() {
	local log=$1
	shift
	mkdir -p "$(dirname "$log")"
	"$@" >"$log" 2>&1 || {
		tail -n 40 "$log" >&2
		die "$1 failed; the whole log is $log"
	}
}

# need_packages NAME...: installs those that are missing, and says so.
need_packages() {
	local package missing=()
	command -v apt-get >/dev/null || die "this needs Debian 12, with the packages: $*"
	for package; do
		[ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "Installing the Debian packages that this needs: ${missing[*]}"
	# An unrelated source that is down must not stop us; the install will tell.
	(
		flock 9
		as_root apt-get update -qq >/dev/null 2>&1 || true
		quietly "$CACHE/apt.log" as_root env DEBIAN_FRONTEND=noninteractive \
			apt-get install -y --no-install-recommends "${missing[@]}" </dev/null
	) 9<"$TOP/tools/env/lib.sh"
}

# once DIR COMMAND...: runs the command to fill DIR, unless an earlier run finished.
once() {
	local dir=$1
	shift
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		if [ ! -e "$dir/.complete" ]; then
			rm -rf "$dir"
			mkdir -p "$dir"
			"$@"
			touch "$dir/.complete"
		fi
	) 9>"$dir.lock"
}

# copy_sources DIR: the project, without what was built in it.
copy_sources() {
	mkdir -p "$1"
	tar -C "$TOP" --exclude-vcs --exclude=./build{,.lock} --exclude="*".{o,ko,mod,mod.c,cmd,dtbo} \
		--exclude=Module.symvers --exclude=modules.order -c . | tar -C "$1" -x --no-same-owner
}
