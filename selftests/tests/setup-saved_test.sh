#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317,SC2016 # the cases are called by name, and a $ may be text
#
# The files in /etc/smartlcd, the options, and --restore, --check and --remove

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

FILE=$SAVED/pcf8574-lcd.display
HEADING='# A character LCD. "man smartlcd-setup" explains the keys.'
# Version 0.3.0 wrote these two, so every later version must read them
I2C_FILE="$HEADING
model=pcf8574-lcd
adapter=simbus
device=simbus
address=0x27
pin_map=01245673
backlight_polarity=high
size=20x4
rom=a02
charset=cp1251"
SERIAL_FILE="$HEADING
model=serlcd
port=/dev/ttySIM0
baud=19200
size=20x4
rom=a02"

# save_file [SED SCRIPT]: the I2C file, with that change
save_file()
{
	mkdir -p "$SAVED"
	echo "$I2C_FILE" | sed "${1:-}" >"$FILE"
}

restores_the_i2c_file()
{
	setup --restore
	has_attributes '01245673 high 20x4 a02 cp1251' pin_map backlight_polarity size rom charset
	echo 0x27 >"$SIM/bus/delete_device"
}

the_format_for_i2c_is_fixed()
{
	setup --yes --size 20x4 --rom A02 --pin-map 01245673 --backlight-polarity high --charset cp1251
	same "$I2C_FILE
number=0" "$(cat "$FILE")"
	same 644 "$(stat -c %a "$FILE")"
	setup --yes --remove
	save_file
	restores_the_i2c_file
}

the_format_for_a_port_is_fixed()
{
	setup --yes --port ttySIM0 --model serlcd --baud 19200 --size 20x4 --rom a02
	same "$SERIAL_FILE
number=0" "$(cat "$SAVED/serlcd.display")"
	restart_display --unbound --model serlcd --baud 19200 --size 20x4
	echo "$SERIAL_FILE" | tr '[:lower:]' '[:upper:]' >"$SAVED/serlcd.display"
	setup --restore
	has_attributes 'serlcd 19200 20x4 a02' model host_baud size rom
	setup --yes --remove
	nothing_is_set_up
	same '' "$(pidof smartlcd-attach || true)"
}

# in_utf16 BOM BEFORE AFTER: ASCII input, with those bytes around each character
in_utf16()
{
	# shellcheck disable=SC2059
	printf "$1$(od -An -v -to1 | xargs printf "$2\\\\%s$3")"
}

a_file_edited_by_hand_is_read_as_a_clean_one()
{
	local edit

	for edit in 's/$/\r/' "1d; 2s/^/$(printf '\357\273\277')/" 's/.*/\t &  /; s/=/ = /' \
		's/$/ # a remark/; 3i; another\n' 's/=\(.*\)/="\1"/' 's/20x4/20 × 4/; /rom/p' \
		"s/=/$(printf '\302\240')=/" 's/_/-/; s/^size=20x4/--size=2004/'; do
		save_file "$edit"
		restores_the_i2c_file
	done
	for edit in "tr a-z A-Z" "tr '\n' '\r'" 'tac | head -c -1' \
		"in_utf16 '\377\376' '' '\\\\000'" "in_utf16 '\376\377' '\\\\000' ''"; do
		echo "$I2C_FILE" | eval "$edit" >"$FILE"
		restores_the_i2c_file
	done
}

# goodbye_is BYTES CHARSET VALUE [DOUBT]: the first and the third are for printf
# shellcheck disable=SC2059
goodbye_is()
{
	save_file "s/cp1251/$2/"
	printf "goodbye=$3\n" >>"$FILE"
	setup --restore
	same "$(printf "$1")" "$(cat "$LCD/goodbye")"
	if [ -n "${4:-}" ]; then
		said "$FILE, line 11: the goodbye $4"
		setup --check
		said "$FILE, line 11: the goodbye $4"
	else
		same '' "$(cat "$SAID")"
	fi
}

