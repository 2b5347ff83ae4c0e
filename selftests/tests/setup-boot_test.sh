#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317,SC2016 # the cases are called by name, and a $ may be text
#
# What smartlcd-setup does to bring a display back as it was. These cases play udev's part;
# install/setup-cases.sh has real boots.

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

WANTS=/etc/systemd/system/multi-user.target.wants

# save_i2c NAME MODEL ADAPTER ADDRESS [LINE...]
save_i2c()
{
	local name=$1 place="model=$2
adapter=$3
device=simbus
address=$4"

	shift 4
	save_as "$name" "$place" "$@"
}

save_backpack()
{
	save_i2c hall pcf8574-lcd simbus 0x27 "$@"
}

# number_at ADDRESS
number_at()
{
	grep -l "$1" $CLASS/*/address | sed 's|.*smartlcd||; s|/.*||'
}

as_nobody()
{
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	su nobody -c "$1"
}

a_display_is_whole_when_it_appears()
{
	save_backpack size=20x4 rom=a02 backlight=0 'goodbye=Safe to\nunplug'
	event add "$SIM/bus"
	printf 'one\n\n\nfour' >"$LCD/message"
	has_attributes '20x4 a02 0 Safe to unplug' size rom backlight goodbye
	event add "$LCD"
	echo 1 >"$LCD/sync"
	snapshot
	shows one '' '' four
	has_status backlight 0
}

a_serial_display_is_whole_too()
{
	save_as hall model=serlcd port=ttySIM0 size=20x4 rom=a02 backlight=7 number=3
	event add /sys/class/tty/ttySIM0
	LCD=$CLASS/smartlcd3
	wait_for test -e $LCD/message
	has_attributes '20x4 a02 7' size rom backlight
}

# The simulator began with one that the firmware describes
an_openlcd_stores_no_more_than_one_of_the_firmware()
{
	local writes

	wait_for test -e "$LCD/sync"
	echo 1 >"$LCD/sync"
	snapshot
	writes=$(status_of eeprom_writes)
	restart_display --unbound --model openlcd-i2c --size 20x4
	save_i2c hall openlcd simbus 0x72 size=20x4
	event add "$SIM/bus"
	event add "$LCD"
	echo 1 >"$LCD/sync"
	snapshot
	same "$writes 20x4" "$(status_of eeprom_writes) $(cat "$LCD/size")"
}

# As after an update without a reboot
a_driver_without_descriptions_gets_attributes()
{
	mount -t tmpfs none /sys/kernel
	save_backpack size=20x4 number=0
	event add "$SIM/bus"
	has_attributes 16x2 size
	event add "$LCD"
	has_attributes 20x4 size
	setup --yes --remove
	refused 1 'cannot be told write_only; reboot' --yes --write-only
}

# A modprobe of a new module has loaded smartlcd-config, but the old ones do not use it
an_old_driver_works_or_asks_for_a_reboot()
{
	mount -t tmpfs none /sys/module/smartlcd_config/holders
	save_i2c hall smartlcd simbus 0x27 size=20x4
	event add "$SIM/bus"
	[ ! -e $DESCRIPTIONS/0-0027 ]
	event add "$LCD"
	setup --yes --keypad off
	has_attributes '20x4 0' size keypad
	never_said 'reboot first'
	setup --yes --autorepeat --number 3
	said 'For --number, reboot first'
	said 'For --autorepeat, reboot first'
	same '3 on' "$(saved number) $(saved autorepeat)"
	has_attributes '20x4 0' size keypad
}

one_that_was_bound_by_hand_gets_its_settings()
{
	save_backpack size=20x4 rom=a02
	echo pcf8574-lcd 0x27 >"$SIM/bus/new_device"
	event add "$LCD"
	has_attributes '20x4 a02' size rom
}

configfs_is_mounted_if_it_is_not_yet()
{
	umount /sys/kernel/config
	save_backpack size=20x4
	event add "$SIM/bus"
	has_attributes 20x4 size
}

a_description_goes_with_its_bus()
{
	local bus

	bus=$(realpath "$SIM/bus")
	save_backpack size=20x4
	event add "$bus"
	# The news comes late, when the bus is back already
	event remove "$bus"
	[ -e $DESCRIPTIONS/0-0027 ]

	restart_display --unbound --model pcf8574-lcd --adapter other
	event remove "$bus"
	echo pcf8574-lcd 0x27 >"$SIM/bus/new_device"
	has_attributes 16x2 size
}

rebind()
{
	echo 0-0027 >/sys/bus/i2c/drivers/smartlcd-i2c/unbind
	event remove "$LCD"
	echo 0-0027 >/sys/bus/i2c/drivers/smartlcd-i2c/bind
	event add "$LCD"
}

a_description_follows_its_file()
{
	save_backpack rom=a02 charset=cp1251
	event add "$SIM/bus"
	sed -i s/a02/cyrillic/ "$SAVED/hall.display"
	rebind
	has_attributes 'cyrillic cp1251' rom charset
	sed -i /charset/d "$SAVED/hall.display"
	rebind
	has_attributes 'cyrillic auto' rom charset

	# What the user writes there counts as long as the file stays as it is
	echo st7032 >$DESCRIPTIONS/0-0027/rom
	rebind
	has_attributes st7032 rom

	rm -r "$SAVED"
	rebind
	has_attributes a00 rom
}

# The display is a SmartLCD, which has neither size
a_description_costs_no_other_model_its_display()
{
	save_backpack size=20x2
	event add "$SIM/bus"
	has_attributes 'smartlcd 16x2' model size

	echo 0x27 >"$SIM/bus/delete_device"
	save_backpack size=40x2 rom=a02
	event add "$SIM/bus"
	rm "$SAVED/hall.display"
	echo 0x27 >"$SIM/bus/delete_device"
	# This comes before udev has heard of the rest
	echo smartlcd 0x27 >"$SIM/bus/new_device"
	has_attributes '16x2 a00' size rom
	event remove "$SIM/bus/0-0027"
	[ ! -e $DESCRIPTIONS/0-0027 ]
}

a_description_that_the_user_made_stays()
{
	save_backpack
	event add "$SIM/bus"
	rm "$SAVED/hall.display"
	rmdir $DESCRIPTIONS/0-0027
	mkdir $DESCRIPTIONS/0-0027 $DESCRIPTIONS/7-0027
	echo a02 >$DESCRIPTIONS/0-0027/rom
	rebind
	event remove /sys/devices/i2c-7
	setup --restore
	has_attributes a02 rom
	[ -e $DESCRIPTIONS/7-0027 ]
}

a_backpack_can_be_write_only()
{
	setup --yes --write-only
	wait_for shows hello
	same 'on 1' "$(saved write_only) $(cat $DESCRIPTIONS/0-0027/write-only)"
	setup --yes --write-only off
	same 'off ' "$(saved write_only) $(cat $DESCRIPTIONS/0-0027/write-only)"
	refused 2 'has no supply_5v' --yes --supply-5v
	refused 2 '--autorepeat: the display at 0x27 on i2c-0 has no keys' --yes --autorepeat
	same '' "$(saved autorepeat)"
}

the_keys_have_options()
{
	setup --yes --model adafruit-plate --autorepeat --keycodes 2,3,4,5,0x6
	timeout 1 evtest "$(input_node keypad)" >/tmp/events || true
	grep -q KEY_5 /tmp/events
	grep -q EV_REP /tmp/events

	# The driver refuses these, so the display is started again as it was
	cp "$SAVED"/*.display /tmp/before
	refused 1 'must be 5 codes' --yes --keycodes 2,3
	cmp /tmp/before "$SAVED"/*.display
	has_attributes 1 keypad

	setup --yes --keypad=off
	restart_display --unbound --model adafruit-plate
	setup --restore
	has_attributes 0 keypad
	sed -i s/keypad=off/keypad=yes/ "$SAVED"/*.display
	setup --restore
	has_attributes 1 keypad
}

a_goodbye_stays_the_users_text()
{
	local text=' "#1" $(x); 5\\n = it'"'"'s\n½  ' plain

	plain=$(printf ' "#1" $(x); 5\\n = it'"'"'s\n½  ')
	setup --yes --goodbye "$text"
	same "$plain" "$(cat "$LCD/goodbye")"
	sed -i 's/^goodbye.*/& # by hand/' "$SAVED"/*.display
	restart_display --unbound --model pcf8574-lcd
	setup --restore "$SIM/bus"
	same "$plain" "$(cat "$LCD/goodbye")"

	setup --yes --goodbye "$(printf 'two\nrows')"
	same '"two\nrows" # by hand' "$(saved goodbye)"
	setup --yes --goodbye ''
	same '' "$(cat "$LCD/goodbye" $DESCRIPTIONS/0-0027/goodbye)"
	refused 2 'up to 1000 bytes' --yes --goodbye "$(printf '%01001d' 0)"
}

