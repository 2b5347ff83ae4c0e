# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The life of an install in $ROOT, from the package ($WAY is deb) or a clone.

CLONE=/home/member/smartlcd
APT='apt-get -y --no-install-recommends'
OURS='smartlcd smartlcd-config smartlcd-devlcd smartlcd-gpio smartlcd-i2c smartlcd-serdev smartlcd-tty'
# Raspberry Pi OS has this rule, which runs after ours
PI_OS_RULE='SUBSYSTEM=="input", GROUP="input", MODE="0660"'
# Logs, the records of apt and dpkg, backups by passwd, DKMS's signing key, and the
# kernel packages' links to an initramfs that is never made here
VOLATILE='^/(home|tmp|run|var/(log|cache|lib/(apt|dpkg|dkms/mok))|initrd'
VOLATILE+='|etc/([a-z]*-$|ld.so.cache))'

# Every path, and the contents of the system's settings
inventory()
{
	{
		in_root 'find / -xdev'
		in_root "find /etc /boot -type f -exec md5sum {} +" | awk '{ print $2, $1 }'
	} | awk -v skip="$VOLATILE" '$1 !~ skip' | sort
}

packages()
{
	in_root "dpkg-query -W -f '\${Package}\n'" | sort
}

as_member()
{
	in_root "runuser -u member -- bash -ec ${1@Q}"
}

install_it()
{
	if [ "$WAY" = deb ]; then
		in_root "$APT install --reinstall /tmp/smartlcd-dkms_*.deb"
	else
		as_member "sudo make -C $CLONE install"
	fi
}

# taking_turns COMMAND...: one way compiles the driver, and the next finds it in the cache
taking_turns()
(
	flock 9
	mkdir -p "$OUT/ccache" "$ROOT$COMPILER_CACHE"
	cp -aT "$OUT/ccache" "$ROOT$COMPILER_CACHE"
	"$@"
	cp -aT "$ROOT$COMPILER_CACHE" "$OUT/ccache"
) 9>"$OUT/ccache.lock"

# has_modules SERIES NAMES: DKMS has installed just these, made for that kernel
has_modules()
{
	local release name

	release=$(kernel_release "$1")
	same "$2" "$(find "$ROOT/lib/modules/$release/updates" -type f -printf '%f\n' |
		sed 's/\.ko.*//' | LC_ALL=C sort | xargs)"
	for name in $2; do
		in_root "modinfo -k $release -F vermagic $name" | grep -F "$release "
	done
	in_root "dkms status -k $release" | grep ': installed$'
}

the_system_is_prepared()
{
	cp -a --reflink=auto "$BASE" "$ROOT"
	in_root "useradd -m member
		echo 'member ALL=NOPASSWD: ALL' >/etc/sudoers.d/member
		echo '$PI_OS_RULE' >/etc/udev/rules.d/99-com.rules
		mkdir -p $FIRMWARE/overlays
		echo dtparam=i2c_arm=on >$FIRMWARE/config.txt
		echo other >$FIRMWARE/overlays/other.dtbo"
	git clone --quiet "file://$TOP" "$ROOT$CLONE"
	in_root "chown -R member: $CLONE"
	inventory >"$WORK/inventory"
	packages >"$WORK/packages"
	grep -x /usr/sbin/dkms "$WORK/inventory"
}

a_user_builds_the_package()
{
	as_member "cd $CLONE; make deb; mv build/smartlcd-dkms_*.deb /tmp"
	same '' "$(git -c safe.directory='*' -C "$ROOT$CLONE" --no-optional-locks status --porcelain)"
	same smartlcd "$(ls "$ROOT/home/member")"
}

it_refuses_an_old_running_kernel()
{
	local command="make -C $CLONE install" old=/lib/modules/5.15.0-1-amd64

	[ "$WAY" != deb ] || command='dpkg -i /tmp/smartlcd-dkms_*.deb'
	mkdir "$ROOT$old" "$ROOT/tmp/old"
	printf '#!/bin/sh\necho %s\n' "${old##*/}" >"$ROOT/tmp/old/uname"
	chmod +x "$ROOT/tmp/old/uname"
	fails_with 'needs 6.1 or later' in_root "PATH=/tmp/old:\$PATH $command"
	rmdir "$ROOT$old"
	inventory | diff "$WORK/inventory" -
}

# The package only warns, since an error would hold up all else that apt is to do
it_names_the_missing_source_package()
{
	if [ "$WAY" = deb ]; then
		install_it 2>&1 | grep -F "apt-get install linux-source-$OLD_SERIES"
		same '' "$(in_root 'dpkg --audit')"
	else
		fails_with "apt-get install linux-source-$OLD_SERIES" install_it
		inventory | diff "$WORK/inventory" -
	fi
}

# For the package, the source's arrival triggers the build
it_installs_with_charlcd()
{
	if [ "$WAY" = deb ]; then
		taking_turns in_root "$APT install linux-source-$OLD_SERIES"
	else
		in_root "$APT install linux-source-$OLD_SERIES"
		taking_turns install_it
	fi
	has_modules "$OLD_SERIES" "charlcd $OURS"
	same '' "$(find "$ROOT$CLONE" -user root)"
	in_root 'usermod -aG smartlcd member'
}

