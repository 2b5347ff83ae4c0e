#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# shellcheck disable=SC2317 # the cases are called by name
#
# Runs the lines of Documentation/recipes.rst. Those for systemd run in selftests/install.
# MPD's server, Docker and the thermometer have stand-ins.

# shellcheck source=selftests/lib.sh
. "$(dirname "$0")/lib.sh" || exit
# shellcheck source=selftests/recipe-lib.sh
. "$(dirname "$0")/recipe-lib.sh"

WORK=/tmp/recipes
# Each look costs the host its time
POLL=0.3

# in_background COMMAND...: it and its children last until the case ends
in_background()
{
	setsid "$@" &
	echo $! >>$WORK/groups
}

# cook HEADING [COMMAND...]: starts that recipe, perhaps through the command
cook()
{
	recipe "$1" >$WORK/recipe
	shift
	in_background "$@" sh $WORK/recipe
}

after_case()
{
	local group

	while read -r group; do
		kill -KILL -"$group" 2>/dev/null
	done <$WORK/groups
	: >$WORK/groups
}

# cron_at TIME HEADING: cron has that recipe, and the clock is about to strike
cron_at()
{
	after_case || true
	mkdir -p /run /var/run /var/spool/cron/crontabs /etc/pam.d /etc/cron.d
	printf "%s required $(dirname "$(command -v cron)")/pam_permit.so\n" auth account session \
		>/etc/pam.d/cron
	(umask 077 && recipe "$2" >/var/spool/cron/crontabs/root)
	rm -f /var/run/crond.pid
	date -s "@$(($(date -d "$1" +%s) - 3))" >/dev/null
	in_background env -i "$(command -v cron)" -f
}

is_listening()
{
	netstat -ltn | grep -q ":$1 "
}

a_notice_from_cron()
{
	printf '#!/bin/sh\nexit 1\n' >/usr/local/bin/backup
	chmod +x /usr/local/bin/backup
	cron_at 03:00 'A notice from cron'
	wait_for shows 'Backup failed' ''
	echo below >"$LCD/message"
	echo 1 >"$LCD/sync"
	snapshot
	shows 'Backup failed' ''
	kill "$(pidof smartlcd)"
	wait_for shows below ''
}

dark_at_night()
{
	wait_for has_status backlight 1
	cron_at 22:00 'Dark at night'
	wait_for has_status backlight 0
	cron_at 07:00 'Dark at night'
	wait_for has_status backlight 1
}

now_playing()
{
	mkfifo $WORK/changes
	in_background python3 -I "$(dirname "$0")/fake-mpd.py" $WORK/changes
	wait_for is_listening 6600
	cook 'Now playing'
	echo player >$WORK/changes
	wait_for shows 'Satie - Ogives' ''
	echo mixer >$WORK/changes
	wait_for grep -qx 'Volume  *50%' "$SIM/glass"
	wait_for shows 'Satie - Ogives' ''
}

is_published()
{
	mosquitto_pub -h broker -t home/lcd -m "$1" && shows "$1" ''
}

mqtt()
{
	printf 'listener 1883 127.0.0.1\nallow_anonymous true\nuser root\nlog_dest none\n' >$WORK/broker.conf
	in_background mosquitto -c $WORK/broker.conf
	wait_for is_listening 1883
	cook MQTT
	# A message is lost until the recipe has subscribed
	wait_for is_published 'Door is open'
	mosquitto_pub -h broker -t home/lcd -m 'Hall 21°C'
	wait_for shows 'Hall 21°C' ''
}

a_ds18b20()
{
	local sensor=w1/devices/28-0316a2795cff

	mkdir -p $WORK/bus/$sensor
	printf '%s\n' '50 01 4b 46 7f ff 0c 10 49 : crc=49 YES' '50 01 4b 46 7f ff 0c 10 49 t=21000' \
		>$WORK/bus/$sensor/w1_slave
	cook 'A DS18B20' unshare -m sh -c "mount --bind $WORK/bus /sys/bus && exec \"\$@\"" sh
	wait_for grep -q '^Outside 21°C' "$SIM/glass"
}

