#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# The tour of "make demo". Each takes some seconds, so only the full matrix has every model.

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh" || exit
needs smartlcd smartlcd-setup

cases='--model pcf8574-lcd --size 16x1-linear --rom a02
--model openlcd-i2c --size 20x4 --unbound'
[ "${SMARTLCD_MATRIX:-}" != full ] || cases="$cases
--model pcf8574-lcd --size 8x1 --rom cyrillic
--model pcf8574-lcd --size 40x2
--model serlcd --unbound
$(lcdsim --list | sed 's/ .*//; s/^/--model /')"
cases=$(echo "$cases" | grep -F -e "${1:-}")

echo 'TAP version 13'
echo "1..$(echo "$cases" | wc -l)"
number=0
status=0
while read -r options; do
	# shellcheck disable=SC2086
	if ! tour.sh $options </dev/null >/tmp/tour 2>&1; then
		status=1
		tail -n 20 /tmp/tour | sed 's/^/# /'
		# The next tour needs the simulator's place
		echo quit 1<>/tmp/sim/control
		sleep 1
		printf 'not '
	fi
	echo "ok $((number += 1)) the_tour: $options"
done <<CASES
$cases
CASES
exit $status
