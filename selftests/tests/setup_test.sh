#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# smartlcd-setup at a terminal, with a person who answers by what the glass shows

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

is_set_up_as()
{
	wait_for shows hello
	same "$1 $2" "$(cat "$LCD/model") $(cat "$LCD/columns")x$(cat "$LCD/rows")"
	same "$1 ${3:-$2}" "$(saved model) $(saved size)"
	bystanders_got_no_data
}

enter_gives_a_working_16x2()
{
	local stored

	stored=$(status_of stored)
	start_talk smartlcd-setup
	asked 'Is it the display? [Y/n]'
	display_got_no_data
	press_enter_to_the_end
	is_set_up_as "$(model)" 16x2
	said "dtoverlay=smartlcd-i2c,$(model),addr=$(saved address),size=16x2,rom=$(cat "$LCD/rom")"
	snapshot
	same "$stored" "$(status_of stored)"
}

# These share their address with a commoner model, or with relay boards
the_user_names_the_model()
{
	start_talk smartlcd-setup
	answer 'Is it the display?' y
	answer 'Which model is it?' 99
	asked 'Which model is it?'
	display_got_no_data
	type_in "$(tr -d '\r' <"$SAID" | awk -v name="$(model)" '$2 == name { print $1 }')"
	press_enter_to_the_end
	is_set_up_as "$(model)" 16x2
}

the_model_that_the_driver_names_is_offered()
{
	start_talk smartlcd-setup
	answer 'Is it the display?' y
	answer 'Which model is it? [1]'
	asked 'Go on with that model? [Y/n]'
	press_enter_to_the_end
	is_set_up_as adafruit-plate 16x2
}

each_list_has_a_none_of_these()
{
	start_talk smartlcd-setup
	answer 'Is it the display?' y
	answer 'Which model is it?' 0
	ends_with 1
	display_got_no_data

	start_talk smartlcd-setup --address 0x20 --model pcf8574-lcd
	answer 'show hello?'
	answer 'the ruler' n
	answer 'What size is it?' 'None of these'
	answer 'Which two does it show?' none
	press_enter_to_the_end
	same 2 "$(grep -c 'Then .* stays' "$SAID")"
	is_set_up_as pcf8574-lcd 16x2
}

# sees_nothing ADVICE WRONG-ADVICE
sees_nothing()
{
	start_talk smartlcd-setup
	answer 'Is it the display?'
	answer 'show hello?' n
	answer 'Is its light on?'
	answer 'show hello now?' n
	answer 'Go on trying?' n
	ends_with 1
	said "$1"
	never_said "$2"
	nothing_is_set_up
}

an_lcd_that_reads_back_right_needs_contrast()
{
	sees_nothing 'the wires are fine and it needs contrast' solder
}

an_lcd_that_reads_back_wrong_has_a_bad_joint()
{
	sees_nothing 'has no power, or a solder joint' trimmer
	tell forgive
}

a_missing_display_is_offered_for_removal()
{
	save_as old model=serlcd port=ttyUSB0 number=0
	setup --yes --address 0x27
	said 'sudo smartlcd-setup --remove forgets it'
	same 1 "$(sed -n s/^number=//p "$SAVED"/pcf*)"
	setup --yes --remove --address 0x27

	start_talk smartlcd-setup
	answer 'Is it the display?' y
	answer 'so that it can be removed? [y/N]' y
	press_enter_to_the_end
	is_set_up_as pcf8574-lcd 16x2
}

an_offline_display_is_offered_for_removal()
{
	start_other_bus --adapter other --address 0x3f
	setup --yes --bus 1
	SIM=$OTHER tell unplug
	SIM=$OTHER snapshot
	start_talk smartlcd-setup
	answer 'Is it the display?' y
	answer 'so that it can be removed? [y/N]' y
	press_enter_to_the_end
	is_set_up_as pcf8574-lcd 16x2
	has_attributes 1 primary
}

enter_accepts_no_chip_at_a_relay_boards_address()
{
	tell unplug
	snapshot
	start_talk smartlcd-setup
	answer '0x20 on i2c-0 (simbus). Is it the display? [y/N]'
	ends_with 1
	said 'none was sent anything'
	bystanders_got_no_data
	nothing_is_set_up
}

