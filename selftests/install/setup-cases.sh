# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# From "sudo make setup" through a reboot to --remove, on a system whose firmware
# describes no display. The I2C displays are simulated in the guest, by in-guest.

GUEST_TESTS=/home/tests

step()
{
	in_guest "PATIENCE=$PATIENCE $GUEST_TESTS/in-guest $*"
}

the_simulator_is_put_in()
{
	local dir=$ROOT$GUEST_TESTS

	mkdir "$dir"
	cp -R "$HOST_PROGRAMS"/{lcdsim,on-pty} "$TOP"/selftests/{{,setup-,recipe-}lib.sh,simbus} \
		"$TOP"/selftests/{install/{in-guest,panel-steps.sh},tests/setup_test.sh} \
		"$TOP/Documentation/recipes.rst" "$dir"
	cp "$TOP/selftests/install/buttons.c" "$dir/simbus"
	# The other modules there need parts of the kernel that this system lacks
	sed -i -e '/^obj-/d' -e '1a obj-m := simbus.o buttons.o' "$dir/simbus/Kbuild"
	in_root "make -C /lib/modules/$1/build M=$GUEST_TESTS/simbus modules"
}

make_setup_ends_with_hello()
{
	answer
	step first_setup
}

a_second_make_setup_changes_nothing()
{
	step second_setup
}

the_wiring_stays_with_root()
{
	in_guest "usermod -aG smartlcd member; ls $LCD/{pin_map,backlight_polarity,glyph7}"
	shares_all_but "$LCD" "${FOR_ROOT[@]}"
}

udev_finds_a_renumbered_bus()
{
	step replug
}

udev_sets_up_a_display_that_gets_power_late()
{
	step late_power
}

# serial_says NUMBER TEXT
serial_says()
{
	wait_for as_user newcomer "echo $2 >/sys/class/smartlcd/smartlcd$1/message"
	wait_for shows usb "$2"
}

a_serial_display_is_set_up_and_follows_its_adapter()
{
	local adapter

	step serial_setup
	wait_for shows usb hello
	adapter=$(in_guest 'realpath /sys/class/tty/ttyUSB0/device/../..')
	in_guest "test -e $USB_LCD; echo 0 >$adapter/authorized"
	wait_for in_guest "test ! -e $USB_LCD -a ! -e /sys/kernel/config/smartlcd/ttyUSB0"
	fails_with 'its port is not there' in_guest 'smartlcd-setup --check'
	in_guest "echo 1 >$adapter/authorized"
	serial_says 1 again
	in_guest 'smartlcd-setup --yes --port /dev/ttyUSB0 --number 5'
	serial_says 5 moved
}

a_display_on_gpios_is_set_up()
{
	step wired_setup
}

an_old_file_follows_its_displays_address()
{
	step move_the_old_display
}

the_front_panel_runs_with_three_buttons()
{
	step install_panel
}

select_in_the_dark_only_wakes_the_panel()
{
	step wake_the_panel
}

a_failed_unit_covers_the_panel_for_ten_seconds()
{
	step fail_a_unit
}

the_panel_takes_no_for_an_answer()
{
	step decline_a_reboot
}

# QEMU ends in place of a restart, so start_machine must follow
the_panel_reboots_the_system()
{
	step prepare_reboot
	step choose_yes
	# No answer to this may come
	echo "$GUEST_TESTS/in-guest push_select" >&7
	wait_for machine_has_stopped
	grep 'reboot: Restarting system' "$VM/console"
}

the_panel_has_its_buttons_again()
{
	step panel_after_the_reboot
}

a_boot_script_says_hello_on_the_saved_20x4()
{
	answer
	step boot_script_said_hello
}

dev_lcd_is_announced_once_its_own_display_is_shared()
{
	step waiter_came_after_display_0
}

ordinary_services_find_all_displays_open()
{
	same "/dev/lcd crw-rw---- smartlcd
$(printf '/dev/smartlcd%d-popup crw-rw---- smartlcd\n' 0 1 5 6)
$(printf '/sys/class/smartlcd/smartlcd%d/message -rw-rw-r-- smartlcd\n' 0 1 5 6)" \
		"$(in_guest 'cat /run/at-start')"
	in_guest 'journalctl -b -o short-monotonic -u smartlcd-wait' | grep -B9 -A9 'without 1 of'
}

all_are_back_under_their_numbers()
{
	step is_back
	step the_others_are_back
	serial_says 5 rebooted
	same 5 "$(as_user newcomer "$PREFIX/sbin/smartlcd-setup --check" | grep -c online)"
}

remove_undoes_them()
{
	in_guest 'smartlcd-setup --remove --yes --port /dev/ttyUSB0'
	step remove_the_backpack
	same '' "$(in_guest 'systemctl list-units --all --no-legend "smartlcd-setup-*"')"
}

# persons_answer CASE: those cases of setup_test.sh, with udev and systemd at work
persons_answer()
{
	in_guest "PATH=$GUEST_TESTS:\$PATH bash $GUEST_TESTS/setup_test.sh $1"
}

each_model_is_set_up_at_a_terminal()
{
	local PATIENCE=1200

	persons_answer enter_gives
	persons_answer the_user_names
	persons_answer a_serial_display
}

an_uninstall_frees_the_address_and_keeps_the_file()
{
	step uninstall_frees_the_address
	same '' "$(in_guest "dmesg | grep -E '$WARNINGS' || true")"
}

before_the_reboot()
{
	check make_setup_ends_with_hello
	$PASSED || return 0
	check a_second_make_setup_changes_nothing
	check the_wiring_stays_with_root
	check udev_finds_a_renumbered_bus
	check udev_sets_up_a_display_that_gets_power_late
	check a_serial_display_is_set_up_and_follows_its_adapter
	check an_old_file_follows_its_displays_address
	check a_display_on_gpios_is_set_up
	check the_front_panel_runs_with_three_buttons
	check select_in_the_dark_only_wakes_the_panel
	check a_failed_unit_covers_the_panel_for_ten_seconds
	check the_panel_takes_no_for_an_answer
	check the_panel_reboots_the_system
}

after_the_reboot()
{
	check a_boot_script_says_hello_on_the_saved_20x4
	check dev_lcd_is_announced_once_its_own_display_is_shared
	check ordinary_services_find_all_displays_open
	check all_are_back_under_their_numbers
	check the_panel_has_its_buttons_again
	check remove_undoes_them
	[ "$WAY" != clone ] || ! $FULL || check each_model_is_set_up_at_a_terminal
	check an_uninstall_frees_the_address_and_keeps_the_file
}

setup_cases()
{
	local release

	release=$(kernel_release "$OLD_SERIES")
	check the_simulator_is_put_in "$release"
	new_disk
	start_machine "$release"
	before_the_reboot
	stop_machine
	$PASSED || return 0
	start_machine "$release"
	after_the_reboot
	stop_machine
}
