# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A throwaway Debian system in $ROOT, with one kernel installed and a newer one
# ready in apt's cache. Source this file after host.sh.

OLD_SERIES=6.1
NEW_SERIES=6.12
COMPILER_CACHE=/var/cache/ccache
BASE_PACKAGES=(systemd-sysv udev sudo ccache busybox-static dkms gcc libc6-dev device-tree-compiler
	debhelper build-essential)
# What the cases install besides the new kernel, since the system has no network
DOWNLOADS=("linux-source-$OLD_SERIES" device-tree-compiler)

# What dpkg leaves out. DKMS runs depmod again and again, and that reads every module.
dpkg_options()
{
	local path

	echo force-unsafe-io
	for path in /usr/share/{doc,info,locale,man} '*/lib/modules/*/kernel/'{net,sound} \
		'*/lib/modules/*/kernel/fs/'{bcachefs,btrfs,ceph,f2fs,gfs2,nfs,nfsd,ocfs2,smb,xfs} \
		'*/lib/modules/*/kernel/drivers/'{bluetooth,comedi,crypto,gpu,hid,hwmon,infiniband} \
		'*/lib/modules/*/kernel/drivers/'{isdn,md,media,mtd,net,nvme,platform,scsi,staging}; do
		echo "path-exclude=$path/*"
	done
	printf 'path-include=%s\n' '/usr/share/man/man[1-8]' '/usr/share/*/smartlcd*' \
		'*/lib/modules/*/kernel/net/9p*'
}

# The same sources are built for the same kernel several times, so the compiler gets a cache
add_compiler_cache()
{
	local compiler

	echo "cache_dir = $COMPILER_CACHE" >"$1/etc/ccache.conf"
	for compiler in "$1"/usr/bin/*gcc-[0-9]*; do
		ln -s ../bin/ccache "$1/usr/sbin/${compiler##*/}"
	done
}

# The host's sources of Debian packages, in the form of sources.list
debian_sources()
{
	# shellcheck disable=SC2016 # apt's own variables
	private_apt amd64 apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' \
		'Created-By: Packages' 'Origin: Debian' 'Component: main' | sort -u
}

# How the host reaches them
download_options()
{
	apt-config dump --no-empty | grep -iE '^Acquire::(https?::|Check-|Retries)' || true
}

# kernel_packages SERIES
kernel_packages()
{
	local release

	release=$(newest_release amd64 "$1") || exit
	echo "$(kernel_image amd64 "$release") linux-headers-$release"
}

fill_base()
{
	local dir=$1 suite old_kernel

	need mmdebstrap
	old_kernel=$(kernel_packages "$OLD_SERIES")
	kernel_packages "$NEW_SERIES" >"$dir/new-kernel"
	suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	debian_sources >"$dir/sources.list"
	[ -s "$dir/sources.list" ] || die "the host's apt has no source of Debian packages"
	download_options >"$dir/apt.conf"
	dpkg_options >"$dir/dpkg.cfg"

	say "making a Debian system (some minutes, once)"
	# The guests bring their own initramfs, so the kernels' hook for one is switched off
	# shellcheck disable=SC2016 # $1 is the hooks' own
	quietly unshare --mount mmdebstrap --mode=root --variant=apt --skip=cleanup/apt \
		--aptopt="$dir/apt.conf" --dpkgopt="$dir/dpkg.cfg" \
		--include="${BASE_PACKAGES[*]} $old_kernel" \
		--essential-hook='chroot "$1" dpkg-divert --divert /usr/sbin/update-initramfs.off \
			/usr/sbin/update-initramfs' \
		--essential-hook='ln -s /bin/true "$1/usr/sbin/update-initramfs"' \
		--customize-hook='rm -f "$1"/var/cache/apt/archives/*.deb' \
		--customize-hook="APT_CONFIG=\$MMDEBSTRAP_APT_CONFIG apt-get install -y -d \
			--reinstall ${DOWNLOADS[*]} $(<"$dir/new-kernel")" \
		"$suite" "$dir/root" "$dir/sources.list"
	add_compiler_cache "$dir/root"
}

# The cached system, in $BASE, and its newer kernel's packages, in $NEW_KERNEL.
# A change of the lists above makes a new system.
get_base()
{
	local name

	name=debian-$(cksum <<<"${BASE_PACKAGES[*]} ${DOWNLOADS[*]} $(dpkg_options)" | cut -d' ' -f1)
	cached "$name" fill_base
	# shellcheck disable=SC2034
	BASE=$CACHE/$name/root NEW_KERNEL=$(<"$CACHE/$name/new-kernel")
}

# in_root SCRIPT: runs shell commands there, without the host's network, devices
# or /sys. Their mounts and processes end with them.
in_root()
{
	# shellcheck disable=SC2016
	unshare --mount --net --pid --fork --kill-child --root="$ROOT" --mount-proc \
		env -i PATH=/usr/local/sbin:/usr/sbin:/usr/bin HOME=/root \
		DEBIAN_FRONTEND=noninteractive bash -ec "$1" </dev/null
}

# kernel_release SERIES: the installed kernel of that series
kernel_release()
{
	basename "$ROOT"/boot/vmlinuz-"$1".* | cut -d- -f2-
}