a_goodbye_is_read_as_meant_or_its_line_is_named()
{
	goodbye_is '\317\356\352\340' cp1251 '"Пока"'
	goodbye_is '\317\356\352\340' cp1251 '"\317\356\352\340"'
	goodbye_is Grusse cp1251 '"Grüße"' 'has letters that charset=cp1251 cannot show'
	goodbye_is 'Gr\374\337e' auto '"Gr\374\337e"' 'is not UTF-8'
	goodbye_is 'Rack #1 off' auto "'Rack #1 off'"
	goodbye_is "It's off" auto "'It's off' # isn't it"
	goodbye_is Bye auto '"Bye" ; note'
	goodbye_is '"Rack' auto '"Rack #1 off' 'starts with a quote'
	goodbye_is Rack auto 'Rack #1 off' 'ends before the #'
	goodbye_is Пока auto Пока
	setup --yes --charset cp1251
	same "$(printf '\317\356\352\340') Пока" "$(cat "$LCD/goodbye") $(saved goodbye)"
}

a_change_keeps_what_was_added_by_hand()
{
	save_file 's/^size.*/Size = 16X2  # in the hall/; $abacklight=0'
	cp "$FILE" /tmp/before
	setup --yes
	cmp /tmp/before "$FILE"
	setup --yes --size 20x4
	same "$(sed 's/^Size = 16X2/size=20x4/' /tmp/before)" "$(cat "$FILE")"
	has_attributes '20x4 0' size backlight
}

a_long_file_is_rewritten_in_little_memory()
{
	save_file
	yes '' | head -n 60000 >>"$FILE"
	(ulimit -v 30000 && setup --yes --size 16x2)
	same '16x2 60010' "$(saved size) $(wc -l <"$FILE")"
}

# damaged SED-SCRIPT MESSAGE
damaged()
{
	save_file "$1"
	cp "$FILE" /tmp/before
	refused 1 "$FILE$2" --restore
	refused 1 "$FILE$2" --yes
	refused 1 "$FILE$2" --check
	cmp /tmp/before "$FILE"
}

a_damaged_file_is_named_and_kept()
{
	damaged 's/20x4/big/' ', line 8: size takes a size such as 20x4, not "big"'
	damaged 's/20x4/20x3/' ': the model pcf8574-lcd has no size 20x3'
	damaged 's/0x27/27/' ', line 5: address takes 0x08 to 0x77, with the 0x'
	damaged 's/^rom/ram/' ', line 9: there is no key "ram"'
	damaged 's/^rom=/rom /' ', line 9: "rom a02" is not of the form key=value'
	damaged '$aaddress=0x20' ', line 11: address is given twice'
	damaged '$aport=/dev/ttyS1' ': a display has either an I2C address or a port'
	damaged '/^address/d' ': it has no line for the address'
	damaged d ': it has no line for the model'
	head -c 100 /dev/zero >"$FILE"
	refused 1 "$FILE: this is not plain text" --restore
	display_got_no_data
	same '' "$(cat "$SIM/beside")"
}

a_damaged_file_stops_no_other()
{
	save_file
	echo nonsense >"$SAVED/a.display"
	cp "$FILE" "$SAVED/twin.display"
	# This one is for smartlcd-attach@.service
	echo 'OPTIONS=--model serlcd' >"$SAVED/ttyUSB0.conf"
	refused 1 a.display --restore
	said 'twin.display: /etc/smartlcd/pcf8574-lcd.display describes the same display'
	never_said ttyUSB0
	has_attributes 20x4 size
	refused 2 'name the display' --remove --yes
	setup --remove --yes --address 0x27
	same 'a.display ttyUSB0.conf twin.display' "$(cd "$SAVED" && echo *)"
}

a_files_text_is_never_run()
{
	local key

	for key in model adapter size charset; do
		save_file "s|^$key=.*|$key=%n\$(touch /tmp/run)\`touch /tmp/run\`;touch /tmp/run|"
		refused 1 "$FILE" --restore
	done
	printf 'model=serlcd\nport=/dev/$(>/tmp/run);>/tmp/run\n' >"$FILE"
	refused 1 'its port is not there' --restore
	[ ! -e /tmp/run ]
}

