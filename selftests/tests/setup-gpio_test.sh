#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# smartlcd-setup with the displays that it cannot find by itself: those on GPIOs, and OLEDs

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

PINS=rs=7,e=8,d4=25,d5=24,d6=23,d7=18

# chip [N]: the simulator's chip on simbus-gpio.N, in sysfs
chip()
{
	realpath "/sys/bus/platform/devices/simbus-gpio.${1:-1}"/gpiochip*
}

# Besides the one that "hog" always has
lines_taken()
{
	sed -n '/simbus-gpio/,/^$/p' /sys/kernel/debug/gpio | grep -v hog | grep -c '^ gpio-'
}

no_line_is_taken()
{
	same 0 "$(lines_taken)"
	display_got_no_data
}

a_known_set_is_offered_and_confirmed()
{
	start_talk smartlcd-setup --model hd44780-gpio --gpio simbus-gpio
	asked 'How is it wired? [1]'
	said "1  $PINS"
	said 'header: rs=26 e=24 d4=22 d5=18 d6=16 d7=12'
	type_in
	answer 'wired to them? [y/N]'
	ends_with 1
	no_line_is_taken

	start_talk smartlcd-setup --model hd44780-gpio --gpio simbus-gpio
	answer 'How is it wired?' 1
	asked 'wired to them?'
	no_line_is_taken
	type_in y
	press_enter_to_the_end
	wait_for shows hello
	same "simbus-gpio $PINS 6" "$(saved gpio) $(saved pins) $(lines_taken)"
	said dtoverlay=smartlcd-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
	setup --check
	setup --yes --remove
	nothing_is_set_up
}

other_pins_can_be_typed()
{
	start_talk smartlcd-setup --gpio simbus-gpio
	answer 'How is it wired?' none
	answer 'Give the GPIOs' rs=7,e=7
	answer 'Give the GPIOs' 'Light=4, E=8 rs=7,d7=18,d6=23,d5=24,d4=25'
	answer 'wired to them?' y
	press_enter_to_the_end
	wait_for shows hello
	same "$PINS,light=4" "$(saved pins)"
	has_attributes 1 backlight
}

bad_pins_drive_nothing()
{
	refused 2 'pins are never guessed' --yes --gpio simbus-gpio
	refused 2 'simbus-gpio' --yes --gpio nonsense --pins $PINS
	refused 2 '--pins takes' --yes --pins rs=7,e=8,d4=25,d5=24,d6=23
	refused 2 '--pins takes' --yes --pins $PINS,light=7
	refused 2 '--pins takes' --yes --pins $PINS,rs=1
	refused 2 'has no pins' --yes --model pcf8574-lcd --pins $PINS
	refused 1 'has no line 32, but only 0 to 31' --yes --gpio simbus-gpio --pins $PINS,light=32
	refused 1 'line 31 (light) is in use by "hog"' --yes --gpio simbus-gpio --pins $PINS,light=31
	no_line_is_taken
	nothing_is_set_up
}

it_comes_back_with_its_chip()
{
	local gone

	setup --yes --gpio simbus-gpio --pins $PINS --size 2004 --number 2
	setup --yes --pins $PINS,light=4
	same "$PINS,light=4" "$(saved pins)"
	gone=$(chip)
	stop_display
	event remove "$gone"
	has_no_display
	refused 1 'its GPIO chip is not there' --check

	start_display --unbound --model hd44780-gpio --size 20x4
	event add "$(chip)"
	printf 'one\n\n\nfour' >$CLASS/smartlcd2/message
	wait_for shows one '' '' four
}

says()
{
	echo "$1" >"$LCD/message"
	wait_for shows "$1"
}

# udev hears that the chip has gone only when it is back
a_chip_that_returns_at_once_gets_its_display()
{
	local gone

	setup --yes --gpio simbus-gpio --pins $PINS
	gone=$(chip)
	restart_display --unbound --model hd44780-gpio
	event remove "$gone"
	event add "$(chip)"
	says back
	restart_display --unbound --model hd44780-gpio
	setup --restore
	says again
	same "$DESCRIPTIONS/smartlcd-gpio.0" "$(echo $DESCRIPTIONS/*)"
}

