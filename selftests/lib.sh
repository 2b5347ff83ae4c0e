# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For shell scripts in the guest that drive one simulated display through lcdsim

SIM=/tmp/sim
LCD=/sys/class/smartlcd/smartlcd0
shown=0

# wait_for COMMAND...: until it succeeds, for a minute at most
wait_for()
{
	local deadline=$(($(date +%s) + 60))

	until "$@"; do
		[ "$(date +%s)" -lt "$deadline" ] || { echo "# never came true: $*"; return 1; }
		usleep 20000
	done
}

# start_display [LCDSIM OPTION...]
start_display()
{
	rm -rf "$SIM"
	lcdsim "$@" "$SIM" &
	sim_pid=$!
	wait_for test -e "$SIM/ready"
}

# Fails if the simulator has objected to anything
stop_display()
{
	local status=0

	tell quit
	wait "$sim_pid" || { status=1; sed 's/^/# /' "$SIM/status"; }
	return $status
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
		! grep -q "$1" "$event/device/name" || echo "/dev/input/${event##*/}"
	done
}

# press BUTTON: a tap that the driver has picked up
press()
{
	tell tap "$1"
	snapshot
	wait_for has_status latch 0
}

# run_cases LINES: each line names a function, and the options for its display. Prints KTAP.
run_cases()
{
	local name options result number=0 status=0

	echo 'TAP version 13'
	echo "1..$(echo "$1" | wc -l)"
	while read -r name options; do
		# shellcheck disable=SC2086
		start_display $options
		# Not in a condition, where the shell would ignore -e
		(set -e; "$name") </dev/null
		result=$?
		stop_display || result=1
		[ $result = 0 ] || { status=1; sed 's/^/# /' "$SIM/glass"; printf 'not '; }
		echo "ok $((number += 1)) $name${options:+: $options}"
	done <<CASES
$1
CASES
	return $status
}