a_full_disk_loses_nothing()
{
	mkdir -p "$SAVED"
	mount -t tmpfs -o size=4k none "$SAVED"
	save_file
	refused 1 "cannot write $FILE" --yes --size 16x2
	same "$I2C_FILE" "$(cat "$SAVED"/*)"
}

# move_to ADDRESS: whether udev can save that or not
move_to()
{
	echo "$1" >"$LCD/address"
	event change "$LCD" address || true
}

is_listed_once()
{
	setup --list
	same 1 "$(grep -c ': smartlcd at' "$SAID")"
}

a_save_that_fails_leaves_one_display()
{
	mkdir -p "$SAVED" /run/smartlcd
	mount -t tmpfs -o size=8k none "$SAVED"
	setup --yes
	event add "$LCD"
	echo full >"$SAVED/filler"
	move_to 0x30
	said 'cannot write'
	is_listed_once
	refused 1 'cannot write' --yes --number 3
	is_listed_once
	refused 1 'the next boot looks for it at 0x27' --check

	rm "$SAVED/filler"
	setup --yes
	echo full >"$SAVED/filler"
	move_to 0x40
	is_listed_once
	# As if /run were on that disk too
	rm /run/smartlcd/smartlcd0
	is_listed_once
	refused 1 'the next boot looks for it at 0x30' --check
}

an_overlay_root_is_warned_of()
{
	modprobe overlay
	save_as hall model=smartlcd adapter=simbus device=simbus address=0x27
	mkdir -p /tmp/memory
	mount -t tmpfs none /tmp/memory
	mkdir /tmp/memory/upper /tmp/memory/work
	mount -t overlay -o lowerdir=/etc,upperdir=/tmp/memory/upper,workdir=/tmp/memory/work none /etc
	setup --yes --size 20x4
	said 'Warning: the root file system is an overlay'
	never_said 'comes back'
	setup --check
	said 'a new address or rate'

	move_to 0x30
	refused 1 'its address is now 0x30, but the next boot looks for it at 0x27' --check
	setup --yes
	said "write the old one to $LCD/address"
	move_to 0x27
	setup --check

	# As with older versions of raspi-config, the changes are now out of sight
	umount /tmp/memory
	setup --yes --remove
	said Warning
	setup --yes
	refused 1 'its file is gone at the next boot' --check
}

a_bad_option_is_named()
{
	refused 2 '--size takes a size such as 20x4, not "20"' --yes --size 20
	refused 2 'no size 40x4' --yes --model pcf8574-lcd --size 40x4
	refused 2 '--address takes 0x08 to 0x77, with the 0x as in 0x27, not "27"' --yes --address 27
	refused 2 '--address takes' --yes --address 0x78
	refused 2 '--model takes one of pcf8574-lcd smartlcd' --yes --model hd44780
	refused 2 '--rom takes one of a00' --yes --rom klingon
	refused 2 '--pin-map takes' --yes --pin-map 01245670
	refused 2 '--bus takes a number' --yes --bus one
	refused 2 'there is no i2c-9' --yes --bus 9
	refused 2 'there is no /dev/ttyUSB7' --yes --port /dev/ttyUSB7 --model serlcd
	refused 2 'is not a serial port' --yes --port /dev/null --model serlcd
	refused 2 "is the kernel's console" --yes --port /dev/ttyS0 --model serlcd
	refused 2 'needs --port' --yes --model serlcd
	refused 2 'needs --model' --yes --port /dev/ttyS1
	refused 2 'either an I2C address or a port' --yes --port /dev/ttyS1 --bus 0
	refused 2 'only one of' --list --remove
	refused 2 'unrecognized option' --colour
	refused 2 '"20x4" is not an option' --yes 20x4
	smartlcd-setup --version | grep -qxE 'smartlcd-setup [0-9]+\.[0-9]+\.[0-9]+'
	display_got_no_data
	nothing_is_set_up

	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	fails_with 'needs root' su nobody -c "$(command -v smartlcd-setup) --yes"
}

