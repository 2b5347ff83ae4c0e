# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds the driver and the selftests, each flavour in its own folder under
# build/. Source this file after host.sh.

# Debug information makes a build slower, and BTF would need pahole and a vmlinux
# shellcheck disable=SC2034 # for those who source this
NO_DEBUG_INFO=(KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES=)

# mirror DIR PATH...: brings a copy of the project's files up to date
mirror()
{
	local dir=$1

	shift
	mkdir -p "$dir"
	(cd "$TOP" && find "$@" -type f ! -name '*.o' ! -name '*.ko' ! -name '*.mod*' \
		! -name '.*' ! -name modules.order -exec cp -u --parents -t "$dir" {} +)
}

# build_driver DIR KDIR SERIES [MAKE ARGUMENT...]: always with the kernel's extra warnings,
# so that the tests can use what the linters have built
build_driver()
{
	local dir=$1 kdir=$2 series=$3

	shift 3
	mirror "$dir" Kbuild drivers tools/scripts/build-modules tools/scripts/packages.sh
	KERNEL_SOURCE=$CACHE/source-$series "$dir/tools/scripts/build-modules" "$kdir" -j"$(nproc)" W=1 "$@"
}
