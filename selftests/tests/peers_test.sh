#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2317
#
# Holds the simulator against LCDproc's drivers, which have met the real displays

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh" || exit

# shows_through DRIVER ROW...: LCDd greets through that driver, whose options are the input
shows_through()
{
	local driver=$1 result=0

	shift
	{
		printf '[server]\nDriver=%s\nDriverPath=/tests/\nUser=root\nForeground=yes\n' "$driver"
		printf 'Bind=127.0.0.1\nReportLevel=1\nHeartbeat=off\nWaitTime=600\n'
		printf 'Hello="%s"\n' "$@"
		printf '[%s]\nDevice=%s\n' "$driver" "$(readlink "$SIM/tty")"
		cat
	} >/tmp/peer.conf

	# It does not wait for the display to start
	wait_for has_started
	LCDd -c /tmp/peer.conf 2>/tmp/peer.log &
	wait_for shows "$@" || { result=1; sed 's/^/# /' /tmp/peer.log; }
	kill -KILL $!
	wait
	return $result
}

has_started()
{
	snapshot && has_status started 1
}

lcdproc_drives_a_matrix_orbital()
{
	printf 'Size=20x4\nType=lkd\nSpeed=19200\n' |
		shows_through MtxOrb 'Matrix Orbital 20x4.' 'through LCDproc' '  third' 'and the last row too'
}

lcdproc_drives_a_qnap_panel()
{
	echo Size=16x2 | shows_through icp_a106 'QNAP A125 panel.' ' through LCDproc'
}

needs LCDd
ip link set lo up
grep -qs ^root: /etc/passwd || echo 'root:x:0:0::/tmp:/bin/sh' >>/etc/passwd
run_cases 'lcdproc_drives_a_matrix_orbital --unbound --model matrix-orbital --size 20x4
lcdproc_drives_a_qnap_panel --unbound --model qnap-a125' "${1:-}"
