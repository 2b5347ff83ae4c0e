#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317,SC2016 # the cases are called by name, and a $ may be text
#
# The driver under the programs that people use: shells, evtest, beep and
# smartlcd-attach

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh"

echo_hello()
{
	echo hello >/dev/lcd
	wait_for shows hello
}

bash_writes_a_message_line_by_line()
{
	bash -c "printf 'one\ntwo\nthree\n' >$LCD/message"
	wait_for shows one two
	bash -c "echo alone >$LCD/message"
	wait_for shows alone
}

bash_plays_a_long_title()
{
	echo 200 >"$LCD/scroll_step_ms"
	bash -c 'while sleep 0.5; do
		printf "%s\n" "$((++n)) s" "A title whose end is far away" >"$1/message"
	done' player "$LCD" &
	wait_for grep -q 'far away' "$SIM/glass"
	kill $!
}

text_in_a_message_is_never_a_format()
{
	echo '%s%n $(x) `y`' >"$LCD/message"
	wait_for shows '%s%n $(x) `y`'
}

evtest_shows_each_key()
{
	local key

	: >/tmp/events
	evtest "$(input_node keypad)" >/tmp/events &
	wait_for grep -q ^Testing /tmp/events
	for key in 1 2 3 4 5 6; do
		press "$key"
	done
	wait_for grep -q 'KEY_LEFT), value 0' /tmp/events
	kill $!
	[ "$(sed -n 's/.*(KEY_\(.*\)), value 1/\1/p' /tmp/events | xargs)" = \
		'BACK SELECT RIGHT DOWN UP LEFT' ]
	[ "$(grep -c 'MSC_SCAN), value' /tmp/events)" = 12 ]
}

beep_plays_a_melody()
{
	beep -e "$(input_node beeper)" -f 440 -l 300 -n -f 523 -l 50 -n -f 659 -l 50
	wait_for has_status notes 9 0 4
}

attach_without_root()
{
	mkdir -p /etc
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	chmod 666 "$SIM/tty"
	su nobody -c "/tests/smartlcd-attach --model serlcd $SIM/tty"
}

attach_until_it_is_stopped()
{
	rmmod smartlcd-tty
	smartlcd-attach --model serlcd --baud 19200 --size 20x4 "$SIM/tty" &
	wait_for test -e "$LCD/sync"
	printf 'hello\n\n\n01234567890123456789' >/dev/lcd
	wait_for shows hello '' '' 01234567890123456789
	fails_with 'attached there already' smartlcd-attach --model serlcd "$SIM/tty"
	fails_with CAP_SYS_ADMIN attach_without_root
	[ -e "$LCD" ]
	kill $!
	wait $!
	[ ! -e "$LCD" ]
}

attach_until_the_adapter_is_pulled()
{
	smartlcd-attach --model smartlcd "$SIM/tty" 2>/tmp/error &
	wait_for test -e "$LCD/sync"
	echo hello >/dev/lcd
	wait_for shows hello
	tell pull
	wait $!
	grep -q 'has gone away' /tmp/error
	wait_for test ! -e "$LCD"
}

attach_says_what_is_wrong()
{
	smartlcd-attach --help | grep -q -- --size
	smartlcd-attach --version | grep -qxE 'smartlcd-attach [0-9]+\.[0-9]+\.[0-9]+'
	fails_with 'needs --model' smartlcd-attach "$SIM/tty"
	fails_with 'there are: smartlcd-at' smartlcd-attach --model hd44780 "$SIM/tty"
	fails_with 'such as 20x4' smartlcd-attach --model serlcd --size 20 "$SIM/tty"
	fails_with 'such as 9600' smartlcd-attach --model serlcd --baud -1 "$SIM/tty"
	fails_with 'cannot take that size' smartlcd-attach --model robokits --size 20x4 "$SIM/tty"
	fails_with 'is not a tty' smartlcd-attach --model serlcd /dev/null
	fails_with CAP_SYS_ADMIN attach_without_root
	[ ! -e "$LCD" ]
}

# greeting [OPTION...]: all that the demo's shell says before its prompt
greeting()
{
	echo exit | demo-shell.sh "$@" 2>&1
}

the_demo_suggests_the_set_up()
{
	greeting --unbound | grep -q 'Try: smartlcd-setup --port /dev/ttySIM0'
}

the_picture_explains_its_glyphs()
{
	snapshot
	[ "$(grep -c 'custom glyphs' "$SIM/picture")" = 0 ]
	echo Погода >"$LCD/message"
	echo 1 >"$LCD/sync"
	snapshot
	grep -q 'custom glyphs' "$SIM/picture"
}

run_cases 'the_demo_suggests_the_set_up --unbound --model serlcd
the_picture_explains_its_glyphs --model pcf8574-lcd
echo_hello
bash_writes_a_message_line_by_line
bash_plays_a_long_title
text_in_a_message_is_never_a_format
evtest_shows_each_key
evtest_shows_each_key --model smartlcd-at
beep_plays_a_melody
beep_plays_a_melody --model smartlcd-at
attach_until_it_is_stopped --tty --model serlcd --baud 19200 --size 20x4
attach_until_the_adapter_is_pulled --tty --model smartlcd-at
attach_says_what_is_wrong --tty --model serlcd' "${1:-}"