an_option_that_the_display_refuses_loses_nothing()
{
	refused 1 'cannot take contrast=9' --yes --contrast 9
	nothing_is_set_up
	setup --yes
	cp "$FILE" /tmp/before
	refused 1 'cannot take charset=klingon' --yes --size 20x4 --charset klingon
	refused 1 'another model' --yes --address 0x27 --model adafruit-backpack
	cmp /tmp/before "$FILE"
	has_attributes 16x2 size
}

a_silent_serial_display_is_let_go()
{
	tell unplug
	snapshot
	refused 1 'no smartlcd-at answers at /dev/ttySIM0' --yes --port "$SIM/tty" --model smartlcd
	refused 1 'current-speed' --yes --port "$SIM/tty" --model serlcd --baud 9601
	nothing_is_set_up
	same '' "$(pidof smartlcd-attach || true)"
}

an_st7032_gets_its_contrast_again()
{
	setup --yes --model st7032 --contrast 100
	restart_display --unbound --model st7032
	setup --restore
	has_attributes 100 contrast
}

# As udev calls it
restore_deals_only_with_what_has_appeared()
{
	save_file
	setup --restore /sys/class/tty/ttyS1
	[ ! -e "$LCD" ]
	setup --restore "$SIM/bus"
	has_attributes '20x4 a02' size rom
	echo a00 >"$LCD/rom"
	setup --restore "$SIM/bus"
	has_attributes a00 rom
}

a_display_that_gets_power_late_comes_up()
{
	save_file
	tell unplug
	snapshot
	refused 1 'no display answers at 0x27' --restore
	refused 1 'missing: pcf8574-lcd at 0x27 on i2c-0 (simbus): it does not answer' --check
	tell plug
	wait_for test -e "$LCD/rom"
	has_attributes 20x4 size
}

a_serial_display_that_gets_power_late_comes_up()
{
	mkdir -p "$SAVED"
	printf 'model=smartlcd-at\nport=/dev/ttySIM0\n' >"$FILE"
	dmesg -c >/dev/null
	setup --restore /sys/class/tty/ttySIM0
	wait_for sh -c 'dmesg | grep -q "nothing answers AT"'
	refused 1 'it does not answer' --check
	tell plug
	wait_for test -e "$LCD/message"
	# The search for its rate may have been noise to it
	tell forgive
	echo late >"$LCD/message"
	wait_for shows late
}

check_names_each_display_and_its_health()
{
	refused 1 'No display is set up' --check
	setup --yes --size 20x4
	setup --check
	said "Kernel: $(uname -r)"
	said smartlcd_i2c
	said 'smartlcd0: pcf8574-lcd at 0x27 on i2c-0 (simbus), 20x4, ROM a00, online, repairs 0'
	said "saved in $FILE"

	tell unplug
	snapshot
	setup --list
	said online
	refused 1 "offline, repairs " --check
	never_said 'repairs 0'
	tell pull
	# The display goes before its bus does
	wait_for test ! -e "$SIM/bus"
	event remove /sys/devices/simbus/i2c-0
	refused 1 'missing: pcf8574-lcd at 0x27 on "simbus": its bus is not there' --check
	setup --yes --remove
	nothing_is_set_up
}

check_names_what_is_wrong_with_the_files()
{
	save_file 's/cp1251/klingon/; $abacklight=200\ncontrast=9'
	setup --restore "$SIM/bus"
	: >"$SAVED/hall.display.txt"
	: >"$SAVED/status"
	refused 1 'cannot take the saved charset=klingon' --check
	said 'cannot take the saved backlight=200'
	said 'cannot take the saved contrast=9'
	said "$SAVED/hall.display.txt is ignored"
	never_said "$SAVED/status"

	# A value that the user has changed since the boot is no fault
	save_file 's/cp1251/UTF-8/; $abacklight=0'
	echo cp1251 >"$LCD/charset"
	setup --check
	has_attributes cp1251 charset
	setup --restore
	has_attributes auto charset

	save_file 's/^adapter.*/& ; the hall/'
	refused 1 'comments start with #' --check
}

