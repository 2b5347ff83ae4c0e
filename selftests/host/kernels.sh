# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Imitations of kernels' headers, for the tests of the install scripts

# make_headers DIR RELEASE [charlcd]: enough to pass for headers, of a kernel without
# charlcd unless that is given. Their Makefile only pretends to build.
make_headers()
{
	mkdir -p "$1"/{include/generated,scripts/mod}
	echo "#define UTS_RELEASE \"$2\"" >"$1/include/generated/utsrelease.h"
	install /dev/null "$1/scripts/mod/modpost"
	: >"$1/.config"
	: >"$1/Module.symvers"
	[ -z "${3:-}" ] ||
		printf '0x0\tcharlcd_register\tdrivers/auxdisplay/charlcd\n' >"$1/Module.symvers"
	# shellcheck disable=SC2016 # make's own variables
	printf '%s\n' 'modules:' '	echo built >>$(CURDIR)/builds' \
		'	cd $(M)/drivers/auxdisplay/smartlcd && touch smartlcd.ko smartlcd-devlcd.ko' \
		>"$1/Makefile"
}
