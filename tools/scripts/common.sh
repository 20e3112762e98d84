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

# A name that the user gave may hold the terminal's control codes.
tell() {
	printf '%s\n' "$*" | LC_ALL=C sed 's/[\x01-\x08\x0b-\x1f\x7f]\|\xc2[\x80-\x9f]/?/g' >&2
}

say() {
	tell "==> $*"
}

die() {
	tell "error: $*"
	exit 1
}

# The host's Debian release, as bookworm or trixie.
host_suite() {
	sed -n 's/^VERSION_CODENAME=//p' "${OS_RELEASE:-/etc/os-release}" 2>/dev/null || true
}

# The emulated Pi is made of Debian's packages, from the host's own mirror.
need_debian() {
	local name
	name=$(sed -n 's/^PRETTY_NAME="\(.*\)"/\1/p' "${OS_RELEASE:-/etc/os-release}" 2>/dev/null || uname)
	case $(host_suite)-$(dpkg --print-architecture 2>/dev/null) in
	bookworm-amd64 | bookworm-arm64 | trixie-amd64 | trixie-arm64) ;;
	*) die "this needs Debian 12 or 13 on amd64 or arm64, not $name on $(uname -m).
       Run it in a Debian virtual machine, or in a container:
         podman run --rm -it --privileged -v \"$TOP:/src\" -w /src debian:13
         apt-get update && apt-get install -y make" ;;
	esac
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

# Also those that another provides: on arm64, gcc is gcc-aarch64-linux-gnu.
installed_packages() {
	dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr , '\n' | awk 'NF { print $1 }'
}

# apt_get ARGUMENT...: waits while another program holds any of apt's locks. Its own
# option for that covers only dpkg's.
apt_get() {
	local output try
	for try in $(seq 600); do
		! output=$(as_root env LC_ALL=C DEBIAN_FRONTEND=noninteractive apt-get "$@" 2>&1 </dev/null) ||
			{ echo "$output" && return 0; }
		grep -q 'Could not get lock' <<<"$output" || break
		[ "$try" != 1 ] || say "Waiting for another program to finish with apt" 2>&"${NOTICES:-2}"
		sleep 2
	done
	echo "$output"
	return 1
}

# alone_with_apt COMMAND...: while no other script of ours installs a package.
alone_with_apt() {
	(
		flock 9
		"$@"
	) 9<"$TOP/tools/scripts/common.sh"
}

# The lists are renewed only if they will not do, as that takes seconds.
install_packages() {
	local install=(apt_get install -y --no-install-recommends "$@")
	! NOTICES=8 "${install[@]}" 8>&2 >/dev/null || return 0
	# An unrelated source that is down must not stop us; the install will tell.
	apt_get update -qq >/dev/null || true
	NOTICES=8 quietly "$CACHE/apt.log" "${install[@]}" 8>&2
}

# need_packages NAME...: installs those that are missing, and says so.
need_packages() {
	local missing
	command -v apt-get >/dev/null || die "this needs apt, to install the packages: $*"
	mapfile -t missing < <(printf '%s\n' "$@" | grep -vxFf <(installed_packages))
	[ ${#missing[@]} -gt 0 ] || return 0

	[ "$(id -u)" = 0 ] || command -v sudo >/dev/null ||
		die "there is no sudo; as root, run: apt-get install ${missing[*]}"
	say "Installing the Debian packages that this needs: ${missing[*]}"
	alone_with_apt install_packages "${missing[@]}"
}

# control_packages FIELD [PACKAGE]: the packages that debian/control names there, so that the list
# stands once. The default is monolcd-tools, whose Depends are lcdctl's fonts and picture loaders.
control_packages() {
	sed -z 's/\n / /g' "$TOP/debian/control" |
		sed -nE "/^(Source: monolcd|Package: ${2:-monolcd-tools})\$/,/^\$/s/^$1: //p" |
		tr -s ', ' '\n' | grep -E '^[a-z]' | grep -vE '^(debhelper|dh-)'
}

need_lcdctl_packages() {
	local packages
	mapfile -t packages < <(control_packages Build-Depends && control_packages Depends)
	need_packages "${packages[@]}" "$@"
}

# strictly FUNCTION ARGUMENT...: in a new shell, as "set -e" is off anywhere below an "if".
strictly() {
	bash -euo pipefail -O inherit_errexit <(declare -f && echo '"$@"') "$@"
}

# once DIR FUNCTION ARGUMENT...: runs it to fill DIR, unless an earlier run finished.
# What it prints goes to standard error, as callers print the folder for theirs to read.
once() {
	local dir=$1
	shift
	mkdir -p "$(dirname "$dir")"
	(
		flock 9
		[ -e "$dir/.complete" ] ||
			{ rm -rf "$dir" && mkdir "$dir" && strictly "$@" >&2 && touch "$dir/.complete"; }
	) 9>"$dir.lock" || exit
}

# copy_sources DIR: the project, without what was built in it.
copy_sources() {
	mkdir -p "$1"
	tar -C "$TOP" --exclude-vcs --exclude=./build{,.lock} --exclude="*".{o,ko,mod,mod.c,cmd,dtbo} \
		--exclude=Module.symvers --exclude=modules.order -c . | tar -C "$1" -x --no-same-owner
}