# A relay board with the same label
start_stranger()
{
	SIM=$OTHER start_display --unbound --model hd44780-gpio --address 2
}

stranger_is_untouched()
{
	SIM=$OTHER snapshot
	same 0 "$(SIM=$OTHER status_of bytes)"
}

# The kernel can reach only one of the two, and which one depends on its version
of_two_chips_only_the_chosen_one_is_driven()
{
	start_stranger
	refused 2 'gpiochipN if several have that label' --yes --gpio simbus-gpio --pins $PINS
	said 'device=simbus-gpio.2'
	display_got_no_data
	stranger_is_untouched

	if setup --yes --gpio "$(basename "$(chip 1)")" --pins $PINS; then
		wait_for shows hello
		stranger_is_untouched
		setup --yes --remove
		refused 1 'only the first GPIO chip' --yes --gpio "$(basename "$(chip 2)")" --pins $PINS
		stranger_is_untouched
	else
		said 'only the first GPIO chip'
		stranger_is_untouched
		setup --yes --gpio "$(basename "$(chip 2)")" --pins $PINS
		SIM=$OTHER wait_for shows hello
		display_got_no_data
	fi
}

# swap_chips TEXT: the display's chip goes and the stranger comes, for which this is the reason
swap_chips()
{
	stop_display
	[ -e $OTHER ] || start_stranger
	event add "$(chip 2)"
	refused 1 "$1" --restore
	refused 1 "$1" --check
	stranger_is_untouched
	SIM=$OTHER stop_display
	rm -r $OTHER
	start_display --unbound --model hd44780-gpio
}

a_stranger_that_is_alone_is_left_alone()
{
	setup --yes --gpio simbus-gpio --pins $PINS
	swap_chips 'another with that label is left alone'
	event add "$(chip)"
	says back
}

save_as_0_4_0()
{
	save_as hall '# A character LCD. "man smartlcd-setup" explains the keys.' model=hd44780-gpio \
		gpio=simbus-gpio size=16x2 rom=a00 pins=$PINS number=0
	cp "$SAVED/hall.display" /tmp/before
}

a_file_of_0_4_0_learns_its_chip()
{
	save_as_0_4_0
	event add "$(chip)"
	says hello
	cmp /tmp/before "$SAVED/hall.display"
	setup --upgrade
	echo device=simbus-gpio.1 | cat /tmp/before - | cmp - "$SAVED/hall.display"
	swap_chips 'another with that label is left alone'
}

a_file_of_0_4_0_drives_neither_of_two_chips()
{
	save_as_0_4_0
	start_stranger
	# The display's chip waits for its driver
	echo simbus-gpio.1 >/sys/bus/platform/drivers/simbus-gpio/unbind
	event add "$(chip 2)"
	stranger_is_untouched
	echo simbus-gpio.1 >/sys/bus/platform/drivers/simbus-gpio/bind
	event add "$(chip)"
	display_got_no_data
	swap_chips 'its label is that of several GPIO chips'
	setup --yes --gpio "$(basename "$(chip)")"
	wait_for shows hello
	same simbus-gpio.1 "$(saved device)"
}

header_numbers_are_refused_and_translated()
{
	local pins=rs=37,e=35,d4=33,d5=31,d6=29,d7=23

	pretend_to_be_a_pi
	refused 1 'GPIO 37 (rs) is not on the header' --yes --pins $pins
	said 'give --pins rs=26,e=19,d4=13,d5=6,d6=5,d7=11'
	# Pin 30 is ground
	refused 1 'GPIO 30 (light) is not on the header' --yes --pins $PINS,light=30
	never_said 'give --pins'
	save_as hall model=hd44780-gpio gpio=pinctrl-bcm2711 pins=$pins
	refused 1 'not on the header' --restore
	display_got_no_data

	rm -r "$SAVED"
	printf 'raspberrypi,4-compute-module\0' >$TREE/compatible
	setup --yes --pins $PINS,light=30
	wait_for shows hello
}

