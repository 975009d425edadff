# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# The packages, with two kernels installed and the overlays in /boot itself.

logged_apt install lintian
check 'lintian has no error or warning' as_pi lintian \
	--fail-on error,warning "$checkout"/build/deb/*.changes

umount "$boot"
rm /boot/overlays
boot=/boot
mkdir "$boot/overlays"
cp /srv/config.txt "$boot"
reboot_into "$new"

check 'the packages install' apt_get install "$checkout"/build/deb/*.deb
check '  the modules for the running kernel' has_modules "$new"
check '  and for the other' has_modules "$old"
check '  the overlays' has_overlays "$boot/overlays"
refuses '  which dpkg does not own' 'no path found' dpkg -S '/boot/*monolcd*'
check '  the udev rule and the command' has_files /usr
check '  and choose no panel' cmp /srv/config.txt "$boot/config.txt"
check 'monolcd setup chooses one' monolcd setup wg12864b
refuses 'make install refuses to go over them' 'apt remove' make_install
refuses 'and so does make uninstall' 'apt remove' as_pi sudo make uninstall

dkms remove "monolcd/$(dpkg-query -W -f '${Version}' monolcd-dkms)" -k "$new" \
	>/dev/null 2>&1
check 'a kernel upgrade in place' apt_get reinstall "linux-image-$new"
check '  builds the modules' has_modules "$new"
check '  and puts the overlays back' has_overlays "$boot/overlays"

monolcd setup --remove >/dev/null
rm "$boot/config.txt.monolcd-backup"
check 'the packages go' apt_get remove monolcd monolcd-dkms
says '  and their kernel hook falls silent' '[0]' \
	sh -c 'echo "[$(/etc/kernel/postinst.d/zz-monolcd 2>&1)$?]"'
check '  and are purged' apt_get purge monolcd-dkms
check '  leaving no trace' has_no_trace
