# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What a build needs, and how to get it: from apt on Debian, Ubuntu, Raspberry Pi OS and
# Armbian, and in plain words elsewhere. Source this file. Each RELEASE is a kernel's, as
# uname -r prints it.

MODULES=${SMARTLCD_MODULES:-/lib/modules}

die()
{
	echo "error: $*" >&2
	exit 1
}

has_apt()
{
	command -v apt-get >/dev/null
}

is_installed()
{
	# shellcheck disable=SC2016 # dpkg's own variable
	[ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# Prints a line for each: Debian's package, and what it is
missing_tools()
{
	while read -r program package words; do
		command -v "$program" >/dev/null || echo "$package $words"
	done <<-EOT
		dkms dkms DKMS, which builds modules for each new kernel
		make make GNU make
		cc gcc a C compiler, such as gcc
		dtc device-tree-compiler dtc, the device tree compiler
		xz xz-utils xz
	EOT
	[ -e /usr/include/stdio.h ] || echo "libc6-dev the C library's headers"
}

missing_packages()
{
	missing_tools | cut -d' ' -f1 | xargs
}

check_tools()
{
	[ -n "$(missing_tools)" ] || return 0
	! has_apt || die "tools are missing:
  apt-get install $(missing_packages)"
	die "install these with this system's package manager, and try again:
$(missing_tools | sed 's/^[^ ]*/ /')"
}

# kernel_series RELEASE: as 6.12
kernel_series()
{
	echo "$1" | sed 's/^\([0-9]*\.[0-9]*\).*/\1/'
}

# check_version RELEASE
check_version()
{
	printf '6.1\n%s\n' "$(kernel_series "$1")" | sort -CV ||
		die "Linux $1 is too old: the driver needs 6.1 or later"
}

# No package can help here, so this ends the script
check_word_size()
{
	[ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ] || return 0
	die "this is a 32-bit system on a 64-bit kernel, so it cannot build that kernel's modules.
On a Raspberry Pi 4 with Bookworm, add arm_64bit=0 to /boot/firmware/config.txt and reboot.
A Pi 5, or a Pi 4 with Trixie or later, needs the 64-bit Raspberry Pi OS."
}

# has_headers KDIR
has_headers()
{
	[ -f "$1/include/generated/utsrelease.h" ]
}

# armbian_flavour RELEASE: as current-rockchip64, or nothing for another system's kernel
armbian_flavour()
{
	echo "$1" | sed -En 's/^[0-9.]+(-rc[0-9]+)?-((current|edge|legacy|vendor)-.+)/\2/p'
}

# image_package RELEASE: the one that the kernel came in, or nothing if it came in none
image_package()
{
	owner=$(dpkg-query -S "/boot/vmlinuz-$1" "/lib/modules/$1/kernel" 2>/dev/null |
		sed -En 's/^((linux-image-|raspberrypi-kernel)[^:, ]*).*/\1/p' | head -n 1)
	flavour=$(armbian_flavour "$1")
	echo "${owner:-${flavour:+linux-image-$flavour}}"
}

# headers_package RELEASE: or nothing
headers_package()
{
	image_package "$1" | sed -E 's/^linux-image-(unsigned-)?/linux-headers-/; s/-unsigned$//
		s/^raspberrypi-kernel$/&-headers/'
}

# source_package RELEASE: Armbian has none for its kernels, but has Debian's or Ubuntu's own
source_package()
{
	if [ "$(headers_package "$1")" = "linux-headers-$1" ]; then
		echo "linux-source-$(kernel_series "$1")"
	else
		echo linux-source
	fi
}

# headers_advice RELEASE
headers_advice()
{
	if ! has_apt; then
		echo "Install the headers of Linux $1: kernel-devel on Fedora, linux-headers on Arch."
	elif [ -n "$(headers_package "$1")" ]; then
		echo "  apt-get install $(headers_package "$1")"
	elif [ -d "$MODULES/$1/kernel" ]; then
		echo "Linux $1 came in no package, as after rpi-update, so apt has no headers for it.
Go back to the system's own kernel, or get the headers from where this one came,
and link them as $MODULES/$1/build."
	else
		echo "Linux $1 is not installed here. If an upgrade has replaced it, reboot."
	fi
}

# source_advice RELEASE
source_advice()
{
	if has_apt; then
		echo "  apt-get install $(source_package "$1")
or set KERNEL_SOURCE to a source tree of Linux $(kernel_series "$1")"
	else
		echo "Get the tarball of Linux $(kernel_series "$1") from kernel.org, and keep it as
/usr/src/linux-source-$(kernel_series "$1").tar.xz"
	fi
}

# lacks_own_charlcd RELEASE: Ubuntu builds it, but into a package that not every kernel brings
lacks_own_charlcd()
{
	grep -qs '	charlcd_register	drivers/' "$MODULES/$1/build/Module.symvers" &&
		! modinfo -k "$1" charlcd >/dev/null 2>&1
}