# pin_group NAME HANDLE PROPERTY VALUE STATUS: a group of the chip's, and the bus that has it
# shellcheck disable=SC2059 # the values are for printf
pin_group()
{
	mkdir -p "$TREE/gpio/$1/txd" "$TREE/soc/$1"
	printf "\\0\\0\\0\\$2" | tee "$TREE/gpio/$1/phandle" >"$TREE/soc/$1/pinctrl-0"
	printf "$4" >"$TREE/gpio/$1/$3"
	printf '%s\0' "$5" >"$TREE/soc/$1/status"
}

lines_of_a_bus_that_is_on_are_objected_to()
{
	local parent name

	pretend_to_be_a_pi
	pin_group spi@7e204000 1 brcm,pins '\0\0\0\11\0\0\0\10' okay
	pin_group serial@30000 2 txd/pins 'gpio14\0gpio25\0' okay
	pin_group i2s@a0000 3 pins 'gpio18\0' disabled
	# The simulator's chip has no node in a device tree, so its parent gets a stand-in
	parent=$(dirname "$(chip)")
	name=$(basename "$(chip)")
	mount -t tmpfs none "$parent"
	mkdir "$parent/$name"
	ln -s $TREE/gpio "$parent/of_node"

	start_talk smartlcd-setup --pins $PINS
	answer 'wired to them? [y/N]'
	ends_with 1
	umount "$parent"
	said 'GPIO 8 (e) belongs to spi@7e204000, which is switched on'
	said 'GPIO 25 (d4) belongs to serial@30000'
	same 2 "$(grep -c Warning "$SAID")"
	display_got_no_data
}

mainlines_driver_is_warned_of()
{
	pretend_to_be_a_pi
	printf '%s\n' '#dtoverlay=hd44780-lcd' >$CONFIG
	refused 1 'No display' --check
	never_said Warning
	echo dtoverlay=hd44780-lcd,pin_bl=12 >>$CONFIG
	start_talk smartlcd-setup --gpio simbus-gpio --pins $PINS
	asked 'wired to them?'
	said "own driver hd44780 is configured too"
	said "Remove line 2 of $CONFIG"
	type_in n
	ends_with 1
}

a_ws0010_is_an_option()
{
	refused 2 'has no controller' --yes --model st7032 --controller ws0010
	setup --yes --controller ws0010
	wait_for shows hello
	said controller=ws0010
	same 'ws0010 ws0010' "$(saved controller) $(cat $DESCRIPTIONS/0-0027/controller)"
}

a_us2066_is_never_chosen_unasked()
{
	refused 1 'Name the chip' --yes
	start_talk smartlcd-setup
	answer '0x3c on i2c-0 (simbus). Is it the display? [y/N]' y
	asked 'Which model is it? [1]'
	said '1  pcf8574-lcd'
	display_got_no_data
	type_in us2066
	press_enter_to_the_end
	wait_for shows hello
	same us2066 "$(saved model)"
	setup --yes --sequential-segments
	same 1 "$(cat $DESCRIPTIONS/0-003c/wisechip,sequential-segments)"
}

GPIO='--unbound --model hd44780-gpio'

run_cases "a_known_set_is_offered_and_confirmed $GPIO
other_pins_can_be_typed $GPIO
bad_pins_drive_nothing $GPIO
it_comes_back_with_its_chip $GPIO --size 20x4
a_chip_that_returns_at_once_gets_its_display $GPIO
of_two_chips_only_the_chosen_one_is_driven $GPIO
a_stranger_that_is_alone_is_left_alone $GPIO
a_file_of_0_4_0_learns_its_chip $GPIO
a_file_of_0_4_0_drives_neither_of_two_chips $GPIO
header_numbers_are_refused_and_translated $GPIO --adapter pinctrl-bcm2711
lines_of_a_bus_that_is_on_are_objected_to $GPIO --adapter pinctrl-bcm2711
mainlines_driver_is_warned_of $GPIO
a_ws0010_is_an_option --unbound --model pcf8574-lcd --ws0010
a_us2066_is_never_chosen_unasked --unbound --model us2066" "${1:-}"