it_installs_the_programs_and_their_manuals()
{
	local program

	as_member "$PREFIX/sbin/smartlcd-attach --help" | grep ^Usage:
	[ -x "$ROOT$PREFIX/sbin/smartlcd-setup" ]
	as_member "$PREFIX/bin/smartlcd --help" | grep ^Usage:
	[ -f "$ROOT$PREFIX/share/bash-completion/completions/smartlcd" ]
	[ -f "$ROOT/usr/lib/x86_64-linux-gnu/lcdproc/smartlcd.so" ]
	[ -f "$ROOT/usr/lib/python3/dist-packages/smartlcd/charlcd.py" ]
	# Nothing else of ours may bring Python in, or need it
	same '' "$(in_root 'command -v python3 || true')"
	# As Python leaves it after a run by root
	install -D /dev/null "$ROOT/usr/lib/python3/dist-packages/smartlcd/__pycache__/cells.pyc"
	[ "$WAY" = deb ] || in_root 'apt-config dump DPkg::Post-Invoke' | grep 'dkms-kernels [0-9]'
	for program in smartlcd smartlcd-attach smartlcd-setup; do
		in_root "man $program" | grep -E '^smartlcd [0-9.]+ '
	done
}

it_places_the_overlays_and_nothing_else()
{
	same 'other.dtbo smartlcd-gpio.dtbo smartlcd-i2c.dtbo smartlcd-uart.dtbo' \
		"$(cd "$ROOT$FIRMWARE/overlays" && echo *)"
	in_root "cd $FIRMWARE/overlays; for file in smartlcd-*; do fdtget -l \$file /; done" |
		grep -c __overrides__ | grep -x 3
	same dtparam=i2c_arm=on "$(cat "$ROOT$FIRMWARE/config.txt")"
}

it_refuses_the_other_way()
{
	fails_with 'needs root' as_member "make -C $CLONE install"
	if [ "$WAY" = deb ]; then
		fails_with 'apt-get purge smartlcd-dkms' in_root "make -C $CLONE install"
	else
		fails_with 'make uninstall' in_root 'dpkg -i /tmp/smartlcd-dkms_*.deb'
	fi
}

# With the clone out of the way, as DKMS must not depend on it. As on Armbian, the only
# source is of an older series than the kernel.
it_survives_a_kernel_upgrade()
{
	mv "$ROOT$CLONE" "$WORK/clone-away"
	in_root "$APT install $NEW_KERNEL"
	mv "$WORK/clone-away" "$ROOT$CLONE"
	has_modules "$NEW_SERIES" "charlcd $OURS"
	has_modules "$OLD_SERIES" "charlcd $OURS"
}

# Makes the old kernel like Raspberry Pi OS's: charlcd is its own, and there is no
# source. A newer kernel loses its headers, and so must lose the modules.
it_reinstalls_beside_the_kernels_own_charlcd()
{
	local old new headers=

	old=$(kernel_release "$OLD_SERIES")
	new=$(kernel_release "$NEW_SERIES")
	[ ! -d "$ROOT/lib/modules/$new" ] || headers=linux-headers-$new
	in_root "cd /lib/modules/$old
		cp updates/dkms/charlcd.ko kernel
		modprobe --dump-modversions updates/dkms/smartlcd-devlcd.ko | grep charlcd_ |
			sed 's|\$|\tdrivers/auxdisplay/charlcd\tEXPORT_SYMBOL_GPL\t|' \
			>>build/Module.symvers
		$APT purge linux-source-$OLD_SERIES $headers"
	install_it
	has_modules "$OLD_SERIES" "$OURS"
	[ -z "$headers" ] ||
		same '' "$(find "$ROOT/lib/modules/$new" -name 'smartlcd*' -o -name 'charlcd*')"
	in_root 'id -nG member' | grep -w smartlcd
}

it_uninstalls_without_a_trace()
{
	in_root 'systemctl enable smartlcd-attach@ttyUSB0 smartlcd-status@smartlcd0'
	if [ "$WAY" = deb ]; then
		in_root "$APT purge smartlcd-dkms"
	else
		as_member "sudo make -C $CLONE uninstall"
	fi
	same '' "$(grep -l smartlcd "$ROOT"/lib/modules/*/modules.{dep,alias} || true)"
	same '' "$(inventory | grep smartlcd || true)"

	# Undo what the cases above did to the kernels, and compare
	in_root "rm -f /lib/modules/$(kernel_release "$OLD_SERIES")/kernel/charlcd.ko
		echo $(packages | comm -13 "$WORK/packages" - | xargs) | xargs -r dpkg --purge"
	inventory | diff "$WORK/inventory" -
}

# A case that the later ones build on ends the run if it fails. Unless the matrix is full,
# the two ways share out the builds and the boots that follow the first install.
install_cases()
{
	check the_system_is_prepared
	$PASSED || return
	check a_user_builds_the_package
	check it_refuses_an_old_running_kernel
	check it_names_the_missing_source_package
	check it_installs_with_charlcd
	$PASSED || return
	check it_installs_the_programs_and_their_manuals
	check it_places_the_overlays_and_nothing_else
	check it_refuses_the_other_way
	! $FULL || boot_cases "$OLD_SERIES"
	[ "$WAY" != clone ] || setup_cases
	if $FULL || [ "$WAY" = deb ]; then
		check it_survives_a_kernel_upgrade
		$PASSED || return
		boot_cases "$NEW_SERIES"
	fi
	if $FULL || [ "$WAY" = clone ]; then
		check it_reinstalls_beside_the_kernels_own_charlcd
	fi
	check it_uninstalls_without_a_trace
}
