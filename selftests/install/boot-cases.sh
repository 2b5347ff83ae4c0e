# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What a user sees on the booted system. The account "member" is in the group.

LCD=/sys/class/smartlcd/smartlcd0
USB_LCD=/sys/class/smartlcd/smartlcd1
ESCAPE='\033[L'
FOR_ROOT=(address backlight_polarity baud command_timeout_ms contrast host_baud pin_map reset_baud
	splash uevent)

# writable USER FOLDER: the attributes there that this user can open for writing
writable()
{
	as_user "$1" "cd $2; for file in *; do
		[ ! -f \$file ] || ! (: >>\$file) 2>/dev/null || echo \$file; done" |
		LC_ALL=C sort | xargs
}

# shares_all_but FOLDER ATTRIBUTE...: a member can write every other one that root can
shares_all_but()
{
	local folder=$1 others

	shift
	others=$(writable root "$folder" | xargs -n 1 | grep -vxF "${@/#/-e}" | xargs)
	[[ $others == *message* ]] || die "root can write only: $others"
	same "$others" "$(writable member "$folder")"
}

udev_loads_the_driver()
{
	answer
	same "$1" "$(in_guest 'uname -r')"
	same "/dev/lcd crw-rw---- smartlcd
/dev/smartlcd0-popup crw-rw---- smartlcd
$LCD/message -rw-rw-r-- smartlcd" "$(in_guest 'cat /run/at-start')"
	in_guest 'udevadm settle; systemctl is-active dev-lcd.device'
	same smartlcd-at "$(in_guest "cat $LCD/model")"
}

# Before any other write, which could put charlcd in step by itself
the_first_backlight_off_works()
{
	wait_for reports com2 'backlight [1-9][0-9]*'
	as_user member "printf '$ESCAPE-' >/dev/lcd"
	same 0 "$(in_guest "cat $LCD/backlight")"
	wait_for reports com2 'backlight 0'
}

udev_leaves_a_dark_display_dark()
{
	in_guest "udevadm trigger --settle --action=add $LCD"
	same 0 "$(in_guest "cat $LCD/backlight")"
	as_user member "printf '$ESCAPE+' >/dev/lcd"
	wait_for reports com2 'backlight [1-9][0-9]*'
}

# charlcd outlives a display, and last saw ESC[L+
the_first_backlight_on_works_on_a_dark_display()
{
	in_guest "echo 0 >$LCD/backlight; udevadm trigger --settle --action=add $LCD"
	wait_for reports com2 'backlight 0'
	as_user member "printf '$ESCAPE+' >/dev/lcd"
	same 10 "$(in_guest "cat $LCD/backlight")"
}

a_member_writes_hello()
{
	as_user member 'echo hello >/dev/lcd'
	wait_for shows com2 hello
}

# pops_up NUMBER SIMULATOR TEXT-BELOW
pops_up()
{
	as_user member "{ echo notice; exec sleep infinity; } >/dev/smartlcd$1-popup 2>/dev/null &
		echo \$! >/tmp/popup"
	wait_for shows "$2" notice
	in_guest "kill $(in_guest 'cat /tmp/popup')"
	wait_for shows "$2" "$3"
}

a_member_shows_a_popup()
{
	pops_up 0 com2 hello
}

a_member_has_the_everyday_attributes_only()
{
	shares_all_but $LCD "${FOR_ROOT[@]}"
	as_user member "cd $LCD; echo 16x2 >size; echo a00 >rom; echo first >row0; echo second >row1"
	wait_for shows com2 'first second'
	fails_with 'baud: Permission denied' as_user member "echo 19200 >$LCD/baud"
	reports com2 'baud 9600'
	as_user member 'echo 3 >/sys/class/backlight/smartlcd0/brightness'
	wait_for reports com2 'backlight 3'
}

# This system has no network and no thermometer
the_status_screen_runs_as_a_unit()
{
	local unit=smartlcd-status@smartlcd0

	in_guest 'smartlcd-setup --yes --status'
	wait_for grep -q '^offline' "$VM/com2/glass"
	wait_for grep -qE '^[0-9]{2}:[0-9]{2} .*n/a' "$VM/com2/glass"
	in_guest "cat /proc/\$(systemctl show -P MainPID $unit)/status" >"$VM/unit-status"
	same 3 "$(grep -cP '^(Uid:\t[1-9]|Seccomp:\t2|CapBnd:\t0+$)' "$VM/unit-status")"

	# The sandbox must let it ask for addresses
	in_guest "mkdir -p /etc/smartlcd; echo 'Host {host} {ip:lo}' >/etc/smartlcd/status
		systemctl restart $unit"
	wait_for in_guest "grep -q '^Host .* 127.0.0.1' $LCD/row0"
	in_guest 'smartlcd-setup --yes --status off; rm /etc/smartlcd/status'
	same 'disabled inactive' "$(in_guest "systemctl show -P UnitFileState $unit
		systemctl show -P ActiveState $unit" | xargs)"
}