enter_accepts_neither_of_two_likely_chips()
{
	start_talk smartlcd-setup
	answer '0x27 on i2c-0 (simbus). Is it the display? [y/N]'
	answer '0x3f on i2c-0 (simbus). Is it the display? [y/N]' perhaps
	answer '0x3f on' ' YES '
	press_enter_to_the_end
	is_set_up_as pcf8574-lcd 16x2
	same 0x3f "$(saved address)"
}

the_ruler_settles_the_size()
{
	start_talk smartlcd-setup --rom a00
	answer 'Is it the display?'
	asked 'show hello?'
	wait_for shows hello
	type_in y
	asked 'in 2 rows with 16 at the right edge?'
	wait_for shows 1.............16 2.............16
	type_in n
	answer 'What size is it?' 20x5
	answer 'What size is it?' 12x2
	answer 'What size is it?' '20 X 4'
	asked 'in 4 rows with 20 at the right edge?'
	wait_for shows 1.................20 2.................20 3.................20 \
		4.................20
	press_enter_to_the_end
	is_set_up_as "$(model)" 20x4
}

the_ruler_tells_the_two_16x1_apart()
{
	start_talk smartlcd-setup
	answer 'Is it the display?'
	answer 'show hello?'
	answer 'the ruler' n
	answer 'What size is it?' 16x1
	asked 'in 1 row with 16'
	wait_for shows 1.......
	type_in n
	answer 'What size is it?' 16x1-linear
	asked 'in 1 row with 16'
	wait_for shows 1.............16
	press_enter_to_the_end
	is_set_up_as pcf8574-lcd 16x1 16x1-linear
}

two_characters_settle_the_rom()
{
	local pair

	start_talk smartlcd-setup --size 1602 --charset iso8859-1
	answer 'Is it the display?'
	answer 'show hello?'
	asked 'Which two does it show?'
	echo 1 >"$LCD/sync"
	snapshot
	pair=$(head -n 1 "$SIM/glass" | tr -d ' ')
	type_in "$(awk -v pair="$pair" '$2 == pair { print $1 }' "$SAID")"
	press_enter_to_the_end
	same "${options##* } ${options##* } iso8859-1" \
		"$(saved rom) $(cat "$LCD/rom") $(cat "$LCD/charset")"
}

a_dark_light_settles_the_polarity()
{
	start_talk smartlcd-setup
	answer 'Is it the display?'
	asked 'show hello?'
	wait_for has_status backlight 0
	type_in n
	answer 'Is its light on?' n
	asked 'Is it on now?'
	wait_for has_status backlight 1
	type_in y
	asked 'show hello now?'
	said trimmer
	said '5 V display'
	press_enter_to_the_end
	same high "$(saved backlight_polarity)"
	wait_for has_status backlight 1
}

a_light_that_stays_on_settles_the_polarity()
{
	start_talk smartlcd-setup --size 16x2 --rom a00
	answer 'Is it the display?'
	answer 'show hello?'
	asked 'Has the light gone off?'
	wait_for has_status backlight 1
	type_in n
	asked 'Has it gone off now?'
	wait_for has_status backlight 0
	type_in y
	ends_with 0
	wait_for has_status backlight 1
	said backlight_polarity=high

	restart_display --unbound --model pcf8574-lcd --odd-light
	setup --restore
	wait_for has_status backlight 1
}

a_light_that_cannot_be_switched_keeps_its_polarity()
{
	start_talk smartlcd-setup --size 16x2 --rom a00
	answer 'Is it the display?'
	answer 'show hello?'
	answer 'Has the light gone off?' n
	answer 'Has it gone off now?' n
	ends_with 0
	said jumper
	same '' "$(saved backlight_polarity)"
	wait_for has_status backlight 1
}

