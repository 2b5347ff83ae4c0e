# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sets up a Debian host: installs tools, and unpacks kernels and guest programs
# into the cache. No kernel is installed on the host. Source this file.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${SMARTLCD_CACHE:-$TOP/.cache}
# shellcheck disable=SC2034 # for those who source this
BUILD=${SMARTLCD_BUILD:-$TOP/build}
# The kernel series that the guests run
SERIES=${SMARTLCD_SERIES:-6.12}
# Debian's stable release and its kernel. Any newer kernel comes from its backports.
STABLE=trixie
STABLE_SERIES=6.12
PATH=$PATH:/usr/sbin:/sbin
# The builds below are whole jobs of their own, not part of a calling make
unset MAKEFLAGS MAKELEVEL MFLAGS

say()
{
	echo "==> $*" >&2
}

die()
{
	echo "error: $*" >&2
	exit 1
}

# quietly COMMAND...: shows the command's output only if it fails
quietly()
{
	local output

	output=$("$@" 2>&1) && return
	echo "$output" | tail -n 60 >&2
	die "failed: $*"
}

# installed PACKAGE: under that name or another, as Debian 13's libelf1t64 provides libelf1
installed()
{
	dpkg-query -W -f '${db:Status-Status} ${Package}, ${Provides},\n' |
		grep '^installed ' | grep -F -e " $1," -e " $1 (" >/dev/null
}

# need PACKAGE...: installs those of the host's packages that are missing
need()
{
	local package missing=() root=()

	command -v apt-get >/dev/null ||
		die "this needs Debian 12 or 13, with apt-get and these packages: $*"
	for package; do
		installed "$package" || missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	if [ "$(id -u)" != 0 ]; then
		sudo -v 2>/dev/null || die "as root, run: apt-get install ${missing[*]}"
		root=(sudo)
	fi
	mkdir -p "$CACHE"
	# Several of our scripts may run at once, and apt does not wait for all of its locks
	(
		flock 9
		# One broken source must not stop an install that the others can serve
		"${root[@]}" apt-get update >/dev/null 2>&1 || true
		quietly "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y \
			-o DPkg::Lock::Timeout=600 --no-install-recommends "${missing[@]}"
	) 9>"$CACHE/install.lock"
}

need_compiler()
{
	[ "$(uname -m)" = x86_64 ] || die "this needs an x86-64 host, not $(uname -m)"
	need gcc libc6-dev make libelf1 xz-utils
}

# cached NAME FUNCTION ARG...: runs FUNCTION DIR ARG... once, to fill $CACHE/NAME
cached()
{
	local dir=$CACHE/$1 fill=$2

	shift 2
	mkdir -p "$CACHE"
	(
		flock 9
		[ ! -e "$dir/.complete" ] || exit 0
		rm -rf "$dir"
		mkdir -p "$dir"
		"$fill" "$dir" "$@"
		touch "$dir/.complete"
	) 9>"$dir.lock"
}

# private_apt LISTS TOOL ARG...: apt-get or apt-cache, with package lists of our own.
# LISTS is an architecture, for the host's sources, or "backports".
private_apt()
{
	local arch=$1 tool=$2 dir=$CACHE/apt-$1

	shift 2
	if [ "$arch" = backports ]; then
		arch=amd64
		set -- -o "Dir::Etc::SourceList=$dir/sources.list" -o Dir::Etc::SourceParts=/dev/null \
			-o Dir::Etc::Preferences=/dev/null -o Dir::Etc::PreferencesParts=/dev/null \
			-o "APT::Default-Release=$STABLE-backports" "$@"
	fi
	"$tool" -o "Dir::State::Lists=$dir/lists" -o "Dir::Cache=$dir" \
		-o Dir::State::Status=/dev/null -o "APT::Sandbox::User=$(id -un)" \
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch" "$@"
}

# The sources of Debian's stable release and its backports, on the host's own mirror
backports_sources()
{
	local mirror suite

	update_lists amd64
	# shellcheck disable=SC2016 # apt's own variable
	mirror=$(private_apt amd64 apt-get indextargets --format '$(REPO_URI)' \
		'Created-By: Packages' 'Label: Debian' 'Component: main' | sed -n 1p)
	[ -n "$mirror" ] || die "the host's apt has no source of Debian packages"
	for suite in "$STABLE" "$STABLE-backports"; do
		echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
	done
}

