# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016,SC2154
# From a clone by git URL: make install, a kernel upgrade, make uninstall.

panel_lines() {
	grep -c '^dtoverlay=monolcd-cfah2004a' "$boot/config.txt"
}

built_at() {
	stat -c %y "$(modinfo -k "$old" -n monolcd-core)"
}

runuser -u pi -- git clone -q file:///srv/monolcd.git "$checkout"

refuses 'without root' 'sudo make install' as_pi make install
refuses 'without headers' "sudo apt install linux-headers-$old" make_install
refuses 'for a kernel that is not there' 'Linux 9.9 is not' make_install KVER=9.9

# pretend_kernel RELEASE [MACHINE]: try to install on it, with no headers
pretend_kernel() (
	modules=/lib/modules/$1
	trap 'rm -r "$modules"; reboot_into "$old"' EXIT
	install -D /dev/null "$modules/modules.builtin"
	reboot_into "$@"
	make_install PANEL=cfah2004a
)
refuses "without a Pi's headers" ' linux-headers-rpi-2712' \
	pretend_kernel 6.12.1+rpt-rpi-2712
refuses 'on an old kernel' 'needs Linux 6.1' pretend_kernel 5.15.84-v8+
stand_in /usr/local/bin/getconf 'echo 32'
refuses 'on a 64-bit kernel under a 32-bit system' 'the 64-bit Rasp' \
	pretend_kernel 6.12.1+rpt-rpi-v8 aarch64
rm /usr/local/bin/getconf
refuses 'the headers are checked before anything is installed' '' \
	command -v dkms

logged_apt install "linux-headers-$old"
mount -o remount,ro "$boot"
refuses 'with a read-only boot partition' remount,rw make_install
mount -o remount,rw "$boot"
mount -t tmpfs hidden "$boot"
refuses 'with the boot partition not mounted' 'Mount it' make_install PANEL=x
umount "$boot"
refuses 'with parameters but no panel' 'needs a PANEL' make_install PARAMS=a=1
refuses 'with an unknown panel' nonesuch make_install PANEL=nonesuch
refuses 'with an unknown parameter' pin_zz \
	make_install PANEL=cfah2004a PARAMS=pin_zz=4
check 'refusals leave nothing behind' has_no_trace

says 'make install starts the panel' /dev/monolcd/cfah2004a-text \
	make_install PANEL=cfah2004a PARAMS='pin_bl=12 no_banner'
says '  with its parameters' 'monolcd-cfah2004a pin_bl=12 no_banner' \
	cat /run/loaded-overlays
check '  and adds it to config.txt' \
	grep -x dtoverlay=monolcd-cfah2004a,pin_bl=12,no_banner "$boot/config.txt"
check '  the modules' has_modules "$old"
check '  the overlays' has_overlays "$boot/overlays"
check '  the udev rule and the command' has_files /usr/local
check "  and no file of root's in the checkout" finds_none "$checkout" -user root

first=$(built_at)
says 'a second make install asks for a reboot' reboot make_install PANEL=cfah2004a
check '  keeps the modules' test "$(built_at)" = "$first"
check '  and adds no second line' test "$(panel_lines)" = 1

as_pi sed -i '1a $(error a broken update)' drivers/Kbuild
refuses 'an update that does not build' 'a broken update' make_install
check '  keeps the old modules' test "$(built_at)" = "$first"
check '  and their sources alone' test "$(dkms status monolcd | wc -l)" = 1
as_pi git checkout -q .

as_pi sed -i '$a MODULE_INFO(update, "second");' drivers/controllers/ks0108.c
check 'an update that builds' make_install
says '  replaces the modules' second modinfo -k "$old" -F update monolcd-ks0108
check '  and their sources' test "$(echo /usr/src/monolcd-* | wc -w)" = 1

check 'a kernel upgrade' upgrade_kernel
check '  builds the modules' has_modules "$new"
check '  and puts the overlays back' has_overlays "$boot/overlays"
mkdir /srv/installed
cp -r "/lib/modules/$new/updates/dkms" /usr/local/share/monolcd /srv/installed

second=$(built_at)
as_pi git checkout -q .
check 'an update with KVER' make_install KVER="$new"
check '  reaches that kernel' test -z "$(modinfo -k "$new" -F update monolcd-ks0108)"
check '  and no other' test "$(built_at)" = "$second"
check '  which keeps its modules' has_modules "$old"

check 'make deb' as_pi make deb
refuses 'the packages refuse to go over make install' 'make uninstall' \
	dpkg -i "$checkout"/build/deb/monolcd-dkms_*.deb

touch "$boot/overlays/monolcd-mine.dtbo"
mv "/lib/modules/$old/build" /srv/build
check "make uninstall, with one kernel's headers gone" as_pi sudo make uninstall
mv /srv/build "/lib/modules/$old"
check "  keeps the user's own overlay" rm "$boot/overlays/monolcd-mine.dtbo"
check '  stops the panel' test ! -s /run/loaded-overlays
check '  and leaves no trace' has_no_trace
check 'a second make uninstall' as_pi sudo make uninstall
