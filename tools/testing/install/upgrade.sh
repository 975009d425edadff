# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# From release 0.1.0 to this tree, by clone and by package. Each time a panel is
# set up, and the initramfs holds its driver.

image=/boot/initrd.img-$old
release=/home/pi/release

# As happens by itself on a Pi, at a kernel upgrade with a graphic panel running.
put_driver_in_initramfs() {
	echo monolcd-ks0108 >/etc/initramfs-tools/modules
	update-initramfs -u -k "$old" >/dev/null
	mkdir -p /srv/kept
	cp "$boot"/config.txt* /srv/kept
}

config_is_kept() {
	grep -x dtoverlay=monolcd-wg12864b,rotation=180 "$boot/config.txt"
	cmp /srv/kept/config.txt "$boot/config.txt"
	cmp /srv/kept/config.txt.monolcd-backup "$boot/config.txt.monolcd-backup"
}

# initramfs_is_current: it boots the core module that is installed
initramfs_is_current() {
	local module

	module=$(modinfo -k "$old" -n monolcd-core)
	rm -rf /srv/unpacked
	unmkinitramfs "$image" /srv/unpacked
	cmp "$module" "$(find /srv/unpacked -name "${module##*/}")"
}

# check_upgraded PREFIX
check_upgraded() {
	says '  has the new command' "$version" "$1/bin/monolcd" --version
	check '  the new modules' has_modules "$old"
	says '  and no others' "monolcd/$version" dkms status
	check '  nor their sources' test "$(echo /usr/src/monolcd-* | wc -w)" = 1
	check '  boots them' initramfs_is_current
	check '  has the new overlays' diff -r "$1/share/monolcd/overlays" "$boot/overlays"
	check '  and keeps config.txt and its backup' config_is_kept
	says '  whose line it knows' 'needs no change' \
		"$1/bin/monolcd" setup wg12864b rotation=180
}

check_removed() {
	check '  leaving no trace' has_no_trace
	check '  nor a module in the initramfs' \
		sh -ec 'lsinitramfs "$1" >/srv/list; ! grep monolcd- /srv/list' - "$image"
}

mkdir -p /etc/initramfs-tools/conf.d
printf '%s\n' MODULES=list COMPRESS=gzip >/etc/initramfs-tools/conf.d/quick
logged_apt install "linux-headers-$old" initramfs-tools tiny-initramfs-

runuser -u pi -- git clone -q file:///srv/monolcd.git "$checkout"
runuser -u pi -- mkdir "$release"
runuser -u pi -- tar -x -C "$release" </srv/release.tar
version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$checkout/dkms.conf")

check 'release 0.1.0 installs from a clone' as_pi sudo make -C "$release" \
	install PANEL=wg12864b PARAMS=rotation=180
put_driver_in_initramfs
check '  and gets into the initramfs' initramfs_is_current
check 'make install goes over it' make_install
check_upgraded /usr/local
check 'make uninstall' as_pi sudo make uninstall
check_removed

check "the release's packages build" as_pi make -C "$release" deb
check '  and install' apt_get install "$release"/build/deb/*.deb
/usr/bin/monolcd setup wg12864b rotation=180 >/dev/null
put_driver_in_initramfs
check '  and get into the initramfs' initramfs_is_current
check 'make deb' as_pi make deb
check 'the new packages go over them' apt_get install "$checkout"/build/deb/*.deb
check_upgraded /usr
/usr/bin/monolcd setup --remove >/dev/null
rm "$boot/config.txt.monolcd-backup"
check 'the packages are purged' apt_get purge monolcd monolcd-dkms
check_removed