# enter_pin DIGIT...
enter_pin()
{
	local digit stars='' now

	for digit; do
		wait_for shows "PIN:${stars:+ }$stars" '> 0'
		for now in $(seq "$digit"); do
			press 4
			wait_for shows "PIN:${stars:+ }$stars" "> $now"
		done
		press 2
		stars="$stars*"
	done
}

a_pin_on_the_keypad()
{
	local status=0

	cook 'A PIN on the keypad'
	enter_pin 2 0 0 0
	wait $! || status=$?
	[ $status = 1 ]
	cook 'A PIN on the keypad'
	enter_pin 2 0 0 1
	wait_for shows Welcome ''
	wait $!
}

# A root of its own, with only what the options pass in, for a user who is only in that group
docker()
{
	local root=$WORK/root group

	mkdir -p $root/dev $root/lcd $root/etc $root/bin
	while shift; do
		case $1 in
		--device) cp -a "$2" "$root$2" ;;
		--group-add) group=$2 ;;
		--volume) mount --bind "${2%:*}" "$root${2##*:}" ;;
		*) break ;;
		esac
		shift
	done
	cp /bin/busybox $root/bin/sh
	cp /bin/busybox $root/bin/su
	echo "user:x:2000:$group::/:/bin/sh" >$root/etc/passwd
	chroot $root /bin/su user -c "$4"
	umount $root/lcd
}

a_container()
{
	# As udev does
	chgrp smartlcd /dev/lcd "$LCD/row1"
	chmod g+w /dev/lcd "$LCD/row1"
	eval "$(recipe 'A container')"
	wait_for shows one two
}

the_screen_over_ssh()
{
	mkdir -p /run/sshd /tmp/.ssh
	ssh-keygen -q -t ed25519 -N '' -f /tmp/.ssh/id_ed25519
	cp /tmp/.ssh/id_ed25519.pub /tmp/.ssh/authorized_keys
	echo "pi $(cat /tmp/.ssh/id_ed25519.pub)" >/tmp/.ssh/known_hosts
	in_background "$(command -v sshd)" -D -f /dev/null -h /tmp/.ssh/id_ed25519 \
		-o ListenAddress=127.0.0.1 -o StrictModes=no -o KexAlgorithms=curve25519-sha256
	wait_for is_listening 22

	echo first >"$LCD/message"
	mkfifo $WORK/keyboard
	cook 'The screen over ssh' sh -c "exec on-pty \"\$@\" <>$WORK/keyboard >$WORK/terminal" sh
	wait_for grep -qs first $WORK/terminal
	echo second >"$LCD/message"
	wait_for grep -q second $WORK/terminal
	printf '\003' >$WORK/keyboard
	wait $! || true
	wait_for eval '! pidof smartlcd >/dev/null'
}

needs smartlcd cron mpc mosquitto sshd python3
mkdir -p $WORK /usr/local/bin
: >$WORK/groups
# Where make install puts it, which is not in the PATH that cron starts with
ln -sf "$(command -v smartlcd)" /usr/local/bin
ip link set lo up
echo '127.0.0.1 localhost broker pi' >/etc/hosts
printf '%s\n' root:x:0:0::/tmp:/bin/sh sshd:x:100:65534::/run/sshd:/bin/false >/etc/passwd
printf '%s\n' root:x:0: smartlcd:x:900: >/etc/group
PCF='--model pcf8574-lcd'

run_cases "a_notice_from_cron $PCF
dark_at_night $PCF
now_playing $PCF
mqtt $PCF
a_ds18b20 $PCF
a_pin_on_the_keypad --model smartlcd
a_container $PCF
the_screen_over_ssh $PCF" "${1:-}"
