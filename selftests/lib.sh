# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For shell scripts in the guest that drive one simulated display through lcdsim. On any
# other machine, a script ends as soon as it sources this file.

# skip REASON: ends the whole script, with kselftest's status for that
skip()
{
	printf 'TAP version 13\n1..0 # SKIP %s\n' "$1"
	exit 4
}

grep -qsE '(^| )smartlcd_test_guest=1( |$)' /proc/cmdline ||
	skip 'this changes the system, so it runs only in a guest of make test'

# kselftest starts a script in its own folder, which also has the helpers
case $0 in
./*) PATH=$PWD:$PATH ;;
esac

SIM=/tmp/sim
LCD=/sys/class/smartlcd/smartlcd0
POLL=0.02
shown=0

# needs PROGRAM...: skips the script on a machine without those, or without the simulator
needs()
{
	local program

	[ -e /dev/simbus ] || skip "the simulator's module simbus is not loaded"
	for program; do
		command -v "$program" >/dev/null || skip "the program $program is not installed"
	done
}

# wait_for COMMAND...: until it succeeds, for a minute at most, or $PATIENCE seconds
wait_for()
{
	local now deadline

	IFS=. read -r now _ </proc/uptime
	deadline=$((now + ${PATIENCE:-60}))
	until "$@"; do
		IFS=. read -r now _ </proc/uptime
		[ "$now" -lt "$deadline" ] || { echo "# never came true: $*"; return 1; }
		sleep "$POLL"
	done
}

# start_display [LCDSIM OPTION...]
start_display()
{
	rm -rf "$SIM"
	lcdsim "$@" "$SIM" &
	wait_for test -e "$SIM/ready"
}

# Fails if the simulator has objected to anything
stop_display()
{
	[ -e "$SIM/ended" ] || echo quit 1<>"$SIM/control"
	wait_for test -e "$SIM/ended" || return
	grep -qx 'violations 0' "$SIM/ended" || { sed 's/^/# /' "$SIM/ended"; return 1; }
}

tell()
{
	echo "$*" >"$SIM/control"
}

has_status()
{
	grep -qx "$*" "$SIM/status"
}

# Brings the simulator's files up to date
snapshot()
{
	shown=$((shown + 1))
	tell show $shown
	wait_for has_status shown $shown
}

status_of()
{
	sed -n "s/^$1 //p" "$SIM/status"
}

# shows ROW...: whether the glass has as much of this text as fits, blanks at the ends aside
shows()
{
	local columns rows

	columns=$(status_of columns)
	rows=$(status_of rows)
	[ "$(sed 's/ *$//' "$SIM/glass")" = \
		"$(printf '%s\n' "$@" | sed -E "s/^(.{$columns}).*/\\1/; s/ *\$//; ${rows}q")" ]
}

# input_node keypad|beeper
input_node()
{
	local event

	for event in "$LCD"/device/input/input*/event*; do
		! grep -qs "$1" "$event/device/name" || echo "/dev/input/${event##*/}"
	done
}

# press BUTTON: a tap that the driver has picked up
press()
{
	tell tap "$1"
	snapshot
	wait_for has_status latch 0
}

# fails_with TEXT COMMAND...
fails_with()
{
	local text=$1

	shift
	if "$@" 2>/tmp/error; then
		echo "# this should have failed: $*"
		return 1
	fi
	grep -qF -- "$text" /tmp/error || { echo "# no \"$text\" in:"; sed 's/^/# /' /tmp/error; return 1; }
}

# A test replaces this to undo what a case may have left. It gets the case's status.
after_case()
{
	:
}

# run_cases LINES [FILTER]: each line names a function, and the options for its display.
# Runs the lines that hold the filter, and prints KTAP.
run_cases()
{
	local name options result number=0 status=0

	needs smartlcd-setup
	set -- "$(echo "$1" | grep -F -e "$(echo "${2:-}" | tr '|' '\n')")"
	[ -n "$1" ] || { echo '# no case has that in its name'; return 1; }
	echo 'TAP version 13'
	echo "1..$(echo "$1" | wc -l)"
	while read -r name options; do
		eval "start_display $options"
		# Not in a condition, where the shell would ignore -e
		(set -e; "$name") </dev/null
		result=$?
		stop_display || result=1
		after_case $result
		[ $result = 0 ] || { status=1; sed 's/^/# /' "$SIM/glass"; printf 'not '; }
		echo "ok $((number += 1)) $name${options:+: $options}"
	done <<CASES
$1
CASES
	return $status
}
