#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# usage: tour.sh [LCDSIM OPTION...]
#
# What "make demo" plays in the guest when there is no terminal
set -e

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh"

picture()
{
	echo 1 >"$LCD/sync"
	snapshot
	cat "$SIM/picture"
}

step()
{
	printf '\n$ %s\n' "$1"
	eval "$1"
	picture
}

# option NAME OPTION...: the value of that one
option()
{
	local name=$1

	shift
	echo " $*" | sed -n "s/.* $name \([^ ]*\).*/ $name \1/p"
}

start_display "$@"
case " $* " in
*' --unbound '*)
	known=$(option --model "$@" | sed 's/-i2c$//')$(option --size "$@")$(option --rom "$@")
	[ ! -e "$SIM/tty" ] || known="$known --port $(readlink "$SIM/tty")"
	step "smartlcd-setup --yes$known"
	wait_for shows hello
	printf '\f' >/dev/lcd
	;;
esac
[ -e "$LCD" ] || { dmesg | grep smartlcd; exit 1; }
cd "$LCD"
printf '$ cd %s\n' "$LCD"

step 'echo hello > /dev/lcd'
wait_for shows hello
step "printf 'Grüße é ▁▃▅█ \\\\~\\n21°C → 5€' > message"
step "printf '\\f\\033[LG0000a1f1f0e040000;I \\0 Linux\\n\\033[LC' > /dev/lcd"
step "echo 'A row that is too long for the glass scrolls' > message"
wait_for grep -q '^that' "$SIM/glass"
picture

[ ! -e backlight_color ] || step 'echo 255 128 0 > backlight_color'

printf '\033[Lc' >/dev/lcd
step 'smartlcd show --center The backup has finished'
step 'smartlcd bar 42 Copying'
step 'smartlcd big 21.5'
step 'smartlcd status --once'

printf '\n$ smartlcd show --for 3 --center ⚠ Backup failed &\n'
smartlcd show --for 3 --center ⚠ Backup failed &
wait_for grep -q Backup "$SIM/glass"
picture
step "smartlcd show Beneath"
grep -q Backup "$SIM/glass"
printf '\n(the three seconds are over)\n'
wait $!
picture
grep -q Beneath "$SIM/glass"

if [ -e keypad ]; then
	printf '\n$ smartlcd menu Network Storage Reboot     (and Down on the keypad)\n'
	smartlcd menu Network Storage Reboot >/dev/null &
	wait_for grep -q '^> Network' "$SIM/glass"
	tell tap 4
	wait_for grep -q '^> Storage' "$SIM/glass"
	picture
	tell tap 2
	wait $!
	[ -z "$(input_node beeper)" ] || step "beep -e $(input_node beeper) -f 440"
fi

step "echo 'Back again' > message; echo 3000 > refresh_ms"
printf '\n(the display loses its power for a moment, and heals)\n'
tell plug
snapshot
cat "$SIM/picture"
wait_for shows 'Back again'
picture
stop_display