the_contrast_changes_only_when_it_is_given()
{
	local stored

	stored=$(status_of stored)
	start_talk smartlcd-setup
	answer 'Is it the display?'
	answer 'show hello?' n
	answer 'Is its light on?'
	answer 'which the display stores'
	answer 'show hello now?' n
	answer 'Go on trying?'
	answer 'Is its light on?'
	asked 'which the display stores'
	snapshot
	same "$stored" "$(status_of stored)"
	type_in 180
	press_enter_to_the_end
	same 180 "$(cat "$LCD/contrast")"
	same '' "$(saved contrast)"
}

ctrl_c_keeps_only_a_display_that_was_seen()
{
	start_talk smartlcd-setup
	answer 'Is it the display?'
	asked 'show hello?'
	refused 1 'another smartlcd-setup' --yes
	press_ctrl_c
	ends_with 1
	nothing_is_set_up

	start_talk smartlcd-setup --size 16x2 --rom a00
	answer 'Is it the display?'
	answer 'show hello?'
	asked 'Has the light gone off?'
	press_ctrl_c
	ends_with 1
	wait_for has_status backlight 1
	setup --check
	said 'saved in'
}

a_display_that_dies_meanwhile_is_named()
{
	start_talk smartlcd-setup
	answer 'Is it the display?'
	asked 'show hello?'
	tell unplug
	snapshot
	type_in y
	ends_with 1
	said '0x27 on i2c-0 has stopped answering'
}

an_st7032_is_asked_for_its_supply()
{
	start_talk smartlcd-setup --model st7032
	answer 'Is it the display?'
	asked 'run on 3.3 V'
	display_got_no_data
	type_in n
	press_enter_to_the_end
	said supply_5v=on
	same 'on 1' "$(saved supply_5v) $(cat "$DESCRIPTIONS/0-003e/sitronix,5v-supply")"
	is_set_up_as st7032 16x2
}

short_forms_of_options_keep_their_meaning()
{
	setup --y --a 0x27 --s 20x4 --pin a --backlight high
	is_set_up_as pcf8574-lcd 20x4
	same high "$(saved backlight_polarity)"
	refused 2 '0 to 255' --yes --cont 999
}