each_display_keeps_its_number()
{
	start_other_bus --adapter other --address 0x3f
	setup --yes --bus 0
	setup --yes --bus 1
	same '0 1' "$(saved number | sort | xargs)"
	refused 2 'the display at 0x27 on i2c-0 has 0' --yes --bus 1 --number 0
	setup --yes --bus 1 --number 7
	same 7 "$(number_at 0x3f)"

	SIM=$OTHER stop_display
	restart_display --unbound --model pcf8574-lcd --unplugged
	start_other_bus --adapter other --address 0x3f
	event add "$SIM/bus"
	event add $OTHER/bus
	same '7 1' "$(number_at 0x3f) $(cat $CLASS/smartlcd7/primary)"
	tell plug
	wait_for test -e "$LCD/message"
	has_attributes '0x27 1' address primary
}

a_file_without_a_number_takes_none_that_is_saved()
{
	start_other_bus --adapter other --address 0x3f
	save_backpack
	save_i2c new pcf8574-lcd other 0x3f number=0
	event add "$SIM/bus"
	same '0 1' "$(number_at 0x3f) $(number_at 0x27)"
	setup --yes
	same 0 "$(saved number)"
}

# reboot_with FIRST SECOND: udev hears of the buses in this order
reboot_with()
{
	SIM=$OTHER stop_display
	restart_display --unbound --model pcf8574-lcd
	rmdir $DESCRIPTIONS/* 2>/dev/null || true
	start_other_bus --adapter other --address 0x3f
	event add "$1/bus"
	event add "$2/bus"
}

a_display_that_0_3_0_saved_keeps_dev_lcd()
{
	save_backpack size=16x2 rom=a00
	cp "$SAVED/hall.display" /tmp/before
	setup --restore
	start_other_bus --adapter other --address 0x3f
	setup --yes --bus 1
	reboot_with "$SIM" $OTHER
	has_attributes '0x27 1' address primary
	reboot_with $OTHER "$SIM"
	has_attributes '0x27 1' address primary
	cmp /tmp/before "$SAVED/hall.display"

	# It keeps its number even if it is away while the other is set up
	setup --yes --remove --bus 1
	echo 0x27 >"$SIM/bus/delete_device"
	setup --yes --bus 1
	same 1 "$(saved number)"
}

a_number_that_is_taken_is_reported()
{
	start_other_bus --adapter other --address 0x3f
	echo pcf8574-lcd 0x3f >$OTHER/bus/new_device
	save_backpack number=0
	setup --restore
	refused 1 'it is saved as smartlcd0, which was taken' --check
	said 'smartlcd0 is taken, so this display is smartlcd1'
	echo 0x3f >$OTHER/bus/delete_device
	setup --restore
	has_attributes 0x27 address
}

a_plain_file_is_replaced_and_shown()
{
	rm -f /dev/lcd
	echo early >/dev/lcd
	refused 1 'a plain file' --check
	save_backpack
	event add "$SIM/bus"
	event add "$LCD"
	[ -c /dev/lcd ]
	echo hello >/dev/lcd
	wait_for shows early hello
}

# /dev/lcd can pass to a display that udev has finished with already
any_displays_event_replaces_a_plain_file()
{
	rm -f /dev/lcd
	echo early >/dev/lcd
	start_other_bus --adapter other --address 0x3f
	save_backpack number=0
	save_i2c porch pcf8574-lcd other 0x3f number=1
	event add "$SIM/bus"
	event add "$OTHER/bus"
	event add $CLASS/smartlcd1
	[ -c /dev/lcd ]
	wait_for shows early
}

the_file_follows_the_address()
{
	local address

	save_i2c hall smartlcd simbus '0x27 # by hand'
	setup --restore
	event add "$LCD"
	for address in 0x30 0x40; do
		echo $address >"$LCD/address"
		event change "$LCD" address
		same "$address # by hand" "$(saved address)"
	done
	setup --check
	restart_display --unbound --model smartlcd --address 0x40
	event add "$SIM/bus"
	has_attributes 0x40 address
}

the_file_follows_the_rate()
{
	setup --yes --port "$SIM/tty" --model serlcd
	echo 19200 >"$LCD/baud"
	refused 1 'its baud is now 19200' --check
	event change "$LCD" baud
	same 19200 "$(saved baud)"
	setup --check
}

# names_the_line ATTRIBUTE VALUE PARAMETER LINE
names_the_line()
{
	wait_for test -e "$LCD/message"
	event add "$LCD"
	setup --check
	echo "$2" >"$LCD/$1"
	event change "$LCD" "$1"
	refused 1 "which is $3 in an overlay's line" --check
	[ ! -e "$SAVED" ]

	pretend_to_be_a_pi
	printf '%s\n' '#dtoverlay=smartlcd-i2c' dtoverlay=smartlcd-i2c,addr=0x3f \
		dtoverlay=smartlcd-i2c,size=20x4 dtoverlay=smartlcd-uart,serlcd \
		dtparam=baud=9600 >$CONFIG
	refused 1 "put $3 in line $4 of $CONFIG (dt" --check
}

check_names_the_overlays_address()
{
	names_the_line address 0x30 addr=0x30 3
}

check_names_the_overlays_rate()
{
	names_the_line baud 19200 baud=19200 5
}

restore_tries_a_refused_display_again()
{
	save_backpack
	refused 1 'no display answers' --restore
	[ ! -e "$SIM/bus/0-0027/driver" ]
	refused 1 'the driver has refused the chip' --check
	dmesg -c >/dev/null
	refused 1 'no display answers' --restore
	dmesg | grep -q 'no PCF8574'
	setup --yes --remove
	nothing_is_set_up
}

# Both programs have the port open, but only the second has a display there
another_users_program_is_not_taken_for_ours()
{
	printf '#!/bin/sh\nexec 4<>%s\n: >/tmp/open/yes\nread -r _ <&4\n' "$SIM/tty" \
		>/tmp/smartlcd-attach
	mkdir -p /tmp/open
	chmod 777 /tmp/smartlcd-attach /tmp/open "$SIM/tty"
	as_nobody /tmp/smartlcd-attach &
	wait_for test -e /tmp/open/yes
	save_as hall model=serlcd port=ttySIM0
	setup --restore
	[ -e "$LCD" ]
	setup --yes --remove
	[ -n "$(pidof smartlcd-attach)" ]
}

# A script stands in for systemctl. It keeps the links as the real one does, and a log.
pretend_to_have_systemd()
{
	mkdir -p /run/systemd/system $WANTS
	cat >/usr/bin/systemctl <<-SCRIPT
		#!/bin/sh
		echo \$3 \$4 | sed 's/smartlcd-status@smartlcd//; s/.service//' >>/tmp/systemctl
		case \$3 in
		enable) : >$WANTS/\$4 ;;
		disable) rm $WANTS/\$4 ;;
		esac
	SCRIPT
	chmod +x /usr/bin/systemctl
}

systemd_was_told()
{
	same "$1" "$(xargs </tmp/systemctl)"
	: >/tmp/systemctl
}

a_wrong_line_of_the_status_screen_is_named()
{
	pretend_to_have_systemd
	mkdir -p "$SAVED"
	printf '{time}\n{hostname}\n' >"$SAVED/status"
	refused 1 'status, line 2: there is no field {hostname}' --yes --status
	refused 1 'status, line 2: there is no field {hostname}' --check

	echo '{host}' >"$SAVED/status.smartlcd0"
	setup --check
	chmod 600 "$SAVED/status.smartlcd0"
	refused 1 "unit may not read $SAVED/status.smartlcd0" --check
	setup --yes --remove
	rm -r /run/systemd /tmp/systemctl
}

the_status_screen_goes_with_its_display()
{
	refused 2 '--status needs systemd' --yes --status
	nothing_is_set_up
	pretend_to_have_systemd
	start_talk smartlcd-setup --size 16x2 --rom a00 --backlight-polarity high
	answer 'Is it the display?'
	answer 'show hello?'
	answer 'a status screen, with address and time, at each boot? [y/N]' y
	ends_with 0
	systemd_was_told 'enable 0'

	start_talk smartlcd-setup --address 0x27
	answer 'Go through the questions' y
	asked 'show hello?'
	systemd_was_told 'stop 0'
	press_enter_to_the_end
	systemd_was_told 'start 0'

	setup --yes --number 4
	systemd_was_told 'disable 0 enable 4'
	setup --yes --status off
	systemd_was_told 'stop 4 disable 4'
	sed -i /^number/d "$SAVED"/*.display
	setup --yes --status
	same 4 "$(saved number)"
	setup --yes --remove
	systemd_was_told 'enable 4 disable 4'
	rm -r /run/systemd
}

hundredths()
{
	sed 's/\.//; s/ .*//; s/^0*//' /proc/uptime
}

