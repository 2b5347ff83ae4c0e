#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# usage: demo-shell.sh [LCDSIM OPTION...]
#
# The shell below the live display of "make demo". It suggests what this model can do.

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh"

greet()
{
	local hints='smartlcd show --for 3 A popup; smartlcd bar 42 Copying; smartlcd big 21.5'

	hints="$hints; smartlcd status"
	if [ -n "$(input_node beeper)" ]; then
		# Where beep looks by itself
		mkdir -p /dev/input/by-path
		ln -sf "$(input_node beeper)" /dev/input/by-path/platform-pcspkr-event-spkr
		hints="$hints; beep"
	fi
	[ -z "$(input_node keypad)" ] || hints="$hints; smartlcd menu Tea Coffee"

	echo '# echo hello > /dev/lcd'
	echo hello >/dev/lcd
	echo "Try: $hints; smartlcd --help; echo 21°C > message; ls. Leave with exit."
}

case " $* " in
*' --unbound '*)
	port=$(readlink "$SIM/tty")
	echo "This display is not set up. Try: smartlcd-setup${port:+ --port $port}. Leave with exit."
	;;
*)
	if cd "$LCD" 2>/dev/null; then
		greet
	else
		dmesg | grep smartlcd
	fi
	;;
esac
PS1='# ' exec bash --norc