others_have_nothing()
{
	local node

	same '' "$(writable nobody $LCD)"
	for node in /dev/{lcd,smartlcd0-popup,input/smartlcd0-beeper} /sys/class/backlight/smartlcd0/brightness; do
		fails_with 'Permission denied' as_user nobody ": >>$node"
	done
	fails_with 'Permission denied' as_user nobody ': </dev/input/smartlcd0-keypad'
}

a_member_reads_the_keypad()
{
	local keypad=/dev/input/smartlcd0-keypad

	# The type, code and value of the second event: after MSC_SCAN comes the key
	as_user member "exec 4<$keypad
		head -c 48 <&4 2>&1 | od -An -j40 -N6 -td2 >/tmp/key 2>&1 &"
	echo 'tap 5' >"$VM/com2/control"
	wait_for in_guest 'test -s /tmp/key'
	same '1 103 1' "$(in_guest 'xargs </tmp/key')"
	fails_with 'Permission denied' as_user member ": >>$keypad"
}

a_member_rings_the_bell()
{
	reports com2 notes
	# An input_event: no time, EV_SND, SND_BELL, 1. Closing the file would end the sound.
	as_user member 'exec 4>/dev/input/smartlcd0-beeper
		printf "%016d\x12\0\1\0\1\0\0\0" 0 >&4
		sleep infinity >/dev/null 2>&1 & echo $! >/tmp/ringer'
	wait_for reports com2 'notes .+'
	in_guest "kill $(in_guest 'cat /tmp/ringer')"
}

# usb_says TEXT
usb_says()
{
	wait_for as_user member "test -w $USB_LCD/sync"
	as_user member "echo $1 >$USB_LCD/message"
	wait_for shows usb "$1"
}

the_unit_attaches_a_usb_display()
{
	in_guest 'mkdir -p /etc/smartlcd
		echo "OPTIONS=--model lcdrs2" >/etc/smartlcd/ttyUSB0.conf
		systemctl enable --now smartlcd-attach@ttyUSB0'
	usb_says hello
	in_guest 'udevadm settle'
	shares_all_but $USB_LCD "${FOR_ROOT[@]}"
}

# On the USB display, since systemd's rule passes over devices that have no ID_PATH
systemd_leaves_the_backlight_alone()
{
	in_guest 'udevadm info /sys/class/backlight/smartlcd1' | grep WANTS=systemd-backlight
	same '' "$(in_guest 'systemctl list-units --no-legend "systemd-backlight@*"')"
}

the_unit_follows_the_adapter()
{
	local adapter

	adapter=$(in_guest 'realpath /sys/class/tty/ttyUSB0/device/../..')
	in_guest "test -e $USB_LCD; echo 0 >$adapter/authorized"
	wait_for in_guest "test ! -e $USB_LCD"
	wait_for in_guest 'systemctl is-active smartlcd-attach@ttyUSB0 | grep -qx inactive'
	in_guest "echo 1 >$adapter/authorized"
	usb_says again
}

a_plain_file_gives_way_to_the_popup()
{
	local node=/dev/smartlcd1-popup unit=smartlcd-attach@ttyUSB0

	in_guest "systemctl stop $unit; udevadm settle; test ! -e $node; echo early >$node"
	# The node must be the group's from its first moment
	as_user member "{ until [ -c $node ]; do :; done
		[ -w $node ] && echo open || echo closed; } >/tmp/at-first 2>&1 &"
	in_guest "systemctl start $unit"
	usb_says below
	wait_for in_guest 'test -s /tmp/at-first'
	same open "$(in_guest 'cat /tmp/at-first')"
	in_guest 'udevadm settle'
	pops_up 1 usb below
	# Its number may go to any other device next
	in_guest "systemctl stop $unit; udevadm settle; test ! -e $node"
}

the_unit_takes_a_port_by_its_id()
{
	local port unit

	in_guest 'systemctl disable --now smartlcd-attach@ttyUSB0'
	in_guest "test ! -e $USB_LCD"
	port=$(in_guest 'cd /dev; echo serial/by-id/*')
	unit=smartlcd-attach@$(in_guest "systemd-escape '$port'")
	in_guest "echo 'OPTIONS=--model lcdrs2' | install -D /dev/stdin '/etc/smartlcd/$port.conf'
		systemctl enable --now '$unit'"
	usb_says by-id
}

