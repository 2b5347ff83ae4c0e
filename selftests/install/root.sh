# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A throwaway Debian system in $ROOT, with one kernel installed and a newer one
# ready in apt's cache. Source this file after host.sh.

OLD_SERIES=6.1
NEW_SERIES=6.12
BASE_PACKAGES=(systemd-sysv udev sudo git busybox-static dkms gcc libc6-dev device-tree-compiler
	debhelper dh-dkms build-essential linux-{image,headers}-amd64)
NEW_KERNEL=(linux-{image,headers}-"$NEW_SERIES"-amd64)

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

fill_base()
{
	local dir=$1 suite

	need mmdebstrap
	update_lists amd64
	suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	debian_sources >"$dir/sources.list"
	[ -s "$dir/sources.list" ] || die "the host's apt has no source of Debian packages"
	download_options >"$dir/apt.conf"

	say "making a Debian system (some minutes, once)"
	# The guests bring their own initramfs, so the kernels' hook for one is switched off
	# shellcheck disable=SC2016 # $1 is the hooks' own
	quietly unshare --mount mmdebstrap --mode=root --variant=apt --skip=cleanup/apt \
		--aptopt="$dir/apt.conf" --dpkgopt=force-unsafe-io \
		--dpkgopt='path-exclude=/usr/share/locale/*' \
		--include="${BASE_PACKAGES[*]}" \
		--essential-hook='chroot "$1" dpkg-divert --divert /usr/sbin/update-initramfs.off \
			/usr/sbin/update-initramfs' \
		--essential-hook='ln -s /bin/true "$1/usr/sbin/update-initramfs"' \
		--customize-hook='rm -f "$1"/var/cache/apt/archives/*.deb' \
		--customize-hook="APT_CONFIG=\$MMDEBSTRAP_APT_CONFIG apt-get install -y -d \
			${NEW_KERNEL[*]} linux-source-$OLD_SERIES linux-source-$NEW_SERIES" \
		"$suite" "$dir/root" "$dir/sources.list"
}

# The cached system, in $BASE; a change of its packages makes a new one
get_base()
{
	local name

	name=debian-$(cksum <<<"${BASE_PACKAGES[*]} ${NEW_KERNEL[*]}" | cut -d' ' -f1)
	cached "$name" fill_base
	# shellcheck disable=SC2034
	BASE=$CACHE/$name/root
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
