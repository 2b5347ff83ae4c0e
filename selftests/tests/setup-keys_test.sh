#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317,SC2016 # the cases are called by name, and a $ may be text
#
# smartlcd-setup --keys, which gives a display the keys of other input devices

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

needs fake-input
modprobe uinput || skip 'this kernel has no uinput'

KEYS=/run/smartlcd/keys
KNOB='Joe'"'"'s "knob" #1; $(x) ½'

printf '%s\n' member:x:1000:1000::/:/bin/sh typist:x:1001:104::/:/bin/sh >/etc/passwd
printf '%s\n' input:x:104: smartlcd:x:1000: >/etc/group

# plug_in NAME ABILITY: sets NODE, which gets the owner and the mode that udev would give it
plug_in()
{
	trap unplug_all EXIT
	rm -f /tmp/node
	# Its input never ends, since it has the other end too
	fake-input "$@" <>/tmp/events.fifo >/tmp/node &
	echo $! >>/tmp/inputs
	wait_for test -s /tmp/node
	NODE=$(cat /tmp/node)
	chgrp input "$NODE"
	chmod 660 "$NODE"
	event add "/sys/class/input/${NODE##*/}"
}

unplug_all()
{
	local pid

	while read -r pid; do
		kill "$pid"
	done </tmp/inputs
	: >/tmp/inputs
	wait_for test ! -e "$NODE"
}

# can USER '<'|'>>' NODE
can()
{
	su "$1" -c "true $2$3" 2>/dev/null
}

cannot()
{
	! can "$@" || same 'no right' "$*"
}

# has_links NUMBER [NODE...]
has_links()
{
	local folder=$KEYS/smartlcd$1

	shift
	same "$*" "$(su member -c "find $folder -type l -exec readlink {} ';'" | sort | xargs)"
	[ -d "$folder" ]
}

only_the_named_devices_are_shared()
{
	local button knob

	plug_in button@11 key:353
	button=$NODE
	plug_in "$KNOB" rel:0
	knob=$NODE
	plug_in other key:158
	setup --yes --keys button@11
	setup --yes --keys "$KNOB" --keys BUTTON@11
	never_said Warning
	has_links 0 "$button" "$knob"
	can member '<' "$button"
	can member '<' "$knob"
	cannot member '>>' "$button"
	cannot member '<' "$NODE"
	can typist '>>' "$button"

	# The format is fixed
	same "# Input devices that give a character LCD keys, with one name on each line
button@11
$KNOB" "$(cat "$SAVED/keys.smartlcd0")"

	setup --yes --keys none --keys other
	has_links 0 "$NODE"
	cannot member '<' "$button"
	can typist '>>' "$button"
	setup --yes --number 3
	has_links 3 "$NODE"
	setup --yes --remove
	cannot member '<' "$NODE"
	same '' "$(ls $KEYS)"
	nothing_is_set_up
}

keys_last_over_a_replug_and_a_reboot()
{
	local first

	plug_in button@11 key:353
	first=$NODE
	setup --yes --keys button@11
	unplug_all
	# Another device has its node before udev says that it went
	plug_in keyboard key:30
	same "$first" "$NODE"
	has_links 0
	cannot member '<' "$NODE"
	setup --check
	said 'keys from "button@11", which is not plugged in'
	never_said ignored

	plug_in button@11 key:353
	has_links 0 "$NODE"
	can member '<' "$NODE"

	unplug_all
	rm -r $KEYS
	printf '\357\273\277# By hand\r\n\r\n  Button@11 \r\n' >"$SAVED/keys.smartlcd0"
	event add "$LCD"
	has_links 0
	plug_in button@11 key:353
	has_links 0 "$NODE"
	setup --uninstall
	cannot member '<' "$NODE"
}

a_damaged_file_is_named_once_and_kept()
{
	plug_in button@11 key:353
	plug_in other key:158
	setup --yes --keys button@11
	printf 'button@11\0\n' | tee /tmp/damaged >"$SAVED/keys.smartlcd0"
	refused 1 'keys.smartlcd0: this is not plain text' --restore
	same 1 "$(smartlcd-setup --restore 2>&1 | grep -c 'not plain text')"
	refused 1 'not plain text' --check
	refused 1 'not plain text' --yes --keys other
	cmp /tmp/damaged "$SAVED/keys.smartlcd0"

	setup --yes --keys none --keys other
	has_links 0 "$NODE"
	setup --restore
}

a_wrong_name_lists_the_right_ones()
{
	plug_in button@11 key:353
	refused 2 'no input device is named "button@17"' --yes --keys button@17
	said '  button@11'
	refused 2 'no input device is named ""' --yes --keys ''
	nothing_is_set_up
	setup --list
	said '  button@11'
}

a_keyboard_is_shared_only_after_a_warning()
{
	plug_in keyboard key:30
	setup --yes
	start_talk smartlcd-setup --keys keyboard
	answer 'Share it all the same? [y/N]'
	ends_with 1
	said passwords
	cannot member '<' "$NODE"
	setup --yes --keys keyboard
	said passwords
	can member '<' "$NODE"
}

a_display_of_the_firmware_gets_keys_too()
{
	plug_in button@11 key:353
	setup --yes --keys button@11
	has_links 0 "$NODE"
	same keys.smartlcd0 "$(ls "$SAVED")"
}

mkfifo /tmp/events.fifo
PCF='--unbound --model pcf8574-lcd'

run_cases "only_the_named_devices_are_shared $PCF
keys_last_over_a_replug_and_a_reboot $PCF
a_damaged_file_is_named_once_and_kept $PCF
a_wrong_name_lists_the_right_ones $PCF
a_keyboard_is_shared_only_after_a_warning $PCF
a_display_of_the_firmware_gets_keys_too --model pcf8574-lcd" "${1:-}"