# is_warned_of MODEL: the manual names just what a member can write and the display stores
is_warned_of()
{
	local stored worn

	stored=$(in_guest "xargs -n 1 <$USB_LCD/stored")
	worn=$(writable member $USB_LCD | sed 's/glyph0/glyph/' | xargs -n 1 | grep -xF "$stored" | xargs)
	same "$worn" "$(tr -d '`,' <"$TOP/Documentation/install.rst" | sed -n "s/^\* $1: //p")"
}

# These displays need not answer, so any other on the port can stand in for them
a_stored_size_stays_with_root()
{
	local model

	in_guest "systemctl stop 'smartlcd-attach@*.service'"
	for model in serlcd openlcd adafruit-usb; do
		in_guest "echo 'OPTIONS=--model $model' >/etc/smartlcd/ttyUSB0.conf
			systemctl restart smartlcd-attach@ttyUSB0"
		wait_for as_user member "grep -x $model $USB_LCD/model; test -w $USB_LCD/sync"
		in_guest "udevadm settle; test -w $USB_LCD/size"
		shares_all_but $USB_LCD size "${FOR_ROOT[@]}"
		is_warned_of $model
	done
}

# The host's kernel need not have FAT, so this is tried here
the_overlays_go_onto_fat()
{
	in_guest "truncate -s 4M /tmp/fat; busybox mkdosfs /tmp/fat; modprobe -a loop vfat
		mkdir -p /boot/firmware; mount -o loop /tmp/fat /boot/firmware
		mkdir /boot/firmware/overlays; $PREFIX/libexec/smartlcd/overlays add
		cd /boot/firmware/overlays
		cmp smartlcd-i2c.dtbo $PREFIX/share/smartlcd/overlays/smartlcd-i2c.dtbo
		mount -o remount,ro /boot/firmware"
	fails_with 'full or read-only' in_guest "$PREFIX/libexec/smartlcd/overlays add"
	in_guest 'mount -o remount,rw /boot/firmware'
}

an_upgrade_asks_for_a_reboot()
{
	in_guest "$PREFIX/libexec/smartlcd/setup add" | grep 'loaded; reboot'
}

removal_leaves_only_dev_lcd()
{
	in_guest "exec 4>/dev/lcd; $PREFIX/libexec/smartlcd/setup remove; echo dropped >&4" |
		grep '^/dev/lcd .* until the next boot'
	same smartlcd_devlcd "$(in_guest 'grep -o "^smartlcd[^ ]*" /proc/modules')"
	same 'character special file root' "$(in_guest 'stat -c "%F %G" /dev/lcd')"
}

a_new_install_needs_no_reboot()
{
	local said

	said=$(in_guest "$PREFIX/libexec/smartlcd/setup add")
	[[ $said != *reboot* ]] || die "$said"
	in_guest "modprobe smartlcd-serdev"
	wait_for as_user member "test -w $LCD/sync"
	in_guest 'udevadm settle'
	as_user member 'printf "\fback" >/dev/lcd'
	wait_for shows com2 back
	same '' "$(in_guest "dmesg | grep -E '$WARNINGS' || true")"
}

BOOT_CASES=(
	the_first_backlight_off_works
	udev_leaves_a_dark_display_dark
	the_first_backlight_on_works_on_a_dark_display
	a_member_writes_hello
	a_member_shows_a_popup
	a_member_has_the_everyday_attributes_only
	the_status_screen_runs_as_a_unit
	others_have_nothing
	a_member_reads_the_keypad
	a_member_rings_the_bell
	the_unit_attaches_a_usb_display
	systemd_leaves_the_backlight_alone
	the_unit_follows_the_adapter
	a_plain_file_gives_way_to_the_popup
	the_unit_takes_a_port_by_its_id
	a_stored_size_stays_with_root
	the_overlays_go_onto_fat
	an_upgrade_asks_for_a_reboot
	removal_leaves_only_dev_lcd
	a_new_install_needs_no_reboot
)

# boot_cases SERIES: all of them on the way's $MAIN_SERIES, and only hello on the other
boot_cases()
{
	local release name WAY="$WAY on $1" names=(a_member_writes_hello)

	[ "$1" != "$MAIN_SERIES" ] || names=("${BOOT_CASES[@]}")
	release=$(kernel_release "$1")
	new_disk
	start_machine "$release" acpi
	check udev_loads_the_driver "$release"
	if $PASSED; then
		for name in "${names[@]}"; do
			check "$name"
		done
	fi
	stop_machine
}