# fake_kernel RELEASE [MODULE...]
fake_kernel()
{
	local folder=/lib/modules/$1

	shift
	mkdir -p "$folder/kernel"
	printf 'kernel/%s.ko.xz:\n' other "$@" >"$folder/modules.dep"
}

check_names_each_kernel_without_the_driver()
{
	local scripts

	# This stands in for the install's check, which host/ tests
	scripts=/usr/src/$(smartlcd-setup --version | sed 's/-setup /-/')/tools/scripts
	mkdir -p "$scripts"
	printf '#!/bin/sh\n[ -d $2 ] || { echo "$3 has no headers"; exit 1; }\n' >"$scripts/build-modules"
	chmod +x "$scripts/build-modules"

	fake_kernel 5.15.0-old
	fake_kernel 6.6.0-well smartlcd charlcd
	fake_kernel 6.7.0-bare
	fake_kernel 6.8.0-ready charlcd
	mkdir /lib/modules/6.8.0-ready/build
	fake_kernel 6.9.0-removed
	rmdir /lib/modules/6.9.0-removed/kernel
	setup --yes
	setup --check
	same 'Linux 5.15.0-old lacks the driver.
  The driver needs 6.1 or later, so boot a newer kernel.
Linux 6.7.0-bare lacks the driver.
6.7.0-bare has no headers
  See to that first.
  To build it: sudo dkms autoinstall -k 6.7.0-bare
Linux 6.8.0-ready lacks the driver.
  To build it: sudo dkms autoinstall -k 6.8.0-ready' "$(sed -n '/^Linux/,/^.dev.lcd/p' "$SAID" | sed '$d')"

	echo ID=ubuntu >/etc/os-release
	fake_kernel 6.6.0-well smartlcd
	setup --check
	said 'install linux-modules-extra-6.6.0-well'
	rm -r /etc/os-release /lib/modules/*-old /lib/modules/6.[6-9].0-*
}

a_module_that_does_not_load_is_explained()
{
	rmmod smartlcd-i2c
	mkdir -p /tmp/secure /var/lib/shim-signed/mok
	printf '#!/bin/sh\n[ "$1" = -q ] || echo Key was rejected >&2\nexit 1\n' >/tmp/secure/modprobe
	chmod +x /tmp/secure/modprobe
	save_file
	PATH=/tmp/secure:$PATH refused 1 'from before the update; reboot first' --restore
	never_said 'Secure Boot'

	# Now none of the modules seems to be loaded
	mount -t tmpfs none /sys/module
	PATH=/tmp/secure:$PATH refused 1 'Key was rejected' --restore
	said 'mokutil --import /var/lib/dkms/mok.pub'
	: >/var/lib/shim-signed/mok/MOK.der
	PATH=/tmp/secure:$PATH refused 1 'import /var/lib/shim-signed/mok/MOK.der' --restore
	umount /sys/module
	modprobe smartlcd-i2c
}

brltty_is_named_when_a_usb_port_is_gone()
{
	save_as hall model=serlcd port=/dev/serial/by-id/usb-1a86
	refused 1 'its port is not there' --check
	never_said brltty
	: >/usr/bin/brltty
	refused 1 'brltty is installed' --check
	refused 2 'brltty is installed' --yes --port /dev/ttyUSB0 --model serlcd
	rm /usr/bin/brltty
}

a_display_of_the_firmware_is_recognised()
{
	setup --yes
	said 'made by an ACPI table, so nothing is saved'
	wait_for shows hello
	setup --check
	refused 1 'must be removed there' --yes --remove
	[ -e "$LCD" ]
	[ ! -e "$SAVED" ]
	bystanders_got_no_data
}

a_display_that_was_bound_by_hand_is_saved()
{
	echo pcf8574-lcd 0x27 >"$SIM/bus/new_device"
	echo 20x4 >"$LCD/size"
	setup --check
	said 'not saved'
	setup --yes
	same '20x4 0' "$(saved size) $(saved number)"
}

a_display_that_was_moved_is_saved_at_its_new_address()
{
	setup --yes
	echo 0x50 >"$LCD/address"
	refused 1 'the next boot looks for it at 0x27' --check
	setup --yes
	same 0x50 "$(saved address)"
	setup --yes --remove
	nothing_is_set_up
	setup --yes --address 0x50 --model smartlcd
	wait_for shows hello
}

a_second_display_gets_the_address_that_the_first_has_left()
{
	setup --yes --size 20x4
	move_to 0x30
	printf 'one\n\n\nfour' >"$LCD/message"
	tell twin
	snapshot
	setup --list
	said '0x27 answers'
	setup --yes --address 0x27
	has_attributes '0x30 20x4 1' address size primary
	LCD=$CLASS/smartlcd1 has_attributes '0x27 online' address state
	wait_for shows one '' '' four
	setup --check
}

the_old_address_of_the_firmwares_display_is_explained()
{
	wait_for test -e "$LCD/address"
	echo 0x30 >"$LCD/address"
	tell twin
	snapshot
	refused 1 'still holds its old address' --yes --address 0x27
	never_said SDA
}

remove_undoes_one_display()
{
	start_other_bus --adapter other --address 0x3f
	setup --yes --bus 0
	setup --yes --bus 1
	said /sys/class/smartlcd/smartlcd1/message
	refused 2 'several displays' --yes --size 20x4
	refused 2 'name the display' --yes --remove
	refused 2 --yes --remove --bus 0

	start_talk smartlcd-setup --remove
	answer '0x27 on i2c-0? [y/N]'
	answer '0x3f on i2c-1? [y/N]' y
	ends_with 0
	same 0x27 "$(saved address)"
	setup --yes --remove
	wait_for shows ''
	nothing_is_set_up
	refused 1 'no such display' --yes --remove
}

PCF='--unbound --model pcf8574-lcd --size 20x4'

run_cases "the_format_for_i2c_is_fixed $PCF
the_format_for_a_port_is_fixed --unbound --model serlcd --baud 19200 --size 20x4
a_file_edited_by_hand_is_read_as_a_clean_one $PCF
a_goodbye_is_read_as_meant_or_its_line_is_named $PCF
a_change_keeps_what_was_added_by_hand $PCF
a_long_file_is_rewritten_in_little_memory $PCF
a_damaged_file_is_named_and_kept $PCF --beside 0x20 --beside 0x1b
a_damaged_file_stops_no_other $PCF
a_files_text_is_never_run $PCF
a_full_disk_loses_nothing $PCF
a_save_that_fails_leaves_one_display --unbound --model smartlcd
an_overlay_root_is_warned_of --unbound --model smartlcd --size 20x4
a_bad_option_is_named $PCF
an_option_that_the_display_refuses_loses_nothing $PCF
a_silent_serial_display_is_let_go --unbound --model smartlcd-at
an_st7032_gets_its_contrast_again --unbound --model st7032
restore_deals_only_with_what_has_appeared $PCF
a_display_that_gets_power_late_comes_up $PCF
a_serial_display_that_gets_power_late_comes_up --unbound --model smartlcd-at --unplugged
check_names_each_display_and_its_health $PCF
check_names_what_is_wrong_with_the_files $PCF
check_names_each_kernel_without_the_driver $PCF
a_module_that_does_not_load_is_explained $PCF
brltty_is_named_when_a_usb_port_is_gone $PCF
a_display_of_the_firmware_is_recognised --model pcf8574-lcd --beside 0x3f
a_display_of_the_firmware_is_recognised --model smartlcd-at
a_display_that_was_bound_by_hand_is_saved $PCF
a_display_that_was_moved_is_saved_at_its_new_address --unbound --model smartlcd
a_second_display_gets_the_address_that_the_first_has_left --unbound --model smartlcd --size 20x4
the_old_address_of_the_firmwares_display_is_explained --model smartlcd
remove_undoes_one_display $PCF" "${1:-}"
