# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Which packages a build needs on Debian, Ubuntu, Raspberry Pi OS and Armbian. Source this
# file. Each RELEASE is a kernel's, as uname -r prints it.

missing_tools()
{
	for pair in dkms:dkms dtc:device-tree-compiler cc:gcc xz:xz-utils; do
		command -v "${pair%:*}" >/dev/null || printf ' %s' "${pair#*:}"
	done
	[ -e /usr/include/stdio.h ] || printf ' libc6-dev'
}

# No package can help here, so this ends the script
check_word_size()
{
	[ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ] || return 0
	echo "error: this is a 32-bit system on a 64-bit kernel, so it cannot build that kernel's modules.
A Raspberry Pi 4 or 5 needs the 64-bit Raspberry Pi OS." >&2
	exit 1
}

# kernel_series RELEASE: as 6.12
kernel_series()
{
	echo "$1" | sed 's/^\([0-9]*\.[0-9]*\).*/\1/'
}

# armbian_flavour RELEASE: as current-rockchip64, or nothing for another system's kernel
armbian_flavour()
{
	echo "$1" | sed -En 's/^[0-9.]+(-rc[0-9]+)?-((current|edge|legacy|vendor)-.+)/\2/p'
}

# image_package RELEASE: the one that the kernel came in
image_package()
{
	owner=$(dpkg-query -S "/boot/vmlinuz-$1" 2>/dev/null | sed -n '/^linux-image-/s/:.*//p')
	flavour=$(armbian_flavour "$1")
	echo "${owner:-linux-image-${flavour:-$1}}"
}

# headers_package RELEASE
headers_package()
{
	image_package "$1" | sed 's/^linux-image-\(unsigned-\)\{0,1\}/linux-headers-/; s/-unsigned$//'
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