# Versions leave the archive, so lists older than an hour are fetched again
update_lists()
(
	dir=$CACHE/apt-$1

	mkdir -p "$dir/lists/partial"
	exec 8>"$dir.lock"
	flock 8
	[ -z "$(find "$dir/updated" -mmin -60 2>/dev/null)" ] || exit 0
	[ "$1" != backports ] || backports_sources >"$dir/sources.list"
	say "fetching the $1 package lists"
	private_apt "$1" apt-get update >"$dir/log" 2>&1 || true
	private_apt "$1" apt-cache show busybox-static >/dev/null 2>&1 ||
		die "cannot fetch Debian's $1 package lists; see $dir/log"
	touch "$dir/updated"
)

# unpack DIR LISTS PACKAGE...: downloads packages and unpacks them, uninstalled
unpack()
{
	local dir=$1 lists=$2 deb

	shift 2
	update_lists "$lists"
	say "downloading $*"
	(cd "$dir" && quietly private_apt "$lists" apt-get download "$@")
	for deb in "$dir"/*.deb; do
		dpkg -x "$deb" "$dir"
		rm "$deb"
	done
}

# dependencies LISTS PACKAGE PATTERN: those of the package that match
dependencies()
{
	private_apt "$1" apt-cache depends "$2" 2>/dev/null |
		awk '$1 ~ /Depends:/ { print $2 }' | grep -E "$3"
}

# kernel_image LISTS RELEASE: its package, the signed one if there is one yet. Fails if none.
kernel_image()
{
	local names

	names=$(private_apt "$1" apt-cache pkgnames "linux-image-$2")
	grep -xF "linux-image-$2" <<<"$names" || grep -xF "linux-image-$2-unsigned" <<<"$names"
}

# newest_release LISTS [SERIES]: the newest kernel whose headers and image are both there.
# A package such as linux-headers-amd64 would not do: until Debian has signed a new kernel,
# it can name one whose headers are gone.
newest_release()
{
	local series=${2:-} release

	update_lists "$1" || exit
	while read -r release; do
		[[ -z $series || $release == "$series"[.+]* ]] || continue
		kernel_image "$1" "$release" >/dev/null || continue
		echo "$release"
		return
	done < <(private_apt "$1" apt-cache pkgnames linux-headers- |
		grep -oP '^linux-headers-\K\d+\.\d+[.+][^-]+(-\d+)?-amd64$' | sort -rV)
	die "the $1 package lists have no Linux $series with both headers and an image"
}

# The series of the newest kernel in Debian's backports, such as 7.3
newest_series()
{
	newest_release backports | grep -oP '^\d+\.\d+'
}

# lists_for SERIES: the package lists that have this kernel
lists_for()
{
	if dpkg --compare-versions "$1" gt "$STABLE_SERIES"; then
		echo backports
	else
		echo amd64
	fi
}

# use_own_libraries DIR: makes the programs unpacked in DIR run on the libraries there,
# by putting a script in the place of each
use_own_libraries()
{
	local dir=$1 libraries=$1/usr/lib/x86_64-linux-gnu program

	find "$dir"/usr/{bin,libexec,lib/linux-kbuild-*} -type f -executable ! -name '*.so*' |
		while read -r program; do
			cmp -s -n 4 "$program" "$libraries/libc.so.6" || continue
			mv "$program" "$program.real"
			cat >"$program" <<-EOT
				#!/bin/sh
				exec "$libraries/ld-linux-x86-64.so.2" --library-path "$libraries" \\
					--argv0 "\$0" "$program.real" "\$@"
			EOT
			chmod +x "$program"
		done
}

# add_own_tools DIR HEADERS: a backported kernel wants a newer compiler and C library than
# Debian 12 has. They are unpacked beside its headers, which needs no root and no chroot.
add_own_tools()
{
	local dir=$1 headers=$2 tools

	tools=$(dependencies backports "$headers" '^(gcc|linux-kbuild)-')
	# shellcheck disable=SC2046,SC2086
	unpack "$dir" backports $(private_apt backports apt-get install -s --no-install-recommends \
		$tools | awk '$1 == "Inst" { print $2 }')
	use_own_libraries "$dir"
	sed -i "1i export PATH := $dir/usr/bin:\$(PATH)" "$dir/usr/src/$headers/Makefile"
}

fill_headers()
{
	local dir=$1 series=$2 lists package

	lists=$(lists_for "$series")
	package=linux-headers-$(newest_release "$lists" "$series") || exit
	# shellcheck disable=SC2046
	unpack "$dir" "$lists" "$package" \
		$(dependencies "$lists" "$package" '^linux-(base|headers|kbuild)-')
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$package/Makefile"
	[ "$lists" != backports ] || add_own_tools "$dir" "$package"
	ln -s "usr/src/$package" "$dir/build"
	echo "${package#linux-headers-}" >"$dir/release"
}

# get_headers SERIES: Debian's headers, as $CACHE/headers-SERIES/build
get_headers()
{
	cached "headers-$1" fill_headers "$1"
}

fill_image()
{
	local dir=$1 lists release image

	lists=$(lists_for "$SERIES")
	release=$(cat "$CACHE/headers-$SERIES/release")
	update_lists "$lists"
	image=$(kernel_image "$lists" "$release") || die "apt offers no image of Linux $release"
	# From Linux 7 on, the kernel, its modules and the list of built-in ones have a package each
	# shellcheck disable=SC2046
	unpack "$dir" "$lists" "$image" $(dependencies "$lists" "$image" '^linux-(base|binary|modules)-')
	[ -e "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	ln -sr "$(find "$dir" -type f -name 'vmlinuz*' -print -quit)" "$dir/vmlinuz"
	depmod -b "$dir" "$release"
}

# Debian's stock kernel and its modules, in $CACHE/image-$SERIES
get_image()
{
	need kmod
	get_headers "$SERIES"
	cached "image-$SERIES" fill_image
}

fill_source()
{
	local dir=$1 name=linux-source-$2

	unpack "$dir" "$(lists_for "$2")" "$name"
	mv "$dir/usr/src/$name.tar.xz" "$dir/linux.tar.xz"
	rm -r "${dir:?}/usr"
	say "unpacking parts of $name"
	tar -C "$dir" -I 'xz -T0' -xf "$dir/linux.tar.xz" --strip-components=1 \
		"$name"/{drivers/auxdisplay,drivers/gpio,scripts,tools/testing/selftests,LICENSES}
}

# get_source SERIES: $CACHE/source-SERIES holds linux.tar.xz and the parts in daily use
get_source()
{
	cached "source-$1" fill_source "$1"
}

# unpack_tree DIR: a whole kernel tree
unpack_tree()
{
	get_source "$SERIES"
	say "unpacking Linux $SERIES"
	tar -C "$1" -I 'xz -T0' -xf "$CACHE/source-$SERIES/linux.tar.xz" --strip-components=1
}

fill_pi_kernel()
{
	local dir=$1 line
	local make=(make -s -C "$dir" -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	unpack_tree "$dir"
	say "building a Raspberry Pi 3 kernel with KASAN and lockdep (some minutes, once)"
	quietly "${make[@]}" tinyconfig
	cat "$TOP/selftests/qemu/pi.config" >>"$dir/.config"
	quietly "${make[@]}" olddefconfig
	while read -r line; do
		grep -qxF "$line" "$dir/.config" || die "the kernel did not take $line"
	done < <(grep ^CONFIG_ "$TOP/selftests/qemu/pi.config")
	# Nobody reads the kernel's own warnings, and the compiler is quicker without them
	quietly "${make[@]}" KCFLAGS='-w -ftrack-macro-expansion=0' DTC_FLAGS=-@ \
		Image modules broadcom/bcm2837-rpi-3-b.dtb
}

need_pi_tools()
{
	need_compiler
	need gcc-aarch64-linux-gnu libc6-dev-arm64-cross bc bison flex \
		qemu-system-arm device-tree-compiler libfdt-dev cpio kmod
}

# A built arm64 tree, in $PI_KERNEL; a change of pi.config builds a new one
get_pi_kernel()
{
	need_pi_tools
	PI_KERNEL=$CACHE/pi-$(cksum <"$TOP/selftests/qemu/pi.config" | cut -d' ' -f1)
	cached "${PI_KERNEL##*/}" fill_pi_kernel
}
