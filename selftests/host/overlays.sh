# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The shipped overlays, with parameters applied. Source this file after cases.sh.

build_overlays()
{
	need_compiler
	need device-tree-compiler libfdt-dev
	quietly make -C "$TOP/dts-overlays" O="$WORK"
	quietly gcc -O2 -Wall -Wextra -Werror -o "$WORK/overlay-params" \
		"$TOP/selftests/host/overlay-params.c" -lfdt
}

# dtoverlay NAME[,PARAMETER...]: takes a line of config.txt, and prints a .dtbo's path
dtoverlay()
{
	local words file

	IFS=, read -ra words <<<"$1"
	file=$(mktemp "$WORK/XXXXXX.dtbo")
	"$WORK/overlay-params" "$WORK/${words[0]}.dtbo" "$file" "${words[@]:1}" && echo "$file"
}