# waits LEAST MOST: in hundredths of a second, on the guest's own clock
waits()
{
	local start took

	start=$(hundredths)
	setup --wait
	took=$(($(hundredths) - start))
	if [ $took -lt "$1" ] || [ $took -gt "$2" ]; then
		same "$1 to $2" $took
	fi
}

the_boot_waits_only_as_long_as_it_must()
{
	# The machine's firmware describes many displays that are not there
	waits 300 500
	[ ! -d /sys/bus/acpi/devices ] || mount -t tmpfs none /sys/bus/acpi/devices
	pretend_to_be_a_pi
	waits 0 50

	mkdir $TREE/display
	printf 'other,thing\0hit,hd44780-pcf8574\0' >$TREE/display/compatible
	waits 300 500
	printf 'disabled\0' >$TREE/display/status
	waits 0 50

	save_backpack
	event add "$SIM/bus"
	waits 300 500
	said 'Going on without 1 of the displays'
	tell plug
	waits 0 300
	[ -e "$LCD/message" ]
	save_as gone model=serlcd port=ttyUSB0
	waits 300 500
}

# fake_udev SECONDS: one that takes this long for each request
fake_udev()
{
	mkdir -p /run/udev
	: >/run/udev/control
	: >/tmp/udevadm
	printf '#!/bin/sh\necho "$*" >>/tmp/udevadm\nexec sleep %s\n' "$1" >/usr/bin/udevadm
	chmod +x /usr/bin/udevadm
}

