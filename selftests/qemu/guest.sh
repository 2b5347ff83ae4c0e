# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds and boots the two test machines: "pc", which is Debian's stock kernel,
# and "pi", a Raspberry Pi 3 with KASAN and lockdep. Source this file alone.

# shellcheck source=selftests/qemu/host.sh
. "$(dirname "${BASH_SOURCE[0]}")/host.sh"
# shellcheck source=selftests/qemu/build.sh
. "$TOP/selftests/qemu/build.sh"

# The tests wreck a machine, so they run only where the kernel's command line has this word
GUEST_MARK=smartlcd_test_guest=1
# The guest prints this when it has finished, since a Pi cannot switch itself off
DONE='guest: finished'
# The guest's clock counts a nanosecond an instruction and skips idle time. Times
# in the guest then do not depend on the host, and waiting costs nothing.
# shellcheck disable=SC2034,SC2054
VIRTUAL_TIME=(-icount shift=0,sleep=off)
# What fails a test when the guest's kernel logs it
# shellcheck disable=SC2034
WARNINGS=$(grep -oP '"\K.*(?=")' "$TOP/selftests/harness/warnings.h")
# kselftest's own files are those of 6.12, whichever kernel the guest runs
KSFT=$CACHE/source-6.12/tools/testing/selftests
# The programs for x86-64 serve the host and the PC, whichever kernel that runs
HOST_PROGRAMS=$BUILD/programs-amd64
# shellcheck disable=SC2034
LCDSIM=$HOST_PROGRAMS/lcdsim

GUEST_PACKAGES=(busybox-static bash evtest beep libc6 libc-bin libtinfo6)
# The one converter of the C library's that is kept
GUEST_CHARSET=CP1251.so

# pack DIR: prints an initramfs with what is in that folder
pack()
{
	(cd "$1" && find . | cpio --quiet -o -H newc -R 0:0)
}

fill_userland()
{
	unpack "$1" "$2" "${GUEST_PACKAGES[@]}"
	rm -rf "${1:?}"/usr/share "${1:?}"/etc
	find "$1"/usr/lib/*/gconv -type f ! -name "$GUEST_CHARSET" ! -name '*.conf' -delete
}

# Programs of Debian's that some tests run beside ours, with all that they load. They are
# larger than the rest of a guest, so only the guests that need them get them.
REAL_PACKAGES=(rsync pv systemd python3-minimal cron mpc mosquitto{,-clients} openssh-server)
REAL_PROGRAMS=(rsync pv journalctl systemd-cat systemd-journald 'python3.*' LCDd lcdproc
	cron mpc mosquitto{,_pub,_sub} ssh sshd ssh-keygen)
LCDPROC_DRIVERS=(hd44780 MtxOrb icp_a106)
# Only their names of days and months are kept
REAL_LOCALES=(de_DE ja_JP ru_RU)

fill_real_programs()
{
	local all=$1/all kept=$1/kept lib=usr/lib/x86_64-linux-gnu name program

	mkdir -p "$all" "$kept"/{tests,$lib/gconv}
	# LCDproc's dependencies are for its other drivers, and for its settings' editor
	# shellcheck disable=SC2046
	unpack "$all" amd64 lcdproc lcdproc-extra-drivers locales $(update_lists amd64 &&
		private_apt amd64 apt-get install -s --no-install-recommends "${REAL_PACKAGES[@]}" |
		awk '$1 == "Inst" { print $2 }')

	for name in "${REAL_PROGRAMS[@]}"; do
		program=$(find "$all" -type f -executable -name "$name" ! -path '*/etc/*' ! -path '*/share/*')
		cp "$program" "$kept/tests/${name%.*}"
		"$(find "$all" -type f -name ld-linux-x86-64.so.2)" --list --library-path \
			"$all/$lib:$all/$lib/systemd:$all/${lib#usr/}" "$program" |
			awk '$2 == "=>" && $1 !~ /^lib[cm]\.so|ld-linux/ { print $3 }' |
			xargs -r cp -t "$kept/$lib"
	done
	for name in "${LCDPROC_DRIVERS[@]}"; do
		cp "$all/$lib/lcdproc/$name.so" "$kept/tests"
	done
	cp "$all/${lib#usr/}/security/pam_permit.so" "$kept/tests"
	cp "$all/$lib"/gconv/{ISO8859-{1,2}.so,gconv-modules} "$kept/$lib/gconv"
	install -D -t "$kept/usr/share/doc/lcdproc" "$all/usr/share/doc/lcdproc/LCDd.conf.gz"
	for name in "${REAL_LOCALES[@]}"; do
		I18NPATH=$all/usr/share/i18n localedef --no-archive -i "$name" -f UTF-8 "$all/$name"
		install -D -t "$kept/usr/lib/locale/$name.utf8" "$all/$name/LC_TIME"
	done
	cp -a "$all"/usr/lib/python3.* "$kept/usr/lib"

	pack "$kept" >"$1/initramfs"
	rm -r "$all" "$kept"
}

# Sets REAL to an initramfs with them, for a PC
get_real_programs()
{
	local name

	name=real-$({ declare -p REAL_{PACKAGES,PROGRAMS,LOCALES} LCDPROC_DRIVERS; declare -f fill_real_programs; } |
		cksum | cut -d' ' -f1)
	cached "$name" fill_real_programs
	# shellcheck disable=SC2034
	REAL=$CACHE/$name/initramfs
}

# select_machine pc|pi: fetches what it needs, and sets the variables for the rest
select_machine()
{
	MACHINE=$1
	need_compiler
	need cpio kmod
	if [ "$SERIES" = newest ]; then
		SERIES=$(newest_series) || exit
		export SMARTLCD_SERIES=$SERIES
	fi
	get_source "$SERIES"
	if [ "$MACHINE" = pc ]; then
		need qemu-system-x86 acpica-tools
		get_image
		KDIR=$CACHE/headers-$SERIES/build
		DEB_ARCH=amd64
		MAKE_ARGS=("${NO_DEBUG_INFO[@]}")
	else
		get_pi_kernel
		KDIR=$PI_KERNEL
		DEB_ARCH=arm64
		MAKE_ARGS=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
	fi
	USERLAND=userland-$DEB_ARCH-$(cksum <<<"${GUEST_PACKAGES[*]} $GUEST_CHARSET" | cut -d' ' -f1)
	cached "$USERLAND" fill_userland "$DEB_ARCH"
	OUT=$BUILD/$MACHINE-$SERIES
	ROOT=$OUT/root
}

# build_programs DIR [MAKE ARGUMENT...]: the selftests, or the targets given, in DIR
build_programs()
{
	local dir=$1

	shift
	mkdir -p "$dir"
	get_source 6.12
	quietly make -s -C "$TOP/selftests" -j"$(nproc)" OUTPUT="$dir" KSFT="$KSFT" "$@"
}

build_lcdsim()
{
	build_programs "$HOST_PROGRAMS" "$LCDSIM"
}

build_modules()
{
	quietly build_driver "$OUT" "$KDIR" "$SERIES" "${MAKE_ARGS[@]}"
	mirror "$OUT" selftests/simbus
	cp -u "$CACHE/source-$SERIES"/drivers/auxdisplay/{charlcd.h,hd44780.c,hd44780_common.[ch]} \
		"$OUT/selftests/simbus"
	quietly make -C "$KDIR" -j"$(nproc)" M="$OUT/selftests/simbus" "${MAKE_ARGS[@]}" modules \
		KBUILD_EXTRA_SYMBOLS="$(find "$OUT" -path '*/build/charlcd/Module.symvers')"
}

