# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The steps of in-guest for the manual's front panel. It runs on the PCF8574, with three
# buttons of the kernel's gpio-keys.

# shellcheck source=selftests/recipe-lib.sh
. "$(dirname "$0")/recipe-lib.sh"

UNITS=/etc/systemd/system
UP=0 DOWN=1 SELECT=2

load_buttons()
{
	insmod "$(dirname "$0")/simbus/buttons.ko"
}

push()
{
	echo "$1" >/sys/module/buttons/parameters/push
}

# listens VERB: whether the command with that verb has all three buttons open
listens()
{
	local pid arguments

	for pid in $(pidof smartlcd); do
		mapfile -d '' arguments <"/proc/$pid/cmdline" || continue
		[ "${arguments[1]}" = "$1" ] || continue
		[ "$(readlink "/proc/$pid"/fd/* | grep -c ^/dev/input/)" != 3 ] || return 0
	done
	return 1
}

shows_the_status()
{
	[[ $(<"$SIM/glass") == *offline*'Disk '* ]]
}

# start_panel IDLE-SECONDS
start_panel()
{
	mkdir -p $UNITS/front-panel.service.d
	printf '[Service]\nEnvironment=IDLE=%d\n' "$1" >$UNITS/front-panel.service.d/idle.conf
	systemctl daemon-reload
	systemctl restart front-panel
	wait_for listens light
	wait_for listens key
	wait_for shows_the_status
}

open_the_menu()
{
	wait_for listens key
	push $SELECT
	wait_for shows '> Back' '  Reboot' '  Power off' ''
}

install_panel()
{
	load_buttons
	wait_for grep -q button@16 /proc/bus/input/devices
	udevadm settle
	setup --yes --bus "$(bus_number)" --address 0x27 \
		--keys button@11 --keys button@1b --keys button@16
	recipe 'A front panel' | (cd /home/member/smartlcd && runuser -u newcomer -- sh -e)
	wait_for shows_the_status
	systemctl is-enabled front-panel
}

wake_the_panel()
{
	start_panel 8
	wait_for has_status backlight 0
	push $SELECT
	wait_for has_status backlight 1
	# No menu may show until it is dark again
	wait_for eval '! shows_the_status || has_status backlight 0'
	shows_the_status
}

hundredths()
{
	tr -d . </proc/uptime | cut -d' ' -f1
}

fail_a_unit()
{
	local since

	recipe 'A notice from a failed unit' 1 >$UNITS/lcd-notice@.service
	recipe 'A notice from a failed unit' 2 >$UNITS/backup.service
	printf '[Service]\nExecStart=false\n' >>$UNITS/backup.service

	since=$(hundredths)
	systemctl start backup
	wait_for shows 'backup failed' '' '' ''
	wait_for has_status backlight 1
	# The status screen draws twice meanwhile. The first other picture must be its own, and late.
	wait_for eval "! shows 'backup failed' '' '' ''"
	[ $(($(hundredths) - since)) -ge 1000 ]
	wait_for shows_the_status
	wait_for has_status backlight 0
	wait_for eval '! systemctl --quiet is-active lcd-notice@backup'
	same success "$(systemctl show -P Result lcd-notice@backup)"
}

ask_for_a_reboot()
{
	open_the_menu
	push $DOWN
	push $SELECT
	wait_for shows 'Reboot?' '> No' '  Yes' ''
}

decline_a_reboot()
{
	start_panel 600
	ask_for_a_reboot
	push $SELECT
	wait_for shows_the_status
}

choose_yes()
{
	ask_for_a_reboot
	push $UP
	wait_for shows 'Reboot?' '  No' '> Yes' ''
}

push_select()
{
	push $SELECT
}

panel_after_the_reboot()
{
	start_panel 600
	open_the_menu
	systemctl disable --now front-panel
	same 'success' "$(systemctl show -P Result front-panel; pidof smartlcd || true)"
}