the_boot_keeps_its_deadline_with_a_slow_udev()
{
	[ ! -d /sys/bus/acpi/devices ] || mount -t tmpfs none /sys/bus/acpi/devices
	pretend_to_be_a_pi
	start_other_bus --adapter other --address 0x3f
	setup --yes --bus 0
	setup --yes --bus 1
	fake_udev 0
	setup --wait
	same 1 "$(grep -c -e '--parent-match=.*-0027 --parent-match=.*-003f' /tmp/udevadm)"
	fake_udev 45
	waits 5900 6100
	said 'udev has not finished'
	rm -r /run/udev /usr/bin/udevadm
}

PCF='--unbound --model pcf8574-lcd'

run_cases "a_display_is_whole_when_it_appears $PCF --size 20x4
a_serial_display_is_whole_too --unbound --model serlcd --size 20x4
an_openlcd_stores_no_more_than_one_of_the_firmware --model openlcd-i2c --size 20x4
a_driver_without_descriptions_gets_attributes $PCF --size 20x4
an_old_driver_works_or_asks_for_a_reboot --unbound --model smartlcd --size 20x4
one_that_was_bound_by_hand_gets_its_settings $PCF --size 20x4
configfs_is_mounted_if_it_is_not_yet $PCF --size 20x4
a_description_goes_with_its_bus $PCF --size 20x4
a_description_follows_its_file $PCF
a_description_costs_no_other_model_its_display --unbound --model smartlcd
a_description_that_the_user_made_stays $PCF
a_backpack_can_be_write_only $PCF
the_keys_have_options --unbound --model adafruit-plate
a_goodbye_stays_the_users_text $PCF
each_display_keeps_its_number $PCF
a_file_without_a_number_takes_none_that_is_saved $PCF
a_display_that_0_3_0_saved_keeps_dev_lcd $PCF
a_number_that_is_taken_is_reported $PCF
a_plain_file_is_replaced_and_shown $PCF
any_displays_event_replaces_a_plain_file $PCF
the_file_follows_the_address --unbound --model smartlcd
the_file_follows_the_rate --unbound --model serlcd
check_names_the_overlays_address --model smartlcd
check_names_the_overlays_rate --model serlcd
restore_tries_a_refused_display_again --unbound --model adafruit-backpack --address 0x27
another_users_program_is_not_taken_for_ours --unbound --model serlcd
the_boot_waits_only_as_long_as_it_must $PCF --unplugged
the_boot_keeps_its_deadline_with_a_slow_udev $PCF
a_wrong_line_of_the_status_screen_is_named $PCF
the_status_screen_goes_with_its_display $PCF" "${1:-}"