# add_stock_modules NAME...: copies modules of Debian's kernel, and those they need
add_stock_modules()
{
	local file

	modprobe -d "$CACHE/image-$SERIES" -S "$RELEASE" -a --show-depends "$@" |
		while read -r _ file _; do
			case $file in
			*.xz) xz -dc "$file" >"$MODULES/$(basename "$file" .xz)" ;;
			*.ko) cp "$file" "$MODULES" ;;
			esac
		done
}

# build_root [PROGRAM...]: a root in $ROOT with the modules, and the selftests or those given
build_root()
{
	local dir programs=$BUILD/programs-$DEB_ARCH

	say "building the driver and the simulator for the $MACHINE"
	build_modules
	build_programs "$programs" "${MAKE_ARGS[@]}" "${@/#/$programs/}"

	RELEASE=$(cut -d'"' -f2 "$KDIR/include/generated/utsrelease.h")
	MODULES=$ROOT/lib/modules/$RELEASE
	rm -rf "$ROOT"
	mkdir -p "$ROOT"
	cp -a "$CACHE/$USERLAND/." "$ROOT"
	mkdir -p "$MODULES" "$ROOT"/{bin,dev,etc,proc,sbin,sys,tmp,usr/bin,usr/sbin,tests}
	[ -e "$ROOT/bin/busybox" ] || ln -s ../usr/bin/busybox "$ROOT/bin/busybox"
	for dir in lib lib64; do
		[ ! -d "$ROOT/usr/$dir" ] || cp -an "$ROOT/usr/$dir" "$ROOT"
	done
	cp "$TOP/selftests/qemu/init" "$ROOT"
	find "$programs" -maxdepth 1 -type f -executable -exec cp -t "$ROOT/tests" {} +
	cp "$TOP"/selftests/{*.sh,tests/*_test.sh} "$TOP"/Documentation/examples/* "$ROOT/tests"
	cp -r "$TOP/selftests/hardware" "$TOP"/selftests/*.py "$TOP"/Documentation/{lcdproc,recipes}.rst \
		"$ROOT/tests"
	install -D -t "$ROOT/usr/lib/python3/dist-packages/smartlcd" "$TOP"/tools/python/smartlcd/*.py
	cp "$TOP/tools/smartlcd/completion/smartlcd" "$ROOT/tests/smartlcd-completion"

	find "$OUT"/{drivers,selftests} "$OUT/build" -name '*.ko' -exec cp -t "$MODULES" {} + 2>/dev/null ||
		true
	if [ "$MACHINE" = pc ]; then
		add_stock_modules bridge configfs dummy fuse evdev i2c-dev industrialio uinput \
			nls_{cp1251,cp932,iso8859-1,iso8859-15,utf8} overlay
	else
		cp "$KDIR/drivers/auxdisplay"/{charlcd,hd44780,hd44780_common}.ko "$MODULES"
	fi
	touch "$MODULES"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$ROOT" "$RELEASE"
	"$TOP/selftests/qemu/firmware" "$MACHINE" "$OUT/firmware"
}

# pack_root: call once $ROOT is complete
pack_root()
{
	pack "$ROOT" >"$OUT/initramfs"
}

# prepare_root [PROGRAM...]: builds and packs a root, unless run-tests has done so
prepare_root()
{
	[ -z "${SMARTLCD_ROOT_READY:-}" ] || return 0
	build_root "$@"
	pack_root
}

# qemu_command SCRIPT [QEMU ARGUMENT...]
#
# Sets QEMU to a command whose guest runs the shell commands in SCRIPT, with its
# console on standard input and output. $UART is a chardev for the machine's
# other UART, $SSDT one more ACPI table, $OVERLAYS a list of .dtbo files, and
# $EXTRA a second initramfs.
qemu_command()
{
	local dir options="loglevel=1 log_buf_len=1M panic=-1 oops=panic preempt=full $GUEST_MARK"

	dir=$(mktemp -d "$OUT/boot.XXXXXX")
	echo "$1" >"$dir/script"
	shift
	(cat "$OUT/initramfs" ${EXTRA:+"$EXTRA"} && cd "$dir" && echo script | cpio --quiet -o -H newc) \
		>"$dir/initramfs"

	QEMU=(-nodefaults -display none -no-reboot -initrd "$dir/initramfs"
		-chardev "stdio,id=console,signal=off" -chardev "${UART:-null},id=uart" "$@")
	if [ "$MACHINE" = pc ]; then
		# On the instruction counter, calibrating the APIC's timer would be half of the boot
		options+=' noapictimer'
		QEMU=(qemu-system-x86_64 "${QEMU[@]}" -m 320 -kernel "$CACHE/image-$SERIES/vmlinuz"
			-acpitable "file=$OUT/firmware.aml" ${SSDT:+-acpitable "file=$SSDT"}
			-serial chardev:console -serial chardev:uart
			-append "console=ttyS0 nokaslr mitigations=off cryptomgr.notests $options")
	else
		options+=" mem=256M pty.legacy_count=0 kasan_multi_shot kmemleak=${KMEMLEAK:-off}"
		# shellcheck disable=SC2086
		fdtoverlay -i "$KDIR/arch/arm64/boot/dts/broadcom/bcm2837-rpi-3-b.dtb" -o "$dir/dtb" \
			"$OUT/firmware.dtbo" ${OVERLAYS:-}
		QEMU=(qemu-system-aarch64 "${QEMU[@]}" -M raspi3b -kernel "$KDIR/arch/arm64/boot/Image"
			-dtb "$dir/dtb" -serial chardev:uart -serial chardev:console
			-append "console=ttyS1 8250.nr_uarts=2 $options")
	fi
	BOOT_DIR=$dir
}

# boot SECONDS SCRIPT [QEMU ARGUMENT...]: prints the console; fails unless the guest finishes
boot()
{
	local seconds=$1 line pid status=1

	shift
	qemu_command "$@"
	mkfifo "$BOOT_DIR/console"
	timeout --foreground -s KILL "$seconds" "${QEMU[@]}" -pidfile "$BOOT_DIR/pid" \
		</dev/null >"$BOOT_DIR/console" &
	pid=$!
	while IFS= read -r line; do
		line=${line%$'\r'}
		# QEMU's mini UART prints this whenever its rate is set, as after a resume
		line=${line#XX}
		if [ "$line" = "$DONE" ]; then
			status=0
			# A PC may have switched itself off already, and its file is then gone
			kill -KILL "$(cat "$BOOT_DIR/pid" 2>/dev/null)" 2>/dev/null || true
			break
		fi
		echo "$line"
	done <"$BOOT_DIR/console"
	wait "$pid" 2>/dev/null || true
	rm -rf "$BOOT_DIR"

	return $status
}
