# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# KTAP for the scripts that test on the host. Source this file after host.sh.

cases=0
failures=0

# scratch NAME: sets WORK to an empty folder for this test
scratch()
{
	WORK=$BUILD/host/$1
	rm -rf "$WORK"
	mkdir -p "$WORK"
}

# check NAME COMMAND...: one case. The command runs in a subshell that stops at
# the first error, and its output is shown only then.
check()
{
	local name=$1 status

	shift
	# Not in an "if", which would switch -e off inside
	set +e
	(set -e; "$@") >"$WORK/case.log" 2>&1
	status=$?
	set -e
	if [ $status != 0 ]; then
		tail -n 40 "$WORK/case.log" | sed 's/^/# /'
		failures=$((failures + 1))
		printf 'not '
	fi
	echo "ok $((cases += 1)) $name"
}

# same EXPECTED ACTUAL
same()
{
	[ "$1" = "$2" ] || die "expected \"$1\", got \"$2\""
}

# refuses PATTERN COMMAND...: the command must fail, and say this
refuses()
{
	local pattern=$1 output

	shift
	! output=$("$@" 2>&1) || die "succeeded: $*"
	grep -qE -e "$pattern" <<<"$output" || die "no \"$pattern\" in: $output"
}

finish()
{
	echo "1..$cases"
	[ $cases != 0 ] && [ $failures = 0 ]
}
