# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Debian's packages for any release and architecture, unpacked into the cache. A private
# apt state leaves the host's own alone. An ARCHIVE is SUITE/ARCH, such as bookworm/arm64.

# foreign_apt ARCHIVE apt-get|apt-cache ARGUMENT...
foreign_apt() {
	local state=$CACHE/apt-${1/\//-} suite=${1%/*} arch=${1#*/} tool=$2 prefer=()
	shift 2
	[[ $suite != *-backports ]] || prefer=(-o APT::Default-Release="$suite")
	"$tool" -o Dir::State::lists="$state/lists" -o Dir::State::status="$state/status" \
		-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts="$state/empty" \
		-o Dir::Etc::Preferences="$state/status" -o Dir::Etc::PreferencesParts="$state/empty" \
		-o Dir::Cache="$state/cache" -o APT::Architecture="$arch" \
		-o Dir::Cache::pkgcache=pkgcache.bin -o Dir::Cache::srcpkgcache=srcpkgcache.bin \
		-o APT::Architectures::="$arch" -o APT::Sandbox::User="$(id -un)" \
		-o Acquire::Languages=none -o Debug::NoLocking=1 "${prefer[@]}" "$@"
}

# host_mirror Debian|Debian-Security
host_mirror() {
	# shellcheck disable=SC2016 # apt's own variable
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

sources_for() {
	local main security release=${1%-backports}
	local deb='deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'
	[ -n "$(host_mirror Debian)" ] || apt_get update -qq >/dev/null || true
	main=$(host_mirror Debian)
	[ -n "$main" ] ||
		die "apt has no Debian mirror; add one to /etc/apt/sources.list and run apt-get update"
	# A bootstrapped system names no security mirror, and the usual one lies beside the main.
	security=$(host_mirror Debian-Security)
	echo "$deb $main $release main"
	echo "$deb ${security:-${main%/}-security} $release-security main"
	[ "$release" = "$1" ] || echo "$deb $main $1 main"
}

# Exact versions leave the archive, so the lists are renewed before a download.
foreign_update() {
	local state=$CACHE/apt-${1/\//-}
	mkdir -p "$state"/{lists/partial,cache/archives/partial,empty}
	(
		flock 9
		[ -z "$(find "$state/updated" -mmin -60 2>/dev/null)" ] || exit 0
		touch "$state/status"
		sources_for "${1%/*}" >"$state/sources.list"
		quietly "$state/log" foreign_apt "$1" apt-get update --error-on=any
		touch "$state/updated"
	) 9>"$state.lock"
}

# foreign_depends ARCHIVE PACKAGE PATTERN: its dependencies that match.
foreign_depends() {
	foreign_apt "$1" apt-cache depends "$2" | tr -d '<>' |
		awk -v pattern="$3" '/Depends:/ && $2 ~ pattern { print $2 }'
}

# foreign_has ARCHIVE PACKAGE...: each can be downloaded, and is not only a dependency's name.
foreign_has() {
	foreign_apt "$1" apt-get download --print-uris "${@:2}" >/dev/null 2>&1
}

# unpack_debs DIR: unpacks, then deletes, the packages in DIR/debs.
unpack_debs() {
	find "$1/debs" -name '*.deb' -print0 | xargs -0 -P "$JOBS" -I{} dpkg -x {} "$1"
	rm -r "${1:?}/debs"
}

# unpack_alone ARCHIVE DIR PACKAGE...: without their dependencies.
unpack_alone() {
	local archive=$1 dir=$2
	shift 2
	foreign_update "$archive"
	mkdir -p "$dir/debs"
	(cd "$dir/debs" && quietly "$dir/log" foreign_apt "$archive" apt-get download "$@")
	unpack_debs "$dir"
}

# download_debs ARCHIVE DIR APT-ARGUMENT...: packages and all they need, into DIR/debs.
download_debs() {
	local archive=$1 dir=$2
	shift 2
	foreign_update "$archive"
	mkdir -p "$dir/debs/partial"
	quietly "$dir/log" foreign_apt "$archive" apt-get -o Dir::Cache::archives="$dir/debs" \
		install -y --download-only --no-install-recommends "$@"
}

fetch_tree() {
	say "Downloading from $1: ${*:3}"
	download_debs "$@"
	unpack_debs "$2"
}

# foreign_tree ARCHIVE NAME PACKAGE...: prints a tree with those packages and all they need.
foreign_tree() {
	local archive=$1 dir
	dir=$CACHE/userland-$2-$(echo "$@" | cksum | cut -d' ' -f1)
	shift 2
	once "$dir" fetch_tree "$archive" "$dir" "$@"
	echo "$dir"
}

# triplet_of ARCH
triplet_of() {
	case $1 in
	arm64) echo aarch64-linux-gnu ;;
	armel) echo arm-linux-gnueabi ;;
	armhf) echo arm-linux-gnueabihf ;;
	esac
}

# on_trixie "PACKAGE..." COMMAND...: runs it with Debian 13's /usr in place of the host's.
on_trixie() {
	local tree packages
	read -r -a packages <<<"$1"
	shift
	need_packages bubblewrap
	tree=$(foreign_tree "trixie-backports/$(dpkg --print-architecture)" trixie \
		bash dash coreutils diffutils findutils grep sed mawk "${packages[@]}")
	# Only a package's install script would make this link.
	[ -e "$tree/usr/bin/awk" ] || ln -sf mawk "$tree/usr/bin/awk"
	bwrap --dev-bind / / --bind "$tree/usr" /usr --bind "$TOP" "$TOP" --bind "$CACHE" "$CACHE" \
		--setenv PATH /usr/bin:/usr/sbin --setenv LC_ALL C --setenv LANG C "$@"
}
