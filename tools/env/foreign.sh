# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's packages for Arm, unpacked into the cache. A private apt state leaves
# the host's own architectures alone.

# foreign_apt ARCH apt-get|apt-cache ARGUMENT...
foreign_apt() {
	local state=$CACHE/apt-$1 arch=$1 tool=$2
	shift 2
	"$tool" -o Dir::State::lists="$state/lists" -o Dir::State::status="$state/status" \
		-o Dir::Cache="$state/cache" -o APT::Architecture="$arch" \
		-o APT::Architectures::="$arch" -o APT::Sandbox::User="$(id -un)" \
		-o Debug::NoLocking=1 "$@"
}

# Exact versions leave the archive, so the lists are renewed before a download.
foreign_update() {
	local state=$CACHE/apt-$1
	[ -z "$(find "$state/updated" -mmin -60 2>/dev/null)" ] || return 0
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	touch "$state/status"
	foreign_apt "$1" apt-get update >"$state/log" 2>&1 || true
	foreign_apt "$1" apt-cache show busybox-static >/dev/null 2>&1 ||
		die "cannot get Debian's package lists for $1; see $state/log"
	touch "$state/updated"
}

# foreign_depends ARCH PACKAGE PATTERN: its first dependency that matches.
foreign_depends() {
	foreign_apt "$1" apt-cache depends "$2" |
		awk -v pattern="$3" '/Depends:/ && $2 ~ pattern && !found++ { print $2 }'
}

# unpack_debs DIR: unpacks, then deletes, the packages in DIR/debs.
unpack_debs() {
	find "$1/debs" -name '*.deb' -print0 | xargs -0 -P "$JOBS" -I{} dpkg -x {} "$1"
	rm -r "${1:?}/debs"
}

# unpack_alone ARCH DIR PACKAGE...: without their dependencies.
unpack_alone() {
	local arch=$1 dir=$2
	shift 2
	mkdir -p "$dir/debs"
	(cd "$dir/debs" && quietly "$dir/log" foreign_apt "$arch" apt-get download "$@")
	unpack_debs "$dir"
}

fetch_userland() {
	local dir=$1
	shift
	say "Downloading $* for arm64"
	foreign_update arm64
	mkdir -p "$dir/debs/partial"
	quietly "$dir/log" foreign_apt arm64 apt-get -o Dir::Cache::archives="$dir/debs" \
		install -y --download-only --no-install-recommends "$@"
	unpack_debs "$dir"
}

# userland NAME PACKAGE...: prints a tree with those arm64 packages and all they need.
userland() {
	local dir
	dir=$CACHE/userland-$1-$(echo "$*" | cksum | cut -d' ' -f1)
	shift
	once "$dir" fetch_userland "$dir" "$@"
	echo "$dir"
}
