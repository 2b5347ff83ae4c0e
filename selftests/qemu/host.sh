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

# need PACKAGE...: installs those of the host's packages that are missing
need()
{
	local package missing=() root=()

	command -v apt-get >/dev/null ||
		die "this needs Debian 12 or 13, with apt-get and these packages: $*"
	for package; do
		dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
			missing+=("$package")
	done
	[ ${#missing[@]} -gt 0 ] || return 0

	say "installing ${missing[*]}"
	if [ "$(id -u)" != 0 ]; then
		sudo -v 2>/dev/null || die "as root, run: apt-get install ${missing[*]}"
		root=(sudo)
	fi
	# One broken source must not stop an install that the others can serve
	"${root[@]}" apt-get update >/dev/null 2>&1 || true
	quietly "${root[@]}" env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "${missing[@]}"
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

# private_apt ARCH TOOL ARG...: apt-get or apt-cache, with package lists of our own
private_apt()
{
	local arch=$1 tool=$2 dir=$CACHE/apt-$1

	shift 2
	"$tool" -o "Dir::State::Lists=$dir/lists" -o "Dir::Cache=$dir" \
		-o Dir::State::Status=/dev/null -o "APT::Sandbox::User=$(id -un)" \
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch" "$@"
}

# Versions leave the archive, so lists older than an hour are fetched again
update_lists()
{
	local dir=$CACHE/apt-$1

	[ -z "$(find "$dir/updated" -mmin -60 2>/dev/null)" ] || return 0
	say "fetching the $1 package lists"
	mkdir -p "$dir/lists/partial"
	private_apt "$1" apt-get update >"$dir/log" 2>&1 || true
	private_apt "$1" apt-cache show busybox-static >/dev/null 2>&1 ||
		die "cannot fetch Debian's $1 package lists; see $dir/log"
	touch "$dir/updated"
}

# unpack DIR ARCH PACKAGE...: downloads packages and unpacks them, uninstalled
unpack()
{
	local dir=$1 arch=$2 deb

	shift 2
	update_lists "$arch"
	say "downloading $*"
	(cd "$dir" && quietly private_apt "$arch" apt-get download "$@")
	for deb in "$dir"/*.deb; do
		dpkg -x "$deb" "$dir"
		rm "$deb"
	done
}

# dependencies PACKAGE PATTERN: those of an amd64 package that match
dependencies()
{
	private_apt amd64 apt-cache depends "$1" 2>/dev/null |
		awk '$1 ~ /Depends:/ { print $2 }' | grep -E "$2"
}

fill_headers()
{
	local dir=$1 series=$2 meta package

	update_lists amd64
	for meta in "linux-headers-$series-amd64" linux-headers-amd64; do
		package=$(dependencies "$meta" "^linux-headers-$series\.") && break
	done
	[ -n "$package" ] || die "apt offers no headers of Linux $series; Debian 12 has them"
	# shellcheck disable=SC2046
	unpack "$dir" amd64 "$package" $(dependencies "$package" '^linux-(headers|kbuild)-')
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$package/Makefile"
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
	local release

	release=$(cat "$CACHE/headers-$SERIES/release")
	unpack "$1" amd64 "linux-image-$release"
	[ -e "$1/lib" ] || ln -s usr/lib "$1/lib"
	ln -s "boot/vmlinuz-$release" "$1/vmlinuz"
	depmod -b "$1" "$release"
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

	unpack "$dir" amd64 "$name"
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
	local make=(make -C "$dir" -j"$(nproc)" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

	unpack_tree "$dir"
	say "building a Raspberry Pi 3 kernel with KASAN and lockdep (some minutes, once)"
	quietly "${make[@]}" tinyconfig
	cat "$TOP/selftests/qemu/pi.config" >>"$dir/.config"
	quietly "${make[@]}" olddefconfig
	while read -r line; do
		grep -qxF "$line" "$dir/.config" || die "the kernel did not take $line"
	done < <(grep ^CONFIG_ "$TOP/selftests/qemu/pi.config")
	quietly "${make[@]}" DTC_FLAGS=-@ Image modules broadcom/bcm2837-rpi-3-b.dtb
}

# A built arm64 tree, in $PI_KERNEL; a change of pi.config builds a new one
get_pi_kernel()
{
	need_compiler
	need gcc-aarch64-linux-gnu libc6-dev-arm64-cross bc bison flex
	PI_KERNEL=$CACHE/pi-$(cksum <"$TOP/selftests/qemu/pi.config" | cut -d' ' -f1)
	cached "${PI_KERNEL##*/}" fill_pi_kernel
}
