#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# Files in /etc/smartlcd, byte for byte as released versions wrote them. Every later version
# must read them, so change no line of them. setup-saved_test.sh has two more of version 0.3.0,
# and setup-gpio_test.sh has 0.4.0's for a display on GPIOs.

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

# restores LINE...: without a word, and without changing the file
restores()
{
	save_as old '# A character LCD. "man smartlcd-setup" explains the keys.' "$@"
	cp "$SAVED/old.display" /tmp/before
	setup --upgrade
	setup --restore
	same '' "$(cat "$SAID")"
	setup --check
	cmp /tmp/before "$SAVED/old.display"
}

# restores_on_i2c MODEL ADDRESS LINE...
restores_on_i2c()
{
	local model=$1 address=$2

	shift 2
	restores "model=$model" adapter=simbus device=simbus "address=$address" "$@"
}

# described PROPERTY: what the driver was told at its probe
described()
{
	cat $DESCRIPTIONS/*/"$1"
}

an_st7032_of_0_3_0()
{
	restores_on_i2c st7032 0x3e size=16x2 rom=st7032 contrast=100
	has_attributes 'st7032 st7032 100' model rom contrast
}

a_backpack_of_0_4_0()
{
	restores_on_i2c pcf8574-lcd 0x27 pin_map=01245673 backlight_polarity=high size=20x4 rom=a02 \
		charset=cp1251 backlight=0 'goodbye="Rack \"#1\"\noff 5\\"' number=2 \
		controller=hd44780 write_only=on
	LCD=$CLASS/smartlcd2
	has_attributes '01245673 high 20x4 a02 cp1251 0' pin_map backlight_polarity size rom charset \
		backlight
	same "$(printf 'Rack "#1"\noff 5\134')" "$(cat $LCD/goodbye)"
	same 1 "$(described write-only)"
}

a_goodbye_of_0_4_0_in_utf8()
{
	restores_on_i2c pcf8574-lcd 0x27 size=16x2 rom=a00 'goodbye="Grüße"' number=0
	has_attributes Grüße goodbye
}

a_goodbye_of_0_4_0_in_its_charset()
{
	local text

	text=$(printf '\317\356\352\340')
	restores_on_i2c pcf8574-lcd 0x27 size=16x2 rom=a00 charset=cp1251 "goodbye=\"$text\"" number=0
	same "$text" "$(cat "$LCD/goodbye")"
}

a_serial_display_of_0_4_0()
{
	restores model=serlcd port=/dev/ttySIM0 baud=19200 size=20x4 rom=a02 backlight=7 number=0
	has_attributes 'serlcd 19200 20x4 a02 7' model host_baud size rom backlight
}

an_st7032_of_0_4_0()
{
	restores_on_i2c st7032 0x3e size=16x2 rom=st7032 contrast=100 number=0 supply_5v=on
	has_attributes 100 contrast
	same 1 "$(described sitronix,5v-supply)"
}

an_oled_of_0_4_0()
{
	restores_on_i2c us2066 0x3c size=16x2 rom=st7032 number=0 sequential_segments=on
	has_attributes us2066 model
	same 1 "$(described wisechip,sequential-segments)"
}

a_keypad_of_0_4_0()
{
	restores_on_i2c adafruit-plate 0x20 size=16x2 rom=a00 number=0 keypad=off autorepeat=on \
		'keycodes=2 3 4 5 6'
	has_attributes 0 keypad
	echo 1 >"$LCD/keypad"
	timeout 1 evtest "$(input_node keypad)" >/tmp/events || true
	grep -q KEY_5 /tmp/events
	grep -q EV_REP /tmp/events
}

run_cases "an_st7032_of_0_3_0 --unbound --model st7032
a_backpack_of_0_4_0 --unbound --model pcf8574-lcd --size 20x4
a_goodbye_of_0_4_0_in_utf8 --unbound --model pcf8574-lcd
a_goodbye_of_0_4_0_in_its_charset --unbound --model pcf8574-lcd
a_serial_display_of_0_4_0 --unbound --model serlcd --baud 19200 --size 20x4
an_st7032_of_0_4_0 --unbound --model st7032 --supply-5v
an_oled_of_0_4_0 --unbound --model us2066
a_keypad_of_0_4_0 --unbound --model adafruit-plate" "${1:-}"
