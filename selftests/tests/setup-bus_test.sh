#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# Which buses and chips smartlcd-setup touches, and how it knows a bus again

# shellcheck source=selftests/setup-lib.sh
. "$(dirname "$0")/setup-lib.sh"

BUSES=/sys/bus/i2c/devices
FAKE=/tmp/devices

# QEMU has no USB I2C adapter and no Pi with this bus. So these cases run in a sysfs of
# their own making, whose adapter hands its requests on to the simulator's.

# fake_bus PATH: makes the simulator's bus the only one, and seem to be at $FAKE/PATH
fake_bus()
{
	local file

	REAL=${REAL:-$(realpath "$SIM/bus")}
	BUS=$FAKE/$1
	grep -q " $BUSES " /proc/mounts || mount -t tmpfs none "$BUSES"
	rm -rf "${BUSES:?}"/* "$FAKE"
	mkdir -p "$BUS"
	for file in name new_device delete_device 0-0027; do
		ln -s "$REAL/$file" "$BUS"
	done
	ln -s "$BUS" "$BUSES/i2c-0"
}

# fake_usb_adapter BUS SOCKET [SERIAL]
fake_usb_adapter()
{
	local hub=$FAKE/xhci/usb$1

	fake_bus "xhci/usb$1/$1-$2/$1-$2:1.0/0003:10C4:EA90.000$1/i2c-0"
	echo 1d6b >"$hub/idVendor"
	echo 10c4 >"$hub/$1-$2/idVendor"
	echo ea90 >"$hub/$1-$2/idProduct"
	echo "$2" >"$hub/$1-$2/devpath"
	[ -z "${3:-}" ] || echo "$3" >"$hub/$1-$2/serial"
	rm "$BUS/name"
	echo "CP2112 SMBus Bridge on hidraw$1" >"$BUS/name"
}

# fake_pi NODE: a Pi with one bus, which is the header's if NODE is i2c@74000
fake_pi()
{
	pretend_to_be_a_pi
	mkdir -p "$TREE/rp1/$1"
	printf '/rp1/i2c@74000\0' >$TREE/__symbols__/i2c_arm
	fake_bus rp1/i2c/i2c-0
	ln -s "$TREE/rp1/$1" "$BUS/of_node"
}

# Takes the bus away until the Pi's dtparam is run, which ends with this status
switch_the_bus_off()
{
	rm "$BUSES/i2c-0"
	printf '#!/bin/sh\n[ "$*" = i2c_arm=on ] && [ %d = 0 ] && ln -s %s %s\n' "$1" "$BUS" \
		"$BUSES/i2c-0" >/usr/bin/dtparam
	chmod +x /usr/bin/dtparam
}

nothing_was_touched()
{
	same '' "$(cat "$SIM/beside")"
	display_got_no_data
}

yes_takes_a_lone_backpack()
{
	setup --yes
	wait_for shows hello
	same '' "$(cat "$SIM/beside")"
}

yes_takes_no_other_chip()
{
	refused 1 'Name the chip that is the display' --yes
	said '--bus 0 --address 0x20'
	display_got_no_data
	bystanders_got_no_data
	nothing_is_set_up
}

yes_takes_the_chip_that_is_named()
{
	setup --yes --address "$(status_of stored | cut -d' ' -f2)"
	wait_for shows hello
	bystanders_got_no_data
}

yes_takes_the_chip_of_the_model_that_is_named()
{
	setup --yes --model adafruit-plate
	wait_for shows hello
	bystanders_got_no_data
}

yes_guesses_no_model_at_0x3e()
{
	refused 2 'needs --model, which can be: aip31068 grove-rgb' --yes --address 0x3e
	display_got_no_data
}

a_wrong_model_is_undone()
{
	refused 1 'try adafruit-plate' --yes --model adafruit-backpack
	nothing_is_set_up
}

yes_puts_its_own_guess_right()
{
	setup --yes --address 0x20
	wait_for shows hello
	same adafruit-plate "$(saved model)"
}

without_a_terminal_nothing_is_written()
{
	refused 2 --yes
	nothing_was_touched
	nothing_is_set_up
}

list_sends_no_data()
{
	setup --list
	said 'i2c-0: adapter=simbus, device=simbus'
	said '0x20 answers, and could be adafruit-backpack adafruit-plate pcf8574-lcd'
	said '0x3e answers'
	same '0x20 knock' "$(cat "$SIM/beside")"
	display_got_no_data
}

# The simulator fails the case if 0x3e is read
a_flawed_adapter_sends_no_data_either()
{
	setup --list
	said '0x3e cannot be asked safely'
	same '0x20 read' "$(cat "$SIM/beside")"
	setup --yes --model grove-rgb
	wait_for shows hello
	bystanders_got_no_data
}

an_empty_bus_names_the_wires()
{
	tell unplug
	snapshot
	refused 1 'i2c-0 (simbus): nothing answers' --yes
	said 'SDA and SCL'
	said power
	refused 1 'nothing answers at 0x3f' --yes --address 3F
	nothing_is_set_up
}

a_multiplexer_is_named_in_place_of_the_wires()
{
	refused 1 'echo pca9548 0x70 | sudo tee /sys/bus/i2c/devices/i2c-0/new_device' --yes
	never_said SDA
	setup --list
	said '0x70 answers; it may be a multiplexer'
	bystanders_got_no_data
}

# fake_channel NUMBER NODE: a channel of a multiplexer on $BUS, whose requests go to that node
fake_channel()
{
	mkdir -p "$BUS/0-0070" "$BUS/i2c-$1"
	echo "i2c-0-mux (chan_id $1)" >"$BUS/i2c-$1/name"
	ln -sfn ../0-0070 "$BUS/i2c-$1/mux_device"
	ln -sfn "$BUS/i2c-$1" "$BUSES"
	ln -sf "$2" "/dev/i2c-$1"
}

a_display_beside_a_multiplexer_is_offered_once()
{
	modprobe i2c-dev
	start_other_bus --adapter other --address 0x21 --unplugged
	fake_bus soc/i2c-0
	fake_channel 7 i2c-0
	fake_channel 8 i2c-0
	refused 1 'Name the chip' --yes
	same '  --bus 0 --address 0x20' "$(grep -e --address "$SAID")"

	# Now it is behind the channel that was used last
	fake_channel 7 i2c-1
	refused 1 'Name the chip' --yes
	same '  --bus 8 --address 0x20' "$(grep -e --address "$SAID")"
	rm /dev/i2c-7 /dev/i2c-8
}

the_address_that_answers_is_named()
{
	refused 1 'nothing answers at 0x3f' --yes --address 0x3f
	said 'a chip answers at 0x27; if that is it, give --address 0x27'
	never_said SDA
	display_got_no_data
}

a_bus_that_is_off_is_named_beside_an_empty_one()
{
	mount -t tmpfs none /sys/firmware
	mkdir -p $TREE/soc/i2c@5002000 $TREE/soc/i2c@5002400
	printf 'disabled\0' >$TREE/soc/i2c@5002400/status
	refused 1 'These buses of the board are switched off: i2c@5002400.' --yes
	said armbian-config
}

a_bus_where_all_answers_names_the_wires()
{
	refused 1 'every address answers, so SDA is held low' --yes
	refused 1 'every address answers' --yes --model pcf8574-lcd
	refused 1 'every address answers' --yes --address 0x27
	nothing_is_set_up
}

a_reserved_bus_is_touched_only_by_number()
{
	refused 1 'found no I2C bus' --yes --address 0x27
	setup --list
	said 'left alone'
	start_talk smartlcd-setup
	ends_with 1
	nothing_was_touched
	setup --yes --bus 0 --address 0x27
	wait_for shows hello
}

a_bus_of_a_graphics_card_is_known_by_its_class()
{
	fake_bus 0000:01:00.0/i2c-0
	echo 0x030000 >"$BUS/../class"
	refused 1 'found no I2C bus' --yes
	nothing_was_touched
}

a_bus_with_the_boards_own_chip_is_asked_about()
{
	fake_bus fdd40000.i2c/i2c-0
	mkdir -p "$BUS/0-001b/of_node"
	echo rk808 >"$BUS/0-001b/name"
	refused 1 '--bus 0 looks there' --yes
	start_talk smartlcd-setup
	asked '"rk808". Look there too? [y/N]'
	nothing_was_touched
	type_in y
	press_enter_to_the_end
	wait_for shows hello
}

another_drivers_chip_is_left_alone()
{
	echo relays 0x27 >"$SIM/bus/new_device"
	refused 1 'has another device at 0x27: "relays", with no driver' --yes --address 0x27
	fake_bus soc/i2c-0
	rm "$BUS/0-0027"
	mkdir "$BUS/0-0027" $FAKE/pcf857x
	echo pcf8574 >"$BUS/0-0027/name"
	ln -s $FAKE/pcf857x "$BUS/0-0027/driver"
	refused 1 'has another device at 0x27: "pcf8574", with the driver pcf857x' --yes
	never_said SDA
	display_got_no_data
}

a_renumbered_bus_is_found_again()
{
	setup --yes --size 20x4
	stop_display
	start_other_bus --adapter other --address 0x21 --beside 0x27
	refused 1 'its bus is not there' --restore
	start_display --unbound --model pcf8574-lcd --size 20x4 \
		--adapter 'i2c-tiny-usb at bus 003 device 011'
	same 1 "$(bus_number)"
	setup --restore
	printf 'one\n\n\nfour' >"$LCD/message"
	wait_for shows one '' '' four
	same '' "$(grep byte $OTHER/beside || true)"
}

of_two_buses_that_look_alike_neither_is_guessed()
{
	setup --yes
	restart_display --unbound --model pcf8574-lcd
	start_other_bus --address 0x21 --beside 0x27
	refused 1 'several buses fit' --restore
	rm -r "$SAVED"
	refused 1 'could not be found again' --yes --bus 0
	same '' "$(grep byte $OTHER/beside || true)"
	display_got_no_data
}

a_usb_adapter_is_known_by_its_serial_number()
{
	fake_usb_adapter 1 2 00A1
	setup --yes
	same 'CP2112 SMBus Bridge/usb 10c4:ea90 serial 00A1' "$(saved adapter)/$(saved device)"
	never_said dtoverlay
	echo 0x27 >"$BUS/delete_device"
	fake_usb_adapter 1 2 00B2
	refused 1 'its bus is not there' --restore
	fake_usb_adapter 3 4.1 00A1
	setup --restore
	[ -e "$LCD" ]
}

a_usb_adapter_without_one_is_known_by_its_socket()
{
	fake_usb_adapter 1 2
	setup --yes
	echo 0x27 >"$BUS/delete_device"
	fake_usb_adapter 1 3
	refused 1 'its bus is not there' --restore
	fake_usb_adapter 3 2
	setup --restore
	[ -e "$LCD" ]
}

a_pis_bus_is_switched_on()
{
	local before

	fake_pi i2c@74000
	switch_the_bus_off 0
	printf '#dtparam=i2c_arm=on\n[cm4]\ndtparam=i2c_arm=on' >$CONFIG
	before=$(cat $CONFIG)
	setup --list
	said 'header is off'
	start_talk smartlcd-setup
	asked 'Switch it on? [Y/n]'
	same "$before" "$(cat $CONFIG)"
	press_enter_to_the_end
	said '5 V can destroy'
	wait_for shows hello
	setup --yes
	same "$before$(printf '\n[all]\ndtparam=i2c_arm=on')" "$(cat $CONFIG)"
}

a_pi_that_cannot_do_so_asks_for_a_reboot()
{
	fake_pi i2c@74000
	switch_the_bus_off 1
	printf 'dtparam=i2c_arm=on\r\ndtparam=audio=on,i2c_arm=off\r\n' >$CONFIG
	refused 1 reboot --yes
	refused 1 reboot --yes
	same "$(printf '\r\n[all]\r\ndtparam=i2c_arm=on\r')" "$(tail -n +3 $CONFIG)"
}

a_pis_config_is_left_alone_otherwise()
{
	fake_pi i2c@74000
	echo 'dtparam=spi=on,i2c_arm=on # for the display' >$CONFIG
	setup --yes
	setup --yes --remove
	same 1 "$(wc -l <$CONFIG)"

	switch_the_bus_off 0
	echo dtoverlay=i2c-gpio,i2c_gpio_sda=2,i2c_gpio_scl=3 >$CONFIG
	refused 1 'found no I2C bus' --yes
	same 1 "$(wc -l <$CONFIG)"
}

a_pis_i2c0_is_named_or_taken_as_the_header()
{
	fake_pi i2c@7e205000
	echo dtoverlay=i2c-gpio,i2c_gpio_sda=2 >$CONFIG
	refused 1 'left alone, since it is a bus for a camera or a tuner; --bus 0 looks there' --yes
	printf '/rp1/i2c@7e205000\0' >$TREE/__symbols__/i2c_arm
	setup --yes
	wait_for shows hello
}

a_pi_5s_serial0_is_objected_to()
{
	local uart=$FAKE/uart

	pretend_to_be_a_pi
	ln -sf ttySIM0 /dev/serial0
	start_talk smartlcd-setup --port /dev/serial0 --model serlcd
	answer 'on the debug connector? [y/N]'
	ends_with 2
	said 'Pins 8 and 10 are /dev/ttyAMA0'
	nothing_is_set_up

	# The UART's node is three levels above the tty, as since Linux 6.5
	setup --yes --port /dev/serial0 --model serlcd
	said 'debug connector'
	rm /dev/serial0 "$SAVED"/*
	mkdir -p $TREE/serial@30000 $uart/port/tty/ttySIM0
	ln -sfn $TREE/serial@30000 $uart/of_node
	ln -sfn "$(realpath /sys/class/tty/ttySIM0/smartlcd-tty.*)" $uart/port/tty/ttySIM0
	mount -t tmpfs none /sys/class/tty
	ln -s $uart/port/tty/ttySIM0 /sys/class/tty
	setup --yes || true
	umount /sys/class/tty
	said dtoverlay=smartlcd-uart,serlcd,uart-path=/serial@30000,
}

a_pis_camera_bus_is_touched_only_by_number()
{
	fake_pi i2c@88000
	echo dtoverlay=i2c-gpio,i2c_gpio_sda=2 >$CONFIG
	refused 1 'found no I2C bus' --yes
	nothing_was_touched
	setup --yes --bus 0 --address 0x27 --pin-map a --backlight-polarity high --charset cp1251
	said dtoverlay=smartlcd-i2c,pcf8574-lcd,i2c-path=/rp1/i2c@88000,addr=0x27,pin_map=a
	said dtparam=backlight_polarity=high,size=16x2,rom=a00,charset=cp1251
}

PCF='--unbound --model pcf8574-lcd'
GROVE='--unbound --model grove-rgb --beside 0x20'

run_cases "yes_takes_a_lone_backpack $PCF --beside 0x50 --beside 0x68 --beside 0x30
yes_takes_a_lone_backpack $PCF --address 0x3f
yes_takes_a_lone_backpack --unbound --model smartlcd
yes_takes_no_other_chip $PCF --address 0x20
yes_takes_no_other_chip $PCF --beside 0x20
yes_takes_the_chip_that_is_named $PCF --address 0x20 --beside 0x27
yes_takes_the_chip_that_is_named --unbound --model hobbytronics-i2c --beside 0x27
yes_takes_the_chip_that_is_named --unbound --model openlcd-i2c --beside 0x27
yes_takes_the_chip_of_the_model_that_is_named --unbound --model adafruit-plate --beside 0x27
yes_guesses_no_model_at_0x3e $GROVE
a_wrong_model_is_undone --unbound --model adafruit-plate
yes_puts_its_own_guess_right --unbound --model adafruit-plate
without_a_terminal_nothing_is_written $PCF --beside 0x20
list_sends_no_data $GROVE --beside 0x50
a_flawed_adapter_sends_no_data_either $GROVE --flaw no-quick
a_flawed_adapter_sends_no_data_either $GROVE --flaw quick-sends-byte --adapter 'MCP2221 usb-i2c bridge'
an_empty_bus_names_the_wires $PCF
a_multiplexer_is_named_in_place_of_the_wires $PCF --unplugged --beside 0x70
a_display_beside_a_multiplexer_is_offered_once $PCF --address 0x20
the_address_that_answers_is_named $PCF
a_bus_that_is_off_is_named_beside_an_empty_one $PCF --unplugged
a_pis_i2c0_is_named_or_taken_as_the_header $PCF --adapter 'bcm2835 (i2c@7e205000)'
a_pi_5s_serial0_is_objected_to --unbound --model serlcd
a_bus_where_all_answers_names_the_wires $PCF --flaw sda-low
a_reserved_bus_is_touched_only_by_number $PCF --beside 0x20 --adapter 'SMBus I801 adapter at efa0'
a_reserved_bus_is_touched_only_by_number $PCF --beside 0x20 --adapter 'i915 gmbus dpb'
a_reserved_bus_is_touched_only_by_number $PCF --beside 0x20 --adapter 'bcm2835 (i2c@7e205000)'
a_bus_of_a_graphics_card_is_known_by_its_class $PCF --beside 0x20
a_bus_with_the_boards_own_chip_is_asked_about $PCF --beside 0x20
another_drivers_chip_is_left_alone $PCF
a_renumbered_bus_is_found_again $PCF --size 20x4 --adapter 'i2c-tiny-usb at bus 001 device 004'
of_two_buses_that_look_alike_neither_is_guessed $PCF
a_usb_adapter_is_known_by_its_serial_number $PCF
a_usb_adapter_without_one_is_known_by_its_socket $PCF
a_pis_bus_is_switched_on $PCF
a_pi_that_cannot_do_so_asks_for_a_reboot $PCF
a_pis_config_is_left_alone_otherwise $PCF
a_pis_camera_bus_is_touched_only_by_number $PCF --beside 0x20" "${1:-}"
