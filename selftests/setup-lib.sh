# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For shell scripts in a guest that run smartlcd-setup, and answer it as a person would

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh"

SAVED=/etc/smartlcd
# All that the latest run has printed
SAID=/tmp/said
OTHER=/tmp/other
DESCRIPTIONS=/sys/kernel/config/smartlcd
CLASS=/sys/class/smartlcd
TREE=/sys/firmware/devicetree/base
CONFIG=/boot/firmware/config.txt
# Nothing here passes quickly, and each look costs the host its time
POLL=0.2

# same EXPECTED ACTUAL
same()
{
	[ "$1" = "$2" ] || { printf 'expected "%s", got "%s"\n' "$1" "$2" | sed 's/^/# /'; return 1; }
}

# setup [OPTION...]: without a terminal
setup()
{
	smartlcd-setup "$@" >"$SAID" 2>&1
}

said()
{
	grep -qF -e "$1" "$SAID" || { echo "# it never said: $1"; return 1; }
}

never_said()
{
	! grep -qF -e "$1" "$SAID" || { echo "# it said: $1"; return 1; }
}

# refused STATUS TEXT [OPTION...]
refused()
{
	local wanted=$1 text=$2 status=0

	shift 2
	setup "$@" || status=$?
	same "$wanted" $status
	said "$text"
}

# start_talk COMMAND...: runs it at a terminal, whose keyboard is file 5
start_talk()
{
	rm -f /tmp/keyboard /tmp/ended
	mkfifo /tmp/keyboard
	: >"$SAID"
	{
		local status=0

		on-pty "$@" </tmp/keyboard >"$SAID" || status=$?
		echo $status >/tmp/ended
	} &
	exec 5>/tmp/keyboard
	answers=0
}

# A question ends with its usual answer in brackets
has_asked_or_ended()
{
	[ -s /tmp/ended ] || [ "$(grep -c '[?.] \[[^]]*\] ' "$SAID")" -gt "$answers" ]
}

# asked TEXT: waits for the next question, which must hold this
asked()
{
	wait_for has_asked_or_ended
	[ ! -s /tmp/ended ] && tail -n 1 "$SAID" | grep -qF -e "$1" && return
	echo "# it did not ask: $1"
	return 1
}

# type_in [LINE]
type_in()
{
	answers=$((answers + 1))
	echo "${1:-}" >&5
}

press_ctrl_c()
{
	answers=$((answers + 1))
	printf '\003' >&5
}

# answer QUESTION [LINE]
answer()
{
	asked "$1"
	type_in "${2:-}"
}

# ends_with STATUS: and with no further question
ends_with()
{
	wait_for has_asked_or_ended
	same "$1" "$(cat /tmp/ended)"
	exec 5>&-
}

press_enter_to_the_end()
{
	while wait_for has_asked_or_ended && [ ! -s /tmp/ended ] && [ "$answers" -lt 20 ]; do
		type_in
	done
	ends_with 0
}

# saved KEY: its value in the one saved file
saved()
{
	sed -n "s/^$1=//p" "$SAVED"/*.display
}

nothing_is_set_up()
{
	same '' "$(find "$SAVED" $CLASS/ $DESCRIPTIONS -mindepth 1 2>/dev/null || true)"
	same '' "$(find /sys/bus/i2c/devices/ -name '[0-9]*-00*')"
}

bystanders_got_no_data()
{
	same '' "$(grep byte "$SIM/beside" || true)"
}

display_got_no_data()
{
	snapshot
	same 0 "$(status_of commands)"
}

# The simulator's name for the model of this case, less the -i2c of those that also have a serial port
model()
{
	echo "$options" | sed 's/.*--model \([^ ]*\).*/\1/; s/-i2c$//'
}

bus_number()
{
	readlink "$SIM/bus" | sed 's/.*-//'
}

# restart_display [LCDSIM OPTION...]: as a replug or a reboot, after which the driver has nothing
restart_display()
{
	stop_display
	wait_for has_no_display
	start_display "$@"
}

# save_as NAME LINE...
save_as()
{
	local file=$SAVED/$1.display

	shift
	mkdir -p "$SAVED"
	printf '%s\n' "$@" >"$file"
}

# has_attributes VALUES NAME...
has_attributes()
{
	same "$1" "$(cd "$LCD" && shift && cat "$@" | xargs)"
}

pretend_to_be_a_pi()
{
	mount -t tmpfs none /sys/firmware
	mkdir -p $TREE/__symbols__ ${CONFIG%/*}
	printf 'raspberrypi,5-model-b\0brcm,bcm2712\0' >$TREE/compatible
}

# event ACTION DEVICE [STORED]: does what udev does, in a guest that has none
event()
{
	local path

	path=$(realpath "$2" 2>/dev/null || echo "$2")
	ACTION=$1 DEVPATH=${path#/sys} STORED=${3:-} smartlcd-setup --event >"$SAID" 2>&1
}

# start_other_bus [LCDSIM OPTION...]: a second one, with a backpack on it
start_other_bus()
{
	SIM=$OTHER start_display --unbound --model pcf8574-lcd "$@"
}

has_no_display()
{
	set -- $CLASS/*
	[ ! -e "$1" ]
}

after_case()
{
	[ "$1" = 0 ] || sed 's/^/# /' "$SAID"
	[ ! -e $OTHER ] || SIM=$OTHER stop_display
	umount "$SAVED" /etc /sys/bus/i2c/devices /sys/bus/acpi/devices /sys/firmware /sys/kernel \
		/sys/module/smartlcd_config/holders /sys/module 2>/dev/null
	wait_for has_no_display
	# As udev does once a GPIO chip has gone
	set -- /sys/bus/platform/devices/smartlcd-gpio.*
	[ ! -e "$1" ] || event remove /sys/devices/gpiochip0
	rmdir $DESCRIPTIONS/* 2>/dev/null
	[ ! -p /tmp/keyboard ] || wait_for test -s /tmp/ended
	rm -rf "$SAVED" $OTHER $CONFIG /tmp/keyboard
	: >"$SAID"
}
