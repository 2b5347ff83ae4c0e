#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# smartlcd-setup must know the models before the driver can be asked, so it has a table of its
# own. These cases hold that against the driver.

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

sorted()
{
	xargs -n 1 | sort -u | xargs
}

both_know_the_same_models_and_roms()
{
	setup --help
	same "$(lcdsim --list | sed 's/ .*//; s/-i2c$//' | sorted)" \
		"$(sed '1,/^The models:/d' "$SAID" | awk '{ print $1 }' | sorted)"
	same "$(sorted <"$LCD/available_roms")" "$(sed -n 's/^The ROMs: //p' "$SAID" | sorted)"
	refused 2 'needs --model' --yes --port /dev/ttyS1
	same "$(sorted </sys/bus/platform/drivers/smartlcd-tty/models)" \
		"$(sed -n 's/.*which can be://p' "$SAID" | sorted)"
}

# has_the_drivers_sizes OPTION...: those that say where it is
has_the_drivers_sizes()
{
	local sizes

	refused 2 'has no size 99x1' --yes --model "$(model)" --size 99x1
	sizes=$(sed 's/.*it has //' "$SAID")
	case $sizes in
	*'and smaller ones') sizes=$(seq 20 | sed 's/.*/&x1 &x2 &x3 &x4/') ;;
	esac
	setup --yes --model "$(model)" "$@"
	same "$(model) $(sorted <"$LCD/available_sizes")" \
		"$(cat "$LCD/model") $(echo "$sizes" | sorted)"
}

a_model_on_i2c_is_as_in_the_driver()
{
	has_the_drivers_sizes
}

a_model_on_gpios_is_as_in_the_driver()
{
	has_the_drivers_sizes --gpio simbus-gpio --pins rs=7,e=8,d4=25,d5=24,d6=23,d7=18
}

# The driver refuses any other rate for a model that has only one, and so no host_baud
a_serial_model_is_as_in_the_driver()
{
	local rate

	has_the_drivers_sizes --port "$SIM/tty"
	rate=$(saved baud)
	[ -n "$rate" ] || return 0

	setup --yes --remove
	smartlcd-attach --model "$(model)" "$SIM/tty" 2>/dev/null &
	wait_for test -e "$LCD/host_baud"
	has_attributes "$rate" host_baud
}

run_cases "both_know_the_same_models_and_roms --model pcf8574-lcd
$(lcdsim --list | awk '{
	name = $3 == "00" ? "a_serial_model" : $3 == "gpio" ? "a_model_on_gpios" : "a_model_on_i2c"
	print name "_is_as_in_the_driver --unbound --model", $1
}')" "${1:-}"
