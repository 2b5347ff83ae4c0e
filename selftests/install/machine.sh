# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Boots the system in $ROOT, with a SmartLCD on COM2, which ACPI can describe, and an
# LCDRS2 on a USB adapter. Their simulators' files are in $VM/com2 and $VM/usb.

# make_initramfs RELEASE
make_initramfs()
{
	local dir=$VM/initramfs.d file n=10 modules=(virtio_pci 9pnet_virtio 9p overlay virtio_blk ext4)

	mkdir -p "$dir"/{bin,modules}
	cp "$ROOT/bin/busybox" "$dir/bin"
	cp "$TOP"/selftests/install/{init,agent} "$dir"
	for file in $(modprobe -d "$ROOT" -S "$1" -a --show-depends "${modules[@]}" |
		awk '$1 == "insmod" && !seen[$2]++ { print $2 }'); do
		xz -dcf "$file" >"$dir/modules/$n.ko"
		n=$((n + 1))
	done
	(cd "$dir" && find . | cpio --quiet -o -H newc) >"$VM/initramfs"
}

make_acpi_table()
{
	cat >"$VM/table.asl" <<-'ASL'
		DefinitionBlock ("", "SSDT", 2, "SIMBUS", "COM2LCD", 1) { Device (\_SB.LCD0) {
		Name (_HID, "PRP0001")
		Name (_DSD, Package () { ToUUID ("daffd814-6eba-4d8c-8a91-bc9bbf4aa301"),
			Package () { Package () { "compatible", "hobbycomponents,smartlcd" } } })
		Name (_CRS, ResourceTemplate () {
			UartSerialBusV2 (9600, , , 0, , , , 16, 16, "\\_SB.PCI0.S08.COM2") }) } }
	ASL
	quietly iasl "$VM/table.asl"
}

# The guest's changes to the system stay on this disk, from one boot to the next
new_disk()
{
	rm -f "$WORK/disk"
	quietly mkfs.ext4 "$WORK/disk" 2G
}

# start_machine RELEASE [acpi]
start_machine()
{
	local faster='mitigations=off cryptomgr.notests' table=()

	# udev would spend seconds on these, which fail or have nothing to drive
	faster+=' modprobe.blacklist=ata_piix,ata_generic,floppy,kvm_amd,kvm_intel,powernow_k8'

	rm -rf "$VM"
	mkdir -p "$VM"
	make_initramfs "$1"
	make_acpi_table
	[ -z "${2:-}" ] || table=(-acpitable "file=$VM/table.aml")
	start_simulator "$VM/com2" --model smartlcd-at
	start_simulator "$VM/usb" --model lcdrs2
	mkfifo "$VM"/agent.{in,out}

	# This guest goes by the host's clock, as its two simulators do, and its boot has time limits.
	# So it goes before other work. With -icount sleep=on, QEMU 7.2 can stop an idle guest's clock.
	nice -n -15 timeout --foreground 5400 \
		qemu-system-x86_64 -nodefaults -display none -no-reboot -m 768 \
		-kernel "$ROOT/boot/vmlinuz-$1" -initrd "$VM/initramfs" \
		"${table[@]}" -drive "file=$WORK/disk,format=raw,if=virtio,cache=unsafe" \
		-append "console=ttyS0 quiet panic=-1 oops=panic $GUEST_MARK $faster" \
		-virtfs "local,path=$ROOT,mount_tag=root,security_model=none,readonly=on" \
		-serial "file:$VM/console" -pidfile "$VM/pid" \
		-chardev "serial,id=com2,path=$(readlink "$VM/com2/tty")" -serial chardev:com2 \
		-chardev "serial,id=usb,path=$(readlink "$VM/usb/tty")" -device qemu-xhci \
		-device usb-serial,chardev=usb,always-plugged=on \
		-chardev "pipe,id=agent,path=$VM/agent" -device virtio-serial \
		-device virtserialport,chardev=agent,name=agent </dev/null 2>"$VM/errors" &
	MACHINE_PID=$!
	exec 7<>"$VM/agent.in" 8<>"$VM/agent.out"
}

machine_has_stopped()
{
	[ ! -e "$VM/pid" ]
}

stop_machine()
{
	if [ -n "${MACHINE_PID:-}" ]; then
		kill "$MACHINE_PID" 2>/dev/null || true
		wait "$MACHINE_PID" 2>/dev/null || true
		MACHINE_PID=
	fi
	kill_simulators
}

# Prints the agent's next answer, and returns its status. This outlasts a wait that fails in
# the guest, whose late answer would otherwise be taken for that of the next command.
answer()
{
	local line

	while IFS= read -r -t $((2 * PATIENCE)) line <&8; do
		[[ $line != 'agent: '* ]] || return "${line#agent: }"
		[ -z "$line" ] || echo "$line"
	done
	tail -n 10 "$VM/console" "$VM/errors" >&2
	die "the guest does not answer"
}

# in_guest SCRIPT: runs shell commands as root, and stops at the first that fails
in_guest()
{
	echo "eval ${1@Q}" >&7
	answer
}

# as_user NAME SCRIPT
as_user()
{
	in_guest "setpriv --reuid=$1 --regid=nogroup --init-groups bash -ec ${2@Q}"
}

# shows DISPLAY TEXT: whether that is all on the glass
shows()
{
	[ "$(xargs <"$VM/$1/glass")" = "$2" ]
}

# reports DISPLAY PATTERN: whether a line of the simulator's status matches
reports()
{
	grep -qxE "$2" "$VM/$1/status"
}