a_second_run_changes_nothing()
{
	local before

	setup --yes --address 0x27 --size 20x4
	before=$(stat -c '%i %y' "$SAVED"/*; stat -c %i "$LCD/")
	start_talk smartlcd-setup
	press_enter_to_the_end
	said 'already saved'
	setup --yes
	same "$before" "$(stat -c '%i %y' "$SAVED"/*; stat -c %i "$LCD/")"
	is_set_up_as pcf8574-lcd 20x4
}

a_serial_display_is_asked_for_its_model()
{
	start_talk smartlcd-setup --port "$SIM/tty"
	answer 'Which model is it?' "$(model)"
	press_enter_to_the_end
	is_set_up_as "$(model)" 16x2
	same /dev/ttySIM0 "$(saved port)"
	case $(model) in
	lcdrs2 | robokits) same '' "$(saved baud)" ;;
	qnap-a125) same 1200 "$(saved baud)" ;;
	matrix-orbital) same 19200 "$(saved baud)" ;;
	*) same 9600 "$(saved baud)" ;;
	esac
	said "dtoverlay=smartlcd-uart,$(model),$(saved baud | sed 's/.*/baud=&,/')size=16x2"
}

# Buttons 2 to 6 of the simulator, from the centre on
has_arrow_keys()
{
	local button

	: >/tmp/events
	evtest "$(input_node keypad)" >/tmp/events &
	wait_for grep -q Testing /tmp/events
	for button in 2 3 4 5 6; do
		press $button
	done
	wait_for grep -q 'LEFT), value 0' /tmp/events
	kill $!
	same 'SELECT RIGHT DOWN UP LEFT' "$(sed -n 's/.*(KEY_\(.*\)), value 1/\1/p' /tmp/events | xargs)"
}

matrix_orbitals_own_keys_are_offered()
{
	start_talk smartlcd-setup --port "$SIM/tty" --model matrix-orbital --size 16x2 --rom a00
	answer 'show hello?'
	answer "its maker's own arrow keys, as a 7T has? [y/N]" y
	ends_with 0
	wait_for shows hello
	has_arrow_keys

	cp "$SAVED"/*.display /tmp/before
	setup --yes --remove
	setup --yes --port "$SIM/tty" --model matrix-orbital
	said 'give --keycodes matrix-orbital'
	setup --yes --keycodes matrix-orbital
	cmp /tmp/before "$SAVED"/*.display
}

adafruits_usb_backpack_is_said_to_need_a_power_cycle()
{
	start_talk smartlcd-setup --port "$SIM/tty" --model adafruit-usb --rom a00
	answer 'show hello?'
	answer 'the ruler' n
	answer 'What size is it?' 20x4
	ends_with 0
	said 'switch it off and on'
	setup --yes --size 20x4
	never_said 'switch it off and on'
	setup --yes --size 16x2
	said 'switch it off and on'
	# It got text at the wrong size
	snapshot
	tell forgive
}

the_rates_are_tried_without_storing_one()
{
	start_talk smartlcd-setup --port "$SIM/tty" --model hobbytronics
	answer 'show hello?' n
	answer 'Try the other rates? [y/N]' y
	while asked 'baud?' && snapshot && ! shows hello; do
		type_in
	done
	# What came at the wrong rates was noise to it
	tell forgive
	type_in y
	press_enter_to_the_end
	is_set_up_as hobbytronics 16x2
	same '14400 14400' "$(saved baud) $(status_of stored | cut -d' ' -f1)"
}

PCF='--unbound --model pcf8574-lcd'
BESIDE='--beside 0x23 --beside 0x3c'

cases="$(for model in pcf8574-lcd smartlcd aip31068 grove-rgb grove-rgb-v5 waveshare-rgb \
	openlcd-i2c hobbytronics-i2c; do
	echo "enter_gives_a_working_16x2 --unbound --model $model $BESIDE"
done)
enter_gives_a_working_16x2 $PCF --address 0x3f --beside 0x20
the_user_names_the_model --unbound --model adafruit-backpack $BESIDE
the_user_names_the_model --unbound --model adafruit-plate $BESIDE
the_user_names_the_model --unbound --model st7032 $BESIDE
the_user_names_the_model $PCF --address 0x20
enter_accepts_no_chip_at_a_relay_boards_address $PCF --beside 0x20
enter_accepts_neither_of_two_likely_chips $PCF --address 0x3f --beside 0x27
the_ruler_settles_the_size $PCF --size 20x4
the_ruler_settles_the_size --unbound --model smartlcd --size 20x4
the_ruler_tells_the_two_16x1_apart $PCF --size 16x1-linear
$(for rom in a00 a02 cyrillic st7066-0b st7032; do
	echo "two_characters_settle_the_rom $PCF --rom $rom"
done)
a_dark_light_settles_the_polarity $PCF --odd-light
a_light_that_stays_on_settles_the_polarity $PCF --odd-light
a_light_that_cannot_be_switched_keeps_its_polarity $PCF
the_contrast_changes_only_when_it_is_given --unbound --model smartlcd
an_lcd_that_reads_back_right_needs_contrast $PCF
an_lcd_that_reads_back_wrong_has_a_bad_joint $PCF --bad-joint
the_model_that_the_driver_names_is_offered --unbound --model adafruit-plate
each_list_has_a_none_of_these $PCF --address 0x20
a_missing_display_is_offered_for_removal $PCF
an_offline_display_is_offered_for_removal $PCF
ctrl_c_keeps_only_a_display_that_was_seen $PCF
a_display_that_dies_meanwhile_is_named $PCF
an_st7032_is_asked_for_its_supply --unbound --model st7032 --supply-5v
short_forms_of_options_keep_their_meaning $PCF --size 20x4
a_second_run_changes_nothing $PCF --size 20x4 --beside 0x3f
$(lcdsim --list | awk '$3 == "00" { print "a_serial_display_is_asked_for_its_model --unbound --model", $1 }')
matrix_orbitals_own_keys_are_offered --unbound --model matrix-orbital --built-in-keys
adafruits_usb_backpack_is_said_to_need_a_power_cycle --unbound --model adafruit-usb --size 20x4
the_rates_are_tried_without_storing_one --unbound --model hobbytronics --baud 14400"

run_cases "$cases" "${1:-}"
