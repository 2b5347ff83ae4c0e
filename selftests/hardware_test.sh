#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the checks are called by name
#
# usage: hardware_test.sh [smartlcdN...]
#
# Tests the real displays of this machine, or those named. At a terminal it also asks what
# they show. It prints KTAP, and ends with a report that names no host and no serial number.
#
# Unlike the other selftests, this is safe on any machine.

HERE=$(dirname "$0")
CLASS=/sys/class/smartlcd
export LC_ALL=C

# shellcheck source=selftests/hardware/display.sh
. "$HERE/hardware/display.sh" || exit
# shellcheck source=selftests/hardware/checks.sh
. "$HERE/hardware/checks.sh" || exit
# shellcheck source=selftests/hardware/questions.sh
. "$HERE/hardware/questions.sh" || exit

number=0
status=0

skip_all()
{
	printf 'KTAP version 1\n1..0 # SKIP %s\n' "$1"
	exit 4
}

# note TEXT: for now, and for the report
note()
{
	printf '# %s: %s\n' "$name" "$1"
	printf '  %s\n' "$1" >>"$WORK/report"
}

# Each check and each question ends with one of these three
pass()
{
	echo "ok $number $name: $test"
	passed="$passed $test"
}

skip()
{
	echo "ok $number $name: $test # SKIP $1"
	skipped="$skipped $test"
}

fail()
{
	note "FAILED $test: $1"
	echo "not ok $number $name: $test"
	status=1
}

# run_each PREFIX NAMES [REASON TO SKIP THEM]
run_each()
{
	for test in $2; do
		number=$((number + 1))
		if [ -n "${3:-}" ]; then
			skip "$3"
		else
			"$1_$test"
		fi
	done
}

test_display()
{
	local hindrance=''

	passed=''
	skipped=''
	choose_display "$1"
	describe_display | tee -a "$WORK/report" | sed 's/^/# /'
	find_other_programs

	if has_popup; then
		hindrance='a popup covers the display'
	else
		save_display
	fi
	run_each check "$CHECKS" "$hindrance"
	[ -t 0 ] && [ -t 2 ] || hindrance='nobody is at a terminal to look at the display'
	[ -n "$hindrance" ] || light_up
	run_each ask "$QUESTIONS" "$hindrance"
	restore_display

	printf '  passed:%s\n  skipped:%s\n' "${passed:- none}" "${skipped:- none}" >>"$WORK/report"
}

version()
{
	smartlcd --version 2>/dev/null ||
		sed -n '1s/.*(\(.*\)).*/smartlcd \1/p' "$HERE/../debian/changelog" 2>/dev/null ||
		echo 'smartlcd of an unknown version'
}

board()
{
	local file

	for file in /sys/firmware/devicetree/base/model /sys/class/dmi/id/sys_vendor \
		/sys/class/dmi/id/product_name; do
		[ ! -r $file ] || printf ' %s' "$(tr -d '\0' <$file)"
	done
}

# The display comes first, since the terminal or the pipe that we print to may have gone
interrupted()
{
	trap '' HUP INT PIPE TERM
	restore_display
	printf '\nBail out! Interrupted; the display is as it was.\n'
	exit 1
}

for name; do
	[ -e "$CLASS/$name/model" ] || { echo "$0: there is no display \"$name\" in $CLASS" >&2; exit 2; }
done
[ $# -gt 0 ] || set -- "$CLASS"/smartlcd*
[ -e "$CLASS/${1##*/}" ] || skip_all 'there is no display; set one up with smartlcd-setup'
[ "$(id -u)" = 0 ] || skip_all 'this needs root'

WORK=$(mktemp -d) || exit
trap 'rm -rf "$WORK"' EXIT
trap interrupted HUP INT PIPE TERM

echo 'KTAP version 1'
echo "1..$(($# * $(echo "$CHECKS $QUESTIONS" | wc -w)))"
printf '%s, Linux %s\nBoard:%s\n' "$(version)" "$(uname -rm)" "$(board)" >"$WORK/report"
for display; do
	test_display "${display##*/}"
done

echo '#'
echo '# Please send us this report, whether or not all has passed:'
echo '#'
sed 's/^/# /' "$WORK/report"
exit $status
